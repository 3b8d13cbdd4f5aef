/** Draws every row but the ship's. */
import { PALETTE } from '../../assets/palette.ts';
import type { Shape } from '../shape.ts';
import { GUN, PICKUP, SAUCERS } from '../tuning.ts';
import { addAtRow, aimAt, blink, isFarOut, pictureAt, type Stage } from './draw-context.ts';
import { DOT_PIXELS } from './paint-sprites.ts';

/** What arrives or leaves can hurt all the while, so it is never fainter than this. */
export const FAINTEST = 0.4;
const FADE_TICKS = 20;

export function addDots({ frame, shapes, batch, atlas, camera }: Stage): void {
  for (let row = 0; row < frame.count; row++) {
    const x = camera.canvasX(frame.x[row]);
    const y = camera.canvasY(frame.y[row]);
    if (!camera.sees(x, y, 2)) continue;
    const pixels = Math.max(1, 1.6 * shapes[frame.shape[row]].radius * camera.scale);
    batch.add(atlas.dots[frame.shape[row]], x, y, 0, pixels / DOT_PIXELS, 0.8);
  }
}

export function addEntities(stage: Stage): void {
  const { frame, shapes } = stage;
  const arriving = new Map<number, number>();
  for (const { effect, t } of stage.showing)
    if (effect.look === 'entrance' && effect.body) arriving.set(effect.body.id, t);

  for (let row = 0; row < frame.count; row++) {
    if (row === frame.ship?.row) continue;
    const shape = shapes[frame.shape[row]];
    const lifetime = frame.lifetime[row];
    let presence = arriving.size > 0 ? (arriving.get(frame.id[row]) ?? 1) : 1;
    if (shape.ending === 'fades') presence = Math.min(presence, lifetime / FADE_TICKS);
    let alpha = FAINTEST + (1 - FAINTEST) * presence;
    if (shape.ending === 'blinks' && lifetime < PICKUP.warning) alpha = blink(stage, lifetime);
    addAtRow(stage, row, pictureAt(stage, row), alpha);
    if (shape.kind === 'bullet') addTrail(stage, row, shape);
    else if (shape.role === 'prize') addTimer(stage, row, shape);
  }
}

/** An enemy's shot also has a halo. One that can pierce is a long lance, in the pickup's colour. */
function addTrail(stage: Stage, row: number, { colour, role }: Shape): void {
  const { frame, camera, lag, pixelRatio } = stage;
  const isHostile = role === 'hazard';
  const pierces = frame.health[row] > 1;
  // A trail reaches back no further than the gun.
  const flown = (isHostile ? SAUCERS : GUN).bulletLifetime - frame.lifetime[row];
  const ticks = Math.min(pierces ? 11 : isHostile ? 7 : 5, Math.abs(flown) + 1 - lag);
  const beam = aimAt(stage, row).pen(pierces ? PALETTE.pierce : colour, pierces ? 1 : 0.8);
  const [vx, vy] = [frame.vx[row], frame.vy[row]];
  beam.trail(0, 0, -vx * ticks, -vy * ticks, pierces ? 5 : 3);
  if (pierces) {
    const [x, y] = [Math.cos(frame.angle[row]), Math.sin(frame.angle[row])];
    for (const side of [-6, 6]) beam.line(10 * x, 10 * y, -4 * x - side * y, -4 * y + side * x);
  }
  if (isHostile && !isFarOut(stage))
    beam.pen(colour).halo(Math.max(7, (4.5 * pixelRatio) / camera.scale));
}

/** A ring that runs down as a pickup is about to go. */
function addTimer(stage: Stage, row: number, { colour, radius }: Shape): void {
  const share = stage.frame.lifetime[row] / PICKUP.warning;
  if (share < 1)
    aimAt(stage, row)
      .pen(colour, 0.7)
      .ring(radius + 8, 1.5, share);
}
