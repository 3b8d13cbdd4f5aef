/**
 * Defines the data for drawing one picture, and helpers that draw one entity. The parameter `row`
 * is the entity's index in the Frame's arrays.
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
   * Entities are drawn between their locations in the previous tick (0) and the current tick (1),
   * so that movement looks smooth.
   */
  readonly fraction: number;
  /** A swarm's zoom, from 0 (close up) to 1 (the whole playing field). */
  readonly zoom: number;
  /**
   * True if the user has asked for reduced motion. Nothing then shakes, flashes or blinks, and
   * effects do not move.
   */
  readonly reducedMotion: boolean;
  /** The game id of the entity that gets a marker around it, if any. */
  readonly markedId: number | null;
  /**
   * The colour of the stars and of the glow at the screen's edges, which shows the build that is
   * running. When it changes, rings spread out from the ship.
   */
  readonly accent?: string;
  readonly rewinding?: boolean;
  /**
   * True if the game is only the background of a title screen. Effects on the whole screen, such as
   * flashes and wave titles, are then not drawn.
   */
  readonly isBackdrop?: boolean;
}

export interface DrawContext extends Surface {
  readonly frame: Frame;
  readonly options: RenderOptions;
  readonly shapes: readonly Shape[];
  readonly effects: readonly VisibleEffect[];
  readonly lines: GlowLines;
  /** The reverse of `options.fraction`: 0 is the current tick, and 1 is the previous tick. */
  readonly lag: number;
}

/** Returns true if a swarm is zoomed out so far that small details cannot be seen. */
export function isZoomedOut({
  frame,
  camera,
  pixelRatio,
}: Pick<DrawContext, 'frame' | 'camera' | 'pixelRatio'>): boolean {
  return frame.mode === 'swarm' && camera.scale < 0.3 * pixelRatio;
}

/**
 * Draws a texture at an entity's location, allowing for `lag`. If the entity crosses an edge of the
 * field, it is also drawn at the opposite edge.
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

/** Moves the origin to an entity, so that the next lines are drawn relative to it. */
export function linesAt(
  { frame, lines, lag }: DrawContext,
  row: number,
  closeUp = false,
): GlowLines {
  return lines.at(frame.x[row] - frame.vx[row] * lag, frame.y[row] - frame.vy[row] * lag, closeUp);
}

/**
 * Returns the texture of an entity's outline, with one crack for each time that it has been hit.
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

/** Returns an opacity that blinks three times a second, or a low one with reduced motion. */
export function blink({ options }: DrawContext, ticksLeft: number): number {
  if (options.reducedMotion) return 0.55;
  return ticksLeft % 20 < 10 ? 0.4 : 1;
}
