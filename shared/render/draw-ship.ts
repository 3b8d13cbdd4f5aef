/** Draws the player's ship, with its flame, shield, damage warning and power-up timers. */
import { PALETTE } from '../../assets/palette.ts';
import type { ShipStatus } from '../frame.ts';
import { addAt, blink, type DrawContext, isZoomedOut, linesAt, textureAt } from './draw-context.ts';
import { WARNING_TICKS } from './feedback-events.ts';
import { pickupFor, shipShapeOf } from './shape-lookup.ts';

export function addShip(context: DrawContext): void {
  const { frame, shapes, atlas, options } = context;
  if (!frame.ship) return;
  const { row, thrusting, grace, powerUps } = frame.ship;
  const hull = shipShapeOf(shapes);
  const alpha = grace > 0 ? blink(context, grace) : 1;
  // When the camera is far out, enlarge the ship, so that the player can see where it points.
  if (isZoomedOut(context))
    linesAt(context, row, true).setColour(hull.colour, alpha).outline(hull, frame.angle[row]);
  else addAt(context, row, textureAt(context, row, hull.id), alpha);

  if (thrusting)
    addAt(context, row, atlas.flame, options.reducedMotion || frame.tick % 4 < 2 ? 1 : 0.6);
  if (powerUps.shield > 0) {
    const opacity = powerUps.shield < WARNING_TICKS ? blink(context, powerUps.shield) : 1;
    addAt(context, row, textureAt(context, row), opacity);
  }
  if (frame.health[row] === 1 && hull.health > 1) addDamageWarning(context, row);
  addTimers(context, frame.ship);
}

/** Draws a warning outline and sparks around the ship when one more hit would destroy it. */
function addDamageWarning(context: DrawContext, row: number): void {
  const { frame, shapes, lag, options } = context;
  const lines = linesAt(context, row, true);
  lines
    .setColour(PALETTE.saucer, 0.6)
    .outline(shipShapeOf(shapes), frame.angle[row] - frame.rotation[row] * lag, 1.35);
  if (options.reducedMotion) return;
  for (let spark = 0; spark < 5; spark++) {
    const life = (frame.tick - lag) / 30 + spark / 5;
    const t = life % 1;
    // Each spark repeats every 30 ticks, and flies in a new direction each time.
    const heading = 2.4 * (5 * Math.floor(life) + spark);
    const x = (10 + 26 * t) * Math.cos(heading) - frame.vx[row] * 12 * t;
    const y = (10 + 26 * t) * Math.sin(heading) - frame.vy[row] * 12 * t;
    lines.setColour(PALETTE.flame, 1 - t).trail(x, y, 0.7 * x, 0.7 * y);
  }
}

/** Draws a countdown ring around the ship for each power-up that is about to end. */
function addTimers(context: DrawContext, { row, powerUps }: ShipStatus): void {
  let radius = 33;
  for (const [type, ticks] of Object.entries(powerUps)) {
    if (ticks === 0 || ticks > WARNING_TICKS) continue;
    const { colour } = pickupFor(type, context.shapes);
    linesAt(context, row, true)
      .setColour(colour, 0.85)
      .ring(radius, 2, ticks / WARNING_TICKS);
    radius += 5;
  }
}
