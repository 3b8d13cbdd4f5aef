/**
 * Defines the data for drawing one picture of the game, and helper functions that draw one entity.
 * A `Frame` stores the entities in arrays such as `frame.x` and `frame.y`. The parameter `row` is
 * an entity's index in those arrays.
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
   * Where to draw each entity between two ticks, so that movement looks smooth. 0 means its
   * location in the previous tick, and 1 means its current location.
   */
  readonly fraction: number;
  /**
   * The zoom in swarm mode (a very large game), from 0 (close up) to 1 (the whole playing field).
   */
  readonly zoom: number;
  /**
   * True if the user has asked for less animation (the "reduced motion" setting). Nothing then
   * shakes, flashes or blinks, and visual effects do not move.
   */
  readonly reducedMotion: boolean;
  /** The permanent id of the entity that gets a marker around it, or null for no entity. */
  readonly markedId: number | null;
  /**
   * The colour of the stars and of the glow at the screen's edges. This colour tells the player
   * which version of the game is running: immutable records or ECS. When the colour changes, rings
   * spread out from the ship.
   */
  readonly accent?: string;
  readonly rewinding?: boolean;
  /**
   * True if the game is only the background of a title screen. Visual effects that belong to the
   * whole screen, such as flashes and wave titles, are then not drawn.
   */
  readonly isBackdrop?: boolean;
}

export interface DrawContext extends Surface {
  readonly frame: Frame;
  readonly options: RenderOptions;
  readonly shapes: readonly Shape[];
  readonly effects: readonly VisibleEffect[];
  readonly lines: GlowLines;
  /**
   * To make movement smooth, entities are drawn between their positions in the last two ticks.
   * `lag` goes from 0 (the current tick) to 1 (the previous tick).
   */
  readonly lag: number;
}

/**
 * Returns true if the camera is zoomed out so far that small details cannot be seen. This is only
 * ever true in swarm mode (a very large game).
 */
export function isZoomedOut({
  frame,
  camera,
  pixelRatio,
}: Pick<DrawContext, 'frame' | 'camera' | 'pixelRatio'>): boolean {
  return frame.mode === 'swarm' && camera.scale < 0.3 * pixelRatio;
}

/**
 * Draws a picture (`texture`) at the location of the entity with index `row`. If the entity crosses
 * an edge of the playing field, the picture is also drawn at the opposite edge. The location is
 * interpolated: it lies between the entity's locations in the last two ticks.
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

/**
 * Moves the drawing origin (0, 0) to the entity with index `row`. The lines that you draw next are
 * then positioned relative to that entity.
 */
export function linesAt(
  { frame, lines, lag }: DrawContext,
  row: number,
  closeUp = false,
): GlowLines {
  return lines.at(frame.x[row] - frame.vx[row] * lag, frame.y[row] - frame.vy[row] * lag, closeUp);
}

/**
 * Returns the picture of an entity's outline. The picture shows one crack for each time that the
 * entity has been hit.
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
 * Returns the opacity for something that blinks three times a second. If the user has asked for
 * reduced motion, returns a constant low opacity instead.
 */
export function blink({ options }: DrawContext, ticksLeft: number): number {
  if (options.reducedMotion) return 0.55;
  return ticksLeft % 20 < 10 ? 0.4 : 1;
}
