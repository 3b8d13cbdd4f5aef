/**
 * The data that is needed to draw one frame, and helper functions that draw one entity. An entity
 * is identified by its `row`, which is its index in the Frame's arrays.
 */
import type { Texture } from 'pixi.js';
import type { Frame } from '../frame.ts';
import type { Shape } from '../shape.ts';
import type { VisibleEffect } from './effects/effects.ts';
import type { GlowLines, Surface } from './glow-lines.ts';
import { GLOW } from './paint-sprites.ts';

export interface RenderOptions {
  /** The largest size that the canvas may have, in CSS pixels. */
  readonly width: number;
  readonly height: number;
  /**
   * Entities are drawn between their previous tick's location (0) and their current location (1).
   */
  readonly fraction: number;
  /** The zoom in a swarm game, from 0 (close up) to 1 (the whole field). */
  readonly zoom: number;
  /**
   * True if the user prefers reduced motion. Nothing then shakes, flashes or blinks, and effects do
   * not move.
   */
  readonly reducedMotion: boolean;
  /** The game id of the entity to draw a marker around, if any. */
  readonly markedId: number | null;
  /**
   * The colour of the stars and of the glow at the screen's edges, which shows the build that is
   * running. When the colour changes, rings spread out from the ship.
   */
  readonly accent?: string;
  readonly rewinding?: boolean;
  /**
   * True if the game is only the background of a title screen. Full-screen effects are then left
   * out.
   */
  readonly isBackdrop?: boolean;
}

export interface DrawContext extends Surface {
  readonly frame: Frame;
  readonly options: RenderOptions;
  readonly shapes: readonly Shape[];
  readonly effects: readonly VisibleEffect[];
  readonly lines: GlowLines;
  /** The fraction of a tick, from 0 to 1, by which the picture is behind `frame`. */
  readonly lag: number;
}

/** Returns true if a swarm is zoomed out so far that small details would be too tiny to see. */
export function isZoomedOut({
  frame,
  camera,
  pixelRatio,
}: Pick<DrawContext, 'frame' | 'camera' | 'pixelRatio'>): boolean {
  return frame.mode === 'swarm' && camera.scale < 0.3 * pixelRatio;
}

/**
 * Draws a texture at an entity's interpolated location. If the entity overlaps an edge of the
 * field, the texture is drawn again at the opposite edge.
 */
export function addAt(
  { frame, shapes, batch, atlas, camera, lag }: DrawContext,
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

/** Moves the origin for line drawing to an entity's interpolated location. */
export function linesAt(
  { frame, lines, lag }: DrawContext,
  row: number,
  closeUp = false,
): GlowLines {
  return lines.at(frame.x[row] - frame.vx[row] * lag, frame.y[row] - frame.vy[row] * lag, closeUp);
}

/**
 * Returns the texture of an entity's outline, which has one crack for each hit that it has taken.
 */
export function textureAt(
  { frame, shapes, atlas }: DrawContext,
  row: number,
  shape = frame.shape[row],
): Texture {
  const damageLevels = atlas.shapes[shape];
  const hits = Math.floor(shapes[shape].health - frame.health[row]);
  return damageLevels[hits > 0 ? Math.min(hits, damageLevels.length - 1) : 0];
}

/**
 * Returns an opacity that blinks three times a second. With reduced motion, it stays dim instead.
 */
export function blink({ options }: DrawContext, ticksLeft: number): number {
  if (options.reducedMotion) return 0.55;
  return ticksLeft % 20 < 10 ? 0.4 : 1;
}
