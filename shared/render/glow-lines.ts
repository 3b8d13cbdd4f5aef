/**
 * Draws with glowing straight lines, as the beam of a vector display does. Every effect is made of
 * these few strokes, which is what keeps them one style. Lengths are field units from its origin.
 */
import type { Texture } from 'pixi.js';
import { LETTER, LETTERS } from '../../assets/lettering.ts';
import { PALETTE } from '../../assets/palette.ts';
import type { Shape } from '../shape.ts';
import type { Atlas, Ink } from './atlas.ts';
import type { Camera } from './camera.ts';
import { LINE } from './paint-sprites.ts';
import type { Batch } from './sprite-batch.ts';

/** In CSS pixels: however far out the zoom, nothing is finer than this. */
const LEAST = { line: 1.1, letter: 9, closeUp: 0.42 };

/** Each letter's lines, as x, y, x, y. */
const GLYPHS = new Map(
  Object.entries(LETTERS).map(([letter, strokes]) => [
    letter,
    strokes.split(' ').flatMap((stroke) => {
      const digits = [...stroke].map(Number);
      return Array.from({ length: digits.length / 2 - 1 }, (_, i) =>
        digits.slice(2 * i, 2 * i + 4),
      );
    }),
  ]),
);

export class Beam {
  private readonly batch: Batch;
  private readonly atlas: Atlas;
  private readonly camera: Camera;
  private readonly pixelRatio: number;
  /** The origin on the canvas, and pixels per unit. */
  private x = 0;
  private y = 0;
  private scale = 1;
  private ink: Ink;
  private alpha = 1;

  constructor(batch: Batch, atlas: Atlas, camera: Camera, pixelRatio: number) {
    this.batch = batch;
    this.atlas = atlas;
    this.camera = camera;
    this.pixelRatio = pixelRatio;
    this.ink = atlas.ink(PALETTE.ship);
  }

  /** The canvas's size, in the units in use. */
  get width(): number {
    return this.camera.width / this.scale;
  }

  get height(): number {
    return this.camera.height / this.scale;
  }

  /** Puts the origin on the field. What is `closeUp` stays large enough to read in a swarm. */
  at(x: number, y: number, closeUp = false): this {
    const { camera } = this;
    this.x = camera.canvasX(x);
    this.y = camera.canvasY(y);
    this.scale = Math.max(camera.scale, closeUp ? LEAST.closeUp * this.pixelRatio : 0);
    return this;
  }

  /** Puts the origin in the middle of the canvas, whose shorter side is then 720 units. */
  onScreen(): this {
    const { width, height } = this.camera;
    this.x = width / 2;
    this.y = height / 2;
    this.scale = Math.min(width, height) / 720;
    return this;
  }

  pen(colour: string, alpha = 1): this {
    this.ink = this.atlas.ink(colour);
    this.alpha = alpha;
    return this;
  }

  line(x1: number, y1: number, x2: number, y2: number, width = LINE): void {
    this.stroke(this.ink.line, x1, y1, x2, y2, width);
  }

  /** A line that thins to nothing from its first end to its second. */
  trail(x1: number, y1: number, x2: number, y2: number, width = LINE): void {
    this.stroke(this.ink.trail, x1, y1, x2, y2, width);
  }

  /** A circle, or a share of one, clockwise from the top. */
  ring(radius: number, width = LINE, share = 1): void {
    const sides = Math.ceil(share * Math.min(72, 4 + 3.6 * Math.sqrt(radius * this.scale)));
    let [x, y] = [0, -radius];
    for (let side = 1; side <= sides; side++) {
      const angle = (2 * Math.PI * share * side) / sides;
      const nextX = radius * Math.sin(angle);
      const nextY = -radius * Math.cos(angle);
      this.line(x, y, nextX, nextY, width);
      x = nextX;
      y = nextY;
    }
  }

  outline({ points }: Shape, angle: number, size = 1): void {
    const cos = Math.cos(angle) * size;
    const sin = Math.sin(angle) * size;
    for (let i = 0; i < points.length; i += 2) {
      const [x1, y1] = [points[i], points[i + 1]];
      const [x2, y2] = [points[(i + 2) % points.length], points[(i + 3) % points.length]];
      this.line(x1 * cos - y1 * sin, x1 * sin + y1 * cos, x2 * cos - y2 * sin, x2 * sin + y2 * cos);
    }
  }

  /** A shape lit from within, at its true size. */
  solid({ id }: Shape, angle: number): void {
    const { atlas, camera } = this;
    this.batch.add(atlas.solids[id], this.x, this.y, angle, camera.scale / atlas.scale, this.alpha);
  }

  /** A ring as one picture, for where there may be hundreds. */
  halo(radius: number): void {
    const { halo } = this.ink;
    const size = (radius * this.scale) / this.atlas.haloRadius;
    this.batch.add(halo, this.x, this.y, 0, size, this.alpha);
  }

  /** Centred at `y`, or so many `lines` further out, and moved in from any edge that would cut it off. */
  text(words: string, y: number, height: number, lines = 0): void {
    const across = words.length * LETTER.advance - (LETTER.advance - LETTER.width);
    const wanted = Math.max(height, (LEAST.letter * this.pixelRatio) / this.scale) / LETTER.height;
    const step = Math.min(wanted, (0.9 * this.width) / across);
    const pitch = 1.7 * LETTER.height * step;
    const left = within(
      -this.x / this.scale,
      this.width,
      (-across * step) / 2,
      across * step,
      step,
    );
    // With no room on that side of the origin, it goes on the other.
    const out = y + Math.sign(y) * lines * pitch;
    const fits = Math.abs(this.y / this.scale + out - this.height / 2) < (this.height - pitch) / 2;
    const middle = fits ? out : -out;
    const tall = LETTER.height * step;
    const top = within(-this.y / this.scale, this.height, middle - tall / 2, tall, step);
    const width = Math.min(3, 0.62 * step);
    [...words.toUpperCase()].forEach((letter, place) => {
      const x = left + place * LETTER.advance * step;
      for (const [x1, y1, x2, y2] of GLYPHS.get(letter) ?? [])
        this.line(x + x1 * step, top + y1 * step, x + x2 * step, top + y2 * step, width);
    });
  }

  /** Light that spills in from the four edges of the canvas. */
  haze(depth: number): void {
    const { width, height } = this.camera;
    const { haze } = this.ink;
    const deep = depth * this.scale;
    const side = (x: number, y: number, turns: number, long: number): void => {
      const [across, along] = [deep / haze.frame.width, long / haze.frame.height];
      this.batch.add(haze, x, y, (turns * Math.PI) / 2, across, this.alpha, along);
    };
    side(deep / 2, height / 2, 0, height);
    side(width / 2, deep / 2, 1, width);
    side(width - deep / 2, height / 2, 2, height);
    side(width / 2, height - deep / 2, 3, width);
  }

  private stroke(
    strip: Texture,
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    width: number,
  ): void {
    const { scale } = this;
    const dx = (x2 - x1) * scale;
    const dy = (y2 - y1) * scale;
    const long = Math.sqrt(dx * dx + dy * dy);
    const x = this.x + x1 * scale + dx / 2;
    const y = this.y + y1 * scale + dy / 2;
    if (!this.camera.sees(x, y, long)) return;
    const thick = Math.max(width * scale, LEAST.line * this.pixelRatio) / this.atlas.lineWidth;
    this.batch.add(strip, x, y, Math.atan2(dy, dx), long / strip.frame.width, this.alpha, thick);
  }
}

/** Moves a span that starts at `start` until it is inside the room, and clear of its ends. */
function within(from: number, room: number, start: number, span: number, gap: number): number {
  return Math.max(from + 2 * gap, Math.min(start, from + room - span - 2 * gap));
}
