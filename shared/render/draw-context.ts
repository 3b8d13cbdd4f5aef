/** All that goes into one picture, and the few ways of drawing a row that its parts share. */
import type { Texture } from 'pixi.js';
import type { Frame } from '../frame.ts';
import type { Shape } from '../shape.ts';
import type { Atlas } from './atlas.ts';
import type { Camera } from './camera.ts';
import type { Showing } from './effects/effects.ts';
import type { Beam } from './glow-lines.ts';
import { GLOW } from './paint-sprites.ts';
import type { View } from './renderer.ts';
import type { Batch } from './sprite-batch.ts';

export interface Stage {
  readonly frame: Frame;
  readonly view: View;
  readonly shapes: readonly Shape[];
  readonly showing: readonly Showing[];
  readonly atlas: Atlas;
  readonly batch: Batch;
  readonly beam: Beam;
  readonly camera: Camera;
  /** How far behind the frame the picture is, from 0 to 1 tick. */
  readonly lag: number;
  readonly pixelRatio: number;
}

/** In a swarm that is zoomed so far out, small things are specks, and detail would be wasted. */
export function isFarOut({
  frame,
  camera,
  pixelRatio,
}: Pick<Stage, 'frame' | 'camera' | 'pixelRatio'>): boolean {
  return frame.mode === 'swarm' && camera.scale < 0.3 * pixelRatio;
}

/** Draws a picture where an entity was `lag` ago, and again across any edge that it is astride. */
export function addAtRow(
  { frame, shapes, batch, atlas, camera, lag }: Stage,
  row: number,
  texture: Texture,
  alpha: number,
): void {
  const x = camera.canvasX(frame.x[row] - frame.vx[row] * lag);
  const y = camera.canvasY(frame.y[row] - frame.vy[row] * lag);
  const margin = (shapes[frame.shape[row]].radius + 2 * GLOW) * camera.scale;
  if (!camera.sees(x, y, margin)) return;
  const angle = frame.angle[row] - frame.rotation[row] * lag;
  const scale = camera.scale / atlas.scale;
  batch.add(texture, x, y, angle, scale, alpha);
  if (camera.sees(x, y, -margin)) return;
  const otherX = camera.otherX(x);
  const otherY = camera.otherY(y);
  if (camera.sees(otherX, y, margin)) batch.add(texture, otherX, y, angle, scale, alpha);
  if (camera.sees(x, otherY, margin)) batch.add(texture, x, otherY, angle, scale, alpha);
  if (camera.sees(otherX, otherY, margin)) batch.add(texture, otherX, otherY, angle, scale, alpha);
}

/** Puts the beam where an entity was `lag` ago. */
export function aimAt({ frame, beam, lag }: Stage, row: number, closeUp = false): Beam {
  return beam.at(frame.x[row] - frame.vx[row] * lag, frame.y[row] - frame.vy[row] * lag, closeUp);
}

/** An entity's outline, with a crack for each hit that it has taken. */
export function pictureAt(
  { frame, shapes, atlas }: Stage,
  row: number,
  shape = frame.shape[row],
): Texture {
  const stages = atlas.shapes[shape];
  const hits = Math.floor(shapes[shape].health - frame.health[row]);
  return stages[hits > 0 ? Math.min(hits, stages.length - 1) : 0];
}

/** Three blinks a second, or a steady dimness for those who asked for less motion. */
export function blink({ view }: Stage, ticksLeft: number): number {
  if (view.calm) return 0.55;
  return ticksLeft % 20 < 10 ? 0.4 : 1;
}
