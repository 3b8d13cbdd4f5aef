/** Paints sprites into the atlas (see atlas.ts). Each function centres its sprite on (0, 0). */
import { PALETTE } from '../../assets/palette.ts';
import type { Shape } from '../shape.ts';

export interface PaintTarget {
  readonly context: CanvasRenderingContext2D;
  /** Canvas pixels for each field unit. */
  readonly scale: number;
}

/** The width and height of a dot's sprite. */
export const DOT_PIXELS = 2;
/**
 * These are in field units. `GLOW` is how far the glow around an outline may extend, `LINE` is the
 * default line width, and `HALO` is the radius of a glowing ring's sprite.
 */
export const GLOW = 9;
export const LINE = 1.9;
export const HALO = 7;

export function paintShape(
  target: PaintTarget,
  { colour, points, health, fill, line, trim }: Shape,
  hits: number,
): void {
  const { context } = target;
  const outline = pathThrough(points);
  outline.closePath();
  context.fillStyle = hits > 0 ? PALETTE.damage : colour;
  context.globalAlpha = fill + (0.16 * hits) / (health || 1);
  context.fill(outline);
  context.globalAlpha = 1;
  outline.addPath(pathThrough(trim));
  strokeWithGlow(target, outline, colour, line);

  // Draw one crack for each hit, running from a corner of the outline towards the centre.
  for (let hit = 0; hit < hits; hit++) {
    const corner = (2 + hit * 10) % points.length;
    const [x, y] = points.subarray(corner);
    const crack = [
      x,
      y,
      x * 0.62 - y * 0.16,
      y * 0.62 + x * 0.16,
      x * 0.4 + y * 0.12,
      y * 0.4 - x * 0.12,
      -y * 0.14,
      x * 0.14,
    ];
    strokeWithGlow(target, pathThrough(crack), PALETTE.damage, 1.4);
  }
}

export function paintFlame(target: PaintTarget): void {
  strokeWithGlow(target, pathThrough([-11, -5, -30, 0, -11, 5]), PALETTE.flame, LINE);
  strokeWithGlow(target, pathThrough([-10, 0, -19, 0]), PALETTE.bullet, 2.5);
}

/** Paints the filled version of a shape, which is shown briefly when the entity is hit. */
export function paintSolid(target: PaintTarget, { points, colour }: Shape): void {
  const outline = pathThrough(points);
  outline.closePath();
  target.context.fillStyle = colour;
  target.context.globalAlpha = 0.8;
  target.context.fill(outline);
  target.context.globalAlpha = 1;
  strokeWithGlow(target, outline, PALETTE.ship, LINE);
}

/**
 * Paints a line that is longer than its sprite, so that its rounded ends are cut off. The sprite
 * can then be stretched to any length.
 */
export function paintLine(target: PaintTarget, colour: string): void {
  strokeWithGlow(target, pathThrough([-4 * GLOW, 0, 4 * GLOW, 0]), colour, LINE, [3]);
}

export function paintTrail(target: PaintTarget, colour: string): void {
  strokeWithGlow(target, pathThrough([-4 * GLOW, 0, 4 * GLOW, 0]), colour, LINE, [2]);
  fadeToTheRight(target);
}

export function paintEdgeGlow(target: PaintTarget, colour: string): void {
  target.context.fillStyle = colour;
  target.context.fillRect(-4 * GLOW, -4 * GLOW, 8 * GLOW, 8 * GLOW);
  // Apply the fade twice, so that the glow ends gradually and has no visible border.
  fadeToTheRight(target);
  fadeToTheRight(target);
}

export function paintHalo(target: PaintTarget, colour: string): void {
  const circle = new Path2D();
  circle.arc(0, 0, HALO, 0, 2 * Math.PI);
  strokeWithGlow(target, circle, colour, 1.6);
}

export function paintSquare({ context, scale }: PaintTarget, colour: string): void {
  const side = DOT_PIXELS / scale;
  context.fillStyle = colour;
  context.fillRect(-side / 2, -side / 2, side, side);
}

function fadeToTheRight({ context }: PaintTarget): void {
  const fade = context.createLinearGradient(-GLOW, 0, GLOW, 0);
  fade.addColorStop(0, 'transparent');
  fade.addColorStop(1, 'black');
  context.globalCompositeOperation = 'destination-out';
  context.fillStyle = fade;
  context.fillRect(-4 * GLOW, -4 * GLOW, 8 * GLOW, 8 * GLOW);
}

function pathThrough(points: ArrayLike<number>): Path2D {
  const path = new Path2D();
  for (let i = 0; i < points.length; i += 2) path.lineTo(points[i], points[i + 1]);
  return path;
}

function strokeWithGlow(
  { context, scale }: PaintTarget,
  path: Path2D,
  colour: string,
  width: number,
  blurs = [8, 3],
): void {
  context.strokeStyle = colour;
  context.shadowColor = colour;
  context.lineJoin = 'round';
  context.lineCap = 'round';
  context.lineWidth = Math.max(width, 1.2 / scale);
  for (const blur of blurs) {
    context.shadowBlur = blur * scale;
    context.stroke(path);
  }
  context.shadowBlur = 0;
}
