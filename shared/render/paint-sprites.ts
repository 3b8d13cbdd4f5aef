/** The glowing-line look: how each picture in the atlas is painted, around the origin. */
import { PALETTE } from '../../assets/palette.ts';
import type { Shape } from '../shape.ts';

export interface Pen {
  readonly context: CanvasRenderingContext2D;
  /** Pixels per field unit. */
  readonly scale: number;
}

/** The side of a dot, in atlas pixels. */
export const DOT_PIXELS = 2;
/** In field units: the room around an outline for its glow, a line's usual width, and a halo's radius. */
export const GLOW = 9;
export const LINE = 1.9;
export const HALO = 7;

export function paintShape(
  pen: Pen,
  { colour, points, health, fill, line, trim }: Shape,
  hits: number,
): void {
  const { context } = pen;
  const outline = trace(points);
  outline.closePath();
  context.fillStyle = hits > 0 ? PALETTE.damage : colour;
  context.globalAlpha = fill + (0.16 * hits) / (health || 1);
  context.fill(outline);
  context.globalAlpha = 1;
  outline.addPath(trace(trim));
  glow(pen, outline, colour, line);

  // Each hit opens another crack, from a corner towards the middle.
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
    glow(pen, trace(crack), PALETTE.damage, 1.4);
  }
}

export function paintFlame(pen: Pen): void {
  glow(pen, trace([-11, -5, -30, 0, -11, 5]), PALETTE.flame, LINE);
  glow(pen, trace([-10, 0, -19, 0]), PALETTE.bullet, 2.5);
}

/** The shape as it is for an instant when it is hit. */
export function paintSolid(pen: Pen, { points, colour }: Shape): void {
  const outline = trace(points);
  outline.closePath();
  pen.context.fillStyle = colour;
  pen.context.globalAlpha = 0.8;
  pen.context.fill(outline);
  pen.context.globalAlpha = 1;
  glow(pen, outline, PALETTE.ship, LINE);
}

/** It runs off both sides, so that it can be stretched to any length. */
export function paintLine(pen: Pen, colour: string): void {
  glow(pen, trace([-4 * GLOW, 0, 4 * GLOW, 0]), colour, LINE, [3]);
}

export function paintTrail(pen: Pen, colour: string): void {
  glow(pen, trace([-4 * GLOW, 0, 4 * GLOW, 0]), colour, LINE, [2]);
  fadeToTheRight(pen);
}

export function paintHaze(pen: Pen, colour: string): void {
  pen.context.fillStyle = colour;
  pen.context.fillRect(-4 * GLOW, -4 * GLOW, 8 * GLOW, 8 * GLOW);
  // Twice, so that it has no visible end.
  fadeToTheRight(pen);
  fadeToTheRight(pen);
}

export function paintHalo(pen: Pen, colour: string): void {
  const circle = new Path2D();
  circle.arc(0, 0, HALO, 0, 2 * Math.PI);
  glow(pen, circle, colour, 1.6);
}

export function paintSquare({ context, scale }: Pen, colour: string): void {
  const side = DOT_PIXELS / scale;
  context.fillStyle = colour;
  context.fillRect(-side / 2, -side / 2, side, side);
}

function fadeToTheRight({ context }: Pen): void {
  const fade = context.createLinearGradient(-GLOW, 0, GLOW, 0);
  fade.addColorStop(0, 'transparent');
  fade.addColorStop(1, 'black');
  context.globalCompositeOperation = 'destination-out';
  context.fillStyle = fade;
  context.fillRect(-4 * GLOW, -4 * GLOW, 8 * GLOW, 8 * GLOW);
}

function trace(points: ArrayLike<number>): Path2D {
  const path = new Path2D();
  for (let i = 0; i < points.length; i += 2) path.lineTo(points[i], points[i + 1]);
  return path;
}

function glow(
  { context, scale }: Pen,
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
