/** Draws every entity except the player's ship. */
import { PALETTE } from '../../assets/palette.ts';
import type { Shape } from '../shape.ts';
import { GUN, PICKUP, SAUCERS } from '../tuning.ts';
import { addAt, blink, type DrawContext, isZoomedOut, linesAt, textureAt } from './draw-context.ts';
import { DOT_PIXELS } from './paint-sprites.ts';

/** An entity that is fading in or out can still damage the ship, so it must stay this visible. */
export const MIN_ALPHA = 0.4;
const FADE_TICKS = 20;

export function addDots({ frame, shapes, batch, atlas, camera }: DrawContext): void {
  for (let row = 0; row < frame.count; row++) {
    const x = camera.canvasX(frame.x[row]);
    const y = camera.canvasY(frame.y[row]);
    if (!camera.sees(x, y, 2)) continue;
    const pixels = Math.max(1, 1.6 * shapes[frame.shape[row]].radius * camera.scale);
    batch.add(atlas.dots[frame.shape[row]], x, y, 0, pixels / DOT_PIXELS, 0.8);
  }
}

export function addEntities(context: DrawContext): void {
  const { frame, shapes } = context;
  const arriving = new Map<number, number>();
  for (const { effect, t } of context.effects)
    if (effect.type === 'entrance' && effect.body) arriving.set(effect.body.id, t);

  for (let row = 0; row < frame.count; row++) {
    if (row === frame.ship?.row) continue;
    const shape = shapes[frame.shape[row]];
    const lifetime = frame.lifetime[row];
    let presence = arriving.size > 0 ? (arriving.get(frame.id[row]) ?? 1) : 1;
    if (shape.ending === 'fades') presence = Math.min(presence, lifetime / FADE_TICKS);
    let alpha = MIN_ALPHA + (1 - MIN_ALPHA) * presence;
    if (shape.ending === 'blinks' && lifetime < PICKUP.warning) alpha = blink(context, lifetime);
    addAt(context, row, textureAt(context, row), alpha);
    if (shape.kind === 'bullet') addTrail(context, row, shape);
    else if (shape.role === 'prize') addTimer(context, row, shape);
  }
}

/**
 * Draws the trail behind a bullet. An enemy's bullet also gets a glowing ring. A piercing bullet
 * gets a longer trail and an arrowhead, in the colour of the "pierce" pickup.
 */
function addTrail(context: DrawContext, row: number, { colour, role }: Shape): void {
  const { frame, camera, lag, pixelRatio } = context;
  const isHostile = role === 'hazard';
  const pierces = frame.health[row] > 1;
  // Shorten a new bullet's trail, which would otherwise begin behind the gun.
  const flown = (isHostile ? SAUCERS : GUN).bulletLifetime - frame.lifetime[row];
  const ticks = Math.min(pierces ? 11 : isHostile ? 7 : 5, Math.abs(flown) + 1 - lag);
  const lines = linesAt(context, row).setColour(
    pierces ? PALETTE.pierce : colour,
    pierces ? 1 : 0.8,
  );
  const [vx, vy] = [frame.vx[row], frame.vy[row]];
  lines.trail(0, 0, -vx * ticks, -vy * ticks, pierces ? 5 : 3);
  if (pierces) {
    const [x, y] = [Math.cos(frame.angle[row]), Math.sin(frame.angle[row])];
    for (const side of [-6, 6]) lines.line(10 * x, 10 * y, -4 * x - side * y, -4 * y + side * x);
  }
  if (isHostile && !isZoomedOut(context))
    lines.setColour(colour).halo(Math.max(7, (4.5 * pixelRatio) / camera.scale));
}

/** Draws a countdown ring around a pickup that is about to disappear. */
function addTimer(context: DrawContext, row: number, { colour, radius }: Shape): void {
  const share = context.frame.lifetime[row] / PICKUP.warning;
  if (share < 1)
    linesAt(context, row)
      .setColour(colour, 0.7)
      .ring(radius + 8, 1.5, share);
}
