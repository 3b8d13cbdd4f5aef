/**
 * Draws glowing lines, rings and text, like those on an old arcade screen. All effects use these
 * methods, so they share one style. Coordinates are measured from an origin, so first place it with
 * `at` or `atScreenCentre`.
 */
import type { Texture } from 'pixi.js';
import { LETTER, LETTERS } from '../../assets/lettering.ts';
import { PALETTE } from '../../assets/palette.ts';
import type { Shape } from '../shape.ts';
import type { Atlas, ColourTextures } from './atlas.ts';
import type { Camera } from './camera.ts';
import { HALO, LINE } from './paint-sprites.ts';
import type { SpriteBatch } from './sprite-batch.ts';

/**
 * Minimum sizes in CSS pixels, which keep lines and text readable when the camera zooms out. `line`
 * is a line's width, and `letter` is a letter's height. `closeUp` is the smallest scale for
 * drawings that must stay large, such as the marker around the ship.
 */
const MIN = { line: 1.1, letter: 9, closeUp: 0.42 };

/** Maps each letter to the line segments that draw it. A segment is [x1, y1, x2, y2]. */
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

/** `pixelRatio` is the number of device pixels in one CSS pixel. */
export interface Surface {
  readonly batch: SpriteBatch;
  readonly atlas: Atlas;
  readonly camera: Camera;
  readonly pixelRatio: number;
}

export class GlowLines {
  private readonly surface: Surface;
  /** `x` and `y` are the origin on the canvas. `scale` is the device pixels for each unit. */
  private x = 0;
  private y = 0;
  private scale = 1;
  private textures: ColourTextures;
  private alpha = 1;

  constructor(surface: Surface) {
    this.surface = surface;
    this.textures = surface.atlas.texturesFor(PALETTE.ship);
  }

  /** The width of the canvas, in the same units as the coordinates that `line` takes. */
  get width(): number {
    return this.surface.camera.width / this.scale;
  }

  get height(): number {
    return this.surface.camera.height / this.scale;
  }

  /**
   * Moves the origin to a point on the playing field. If `closeUp` is true, the next drawings stay
   * large enough to read when the camera is zoomed out.
   */
  at(x: number, y: number, closeUp = false): this {
    const { camera, pixelRatio } = this.surface;
    this.x = camera.canvasX(x);
    this.y = camera.canvasY(y);
    this.scale = Math.max(camera.scale, closeUp ? MIN.closeUp * pixelRatio : 0);
    return this;
  }

  /** Moves the origin to the centre of the canvas, and makes its shorter side 720 units long. */
  atScreenCentre(): this {
    const { width, height } = this.surface.camera;
    this.x = width / 2;
    this.y = height / 2;
    this.scale = Math.min(width, height) / 720;
    return this;
  }

  setColour(colour: string, alpha = 1): this {
    this.textures = this.surface.atlas.texturesFor(colour);
    this.alpha = alpha;
    return this;
  }

  line(x1: number, y1: number, x2: number, y2: number, width = LINE): void {
    this.stroke(this.textures.line, x1, y1, x2, y2, width);
  }

  /** Draws a line that fades out from (x1, y1) to (x2, y2). */
  trail(x1: number, y1: number, x2: number, y2: number, width = LINE): void {
    this.stroke(this.textures.trail, x1, y1, x2, y2, width);
  }

  /** Draws a circle around the origin, or a `fraction` of one, going clockwise from the top. */
  ring(radius: number, width = LINE, fraction = 1): void {
    const sides = Math.ceil(fraction * Math.min(72, 4 + 3.6 * Math.sqrt(radius * this.scale)));
    let [x, y] = [0, -radius];
    for (let side = 1; side <= sides; side++) {
      const angle = (2 * Math.PI * fraction * side) / sides;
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

  /**
   * Draws a shape filled with bright colour. It has the entity's real size, even with `closeUp`.
   */
  solid({ id }: Shape, angle: number): void {
    const { batch, atlas, camera } = this.surface;
    batch.add(atlas.solids[id], this.x, this.y, angle, camera.scale / atlas.scale, this.alpha);
  }

  /** Draws a ring as one sprite. `ring` needs many sprites, which is slow for hundreds of rings. */
  halo(radius: number): void {
    const { batch, atlas } = this.surface;
    const size = (radius * this.scale) / (HALO * atlas.lineScale);
    batch.add(this.textures.halo, this.x, this.y, 0, size, this.alpha);
  }

  /**
   * Draws one line of text, centred at height `y`. To avoid other text, `lineNumber` moves it that
   * many lines further from the origin. Text that would leave the canvas is moved back inside.
   */
  text(words: string, y: number, height: number, lineNumber = 0): void {
    const across = words.length * LETTER.advance - (LETTER.advance - LETTER.width);
    const wanted = Math.max(height, (MIN.letter * this.surface.pixelRatio) / this.scale);
    const step = Math.min(wanted / LETTER.height, (0.9 * this.width) / across);
    const pitch = 1.7 * LETTER.height * step;
    const wide = across * step;
    const left = clampSpan(-this.x / this.scale, this.width, -wide / 2, wide, step);
    // If the text would be off the canvas, draw it on the other side of the origin.
    const out = y + Math.sign(y) * lineNumber * pitch;
    const fits = Math.abs(this.y / this.scale + out - this.height / 2) < (this.height - pitch) / 2;
    const middle = fits ? out : -out;
    const tall = LETTER.height * step;
    const top = clampSpan(-this.y / this.scale, this.height, middle - tall / 2, tall, step);
    const width = Math.min(3, 0.62 * step);
    [...words.toUpperCase()].forEach((letter, place) => {
      const x = left + place * LETTER.advance * step;
      for (const [x1, y1, x2, y2] of GLYPHS.get(letter) ?? [])
        this.line(x + x1 * step, top + y1 * step, x + x2 * step, top + y2 * step, width);
    });
  }

  /** Draws a glow of thickness `depth` along the four edges of the canvas. */
  edgeGlow(depth: number): void {
    const { width, height } = this.surface.camera;
    const { edgeGlow } = this.textures;
    const pixels = depth * this.scale;
    const side = (x: number, y: number, turns: number, length: number): void => {
      const [across, along] = [pixels / edgeGlow.frame.width, length / edgeGlow.frame.height];
      this.surface.batch.add(edgeGlow, x, y, (turns * Math.PI) / 2, across, this.alpha, along);
    };
    side(pixels / 2, height / 2, 0, height);
    side(width / 2, pixels / 2, 1, width);
    side(width - pixels / 2, height / 2, 2, height);
    side(width / 2, height - pixels / 2, 3, width);
  }

  private stroke(
    texture: Texture,
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    width: number,
  ): void {
    const { scale } = this;
    const { batch, atlas, camera, pixelRatio } = this.surface;
    const dx = (x2 - x1) * scale;
    const dy = (y2 - y1) * scale;
    const length = Math.sqrt(dx * dx + dy * dy);
    const x = this.x + x1 * scale + dx / 2;
    const y = this.y + y1 * scale + dy / 2;
    if (!camera.sees(x, y, length)) return;
    const thick = Math.max(width * scale, MIN.line * pixelRatio) / (LINE * atlas.lineScale);
    batch.add(texture, x, y, Math.atan2(dy, dx), length / texture.frame.width, this.alpha, thick);
  }
}

/**
 * Returns a new `start` for an item of length `span`, so that it fits in the range that begins at
 * `from` and has length `size`. A margin of `2 * gap` stays empty at each end.
 */
function clampSpan(from: number, size: number, start: number, span: number, gap: number): number {
  return Math.max(from + 2 * gap, Math.min(start, from + size - span - 2 * gap));
}
