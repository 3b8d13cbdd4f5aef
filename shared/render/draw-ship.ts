/** Draws the ship, and what its state adds to it. */
import { PALETTE } from '../../assets/palette.ts';
import { addAtRow, aimAt, blink, isFarOut, pictureAt, type Stage } from './draw-context.ts';
import { WARNING_TICKS } from './feedback-events.ts';
import { hullOf, pickupFor } from './shape-lookup.ts';

export function addShip(stage: Stage): void {
  const { frame, shapes, atlas, view } = stage;
  if (!frame.ship) return;
  const { row, thrusting, grace, powerUps } = frame.ship;
  const hull = hullOf(shapes);
  const alpha = grace > 0 ? blink(stage, grace) : 1;
  // Far out in a swarm, it is drawn larger than it is, so that its heading shows.
  if (isFarOut(stage))
    aimAt(stage, row, true).pen(hull.colour, alpha).outline(hull, frame.angle[row]);
  else addAtRow(stage, row, pictureAt(stage, row, hull.id), alpha);

  if (thrusting) addAtRow(stage, row, atlas.flame, view.calm || frame.tick % 4 < 2 ? 1 : 0.6);
  if (powerUps.shield > 0) {
    const strength = powerUps.shield < WARNING_TICKS ? blink(stage, powerUps.shield) : 1;
    addAtRow(stage, row, pictureAt(stage, row), strength);
  }
  if (frame.health[row] === 1 && hull.health > 1) addLeak(stage, row);
  addTimers(stage, row, powerUps);
}

/** On its last armour, the ship's hull glows hot and sheds sparks. */
function addLeak(stage: Stage, row: number): void {
  const { frame, shapes, lag, view } = stage;
  const beam = aimAt(stage, row, true);
  beam
    .pen(PALETTE.saucer, 0.6)
    .outline(hullOf(shapes), frame.angle[row] - frame.rotation[row] * lag, 1.35);
  if (view.calm) return;
  for (let spark = 0; spark < 5; spark++) {
    const life = (frame.tick - lag) / 30 + spark / 5;
    const t = life % 1;
    // Each takes a new heading in each of its lives.
    const heading = 2.4 * (5 * Math.floor(life) + spark);
    const x = (10 + 26 * t) * Math.cos(heading) - frame.vx[row] * 12 * t;
    const y = (10 + 26 * t) * Math.sin(heading) - frame.vy[row] * 12 * t;
    beam.pen(PALETTE.flame, 1 - t).trail(x, y, 0.7 * x, 0.7 * y);
  }
}

/** A ring runs down for each power-up that is about to end. */
function addTimers(stage: Stage, row: number, powerUps: Readonly<Record<string, number>>): void {
  let radius = 33;
  for (const [type, ticks] of Object.entries(powerUps)) {
    if (ticks === 0 || ticks > WARNING_TICKS) continue;
    const { colour } = pickupFor(type, stage.shapes);
    aimAt(stage, row, true)
      .pen(colour, 0.85)
      .ring(radius, 2, ticks / WARNING_TICKS);
    radius += 5;
  }
}
