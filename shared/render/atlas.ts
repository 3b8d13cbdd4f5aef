/**
 * Every picture in the game, drawn once on a 2D canvas at the size that the screen needs. Colours
 * are baked in, since Pixi's canvas renderer cannot tint from an atlas; and unlike a texture made
 * on the GPU, a canvas survives a lost context.
 */
import { CanvasSource, Rectangle, Texture } from 'pixi.js';
import { PALETTE } from '../../assets/palette.ts';
import { SHAPES, type Shape } from '../shapes.ts';
import { type Pen, paintFlame, paintLine, paintMarker, paintShape, paintSquare } from './paint.ts';

/** Room around an outline for its glow, in field units. */
export const GLOW = 9;
const WIDTH = 2048;

export class Atlas {
  /** Pixels per field unit. */
  readonly scale: number;
  /** By shape id, then by hits taken. */
  readonly shapes: readonly (readonly Texture[])[];
  /** By shape id, in that shape's colour. */
  readonly dots: readonly Texture[];
  readonly sparks: readonly Texture[];
  readonly flame: Texture;
  readonly star: Texture;
  readonly marker: Texture;

  private readonly source: CanvasSource;
  private readonly pen: Pen;
  private readonly shelf = { x: 0, y: 0, height: 0 };

  constructor(scale: number) {
    this.scale = scale;
    const canvas = document.createElement('canvas');
    canvas.width = WIDTH;
    canvas.height = Math.min(4096, Math.ceil(240 * scale * scale + 130 * scale) + 32);
    const context = canvas.getContext('2d');
    if (!context) throw new Error('This browser gave no 2D canvas to draw on.');
    this.pen = { context, scale };
    this.source = new CanvasSource({ resource: canvas });

    this.shapes = SHAPES.map((shape) =>
      Array.from({ length: Math.max(1, shape.health) }, (_, hits) =>
        this.add(shape.radius, (pen) => paintShape(pen, shape, hits)),
      ),
    );
    this.dots = byColour((colour) => this.add(0, (pen) => paintSquare(pen, colour)));
    this.sparks = byColour((colour) => this.add(3, (pen) => paintLine(pen, colour)));
    this.flame = this.add(30, paintFlame);
    this.star = this.add(0, (pen) => paintSquare(pen, PALETTE.star));
    this.marker = this.add(60, paintMarker);
    this.source.update();
  }

  destroy(): void {
    this.source.destroy();
  }

  /** Paints a picture in the next free square, with the origin at its centre. */
  private add(radius: number, paint: (pen: Pen) => void): Texture {
    const { shelf, scale } = this;
    const size = 2 * Math.ceil((radius + GLOW) * scale + 3);
    if (shelf.x + size > WIDTH)
      Object.assign(shelf, { x: 0, y: shelf.y + shelf.height, height: 0 });
    const frame = new Rectangle(shelf.x, shelf.y, size, size);
    if (frame.bottom > this.source.height)
      throw new Error('The atlas is too small for the shapes.');
    shelf.x += size;
    shelf.height = Math.max(shelf.height, size);

    this.pen.context.save();
    this.pen.context.setTransform(scale, 0, 0, scale, frame.x + size / 2, frame.y + size / 2);
    paint(this.pen);
    this.pen.context.restore();
    return new Texture({ source: this.source, frame });
  }
}

function byColour(make: (colour: Shape['colour']) => Texture): Texture[] {
  const textures = new Map<string, Texture>();
  return SHAPES.map(({ colour }) => {
    const texture = textures.get(colour) ?? make(colour);
    textures.set(colour, texture);
    return texture;
  });
}
