/**
 * Every picture in the game, drawn once on a 2D canvas at the size that the screen needs. Colours
 * are baked in, since Pixi's canvas renderer cannot tint from an atlas.
 */
import { CanvasSource, Rectangle, Texture } from 'pixi.js';
import { PALETTE } from '../../assets/palette.ts';
import type { Shape } from '../shape.ts';
import {
  GLOW,
  HALO,
  LINE,
  type Pen,
  paintFlame,
  paintHalo,
  paintHaze,
  paintLine,
  paintShape,
  paintSolid,
  paintSquare,
  paintTrail,
} from './paint-sprites.ts';

const [WIDTH, GREATEST_HEIGHT] = [2048, 4096];
const MOST_STAGES_OF_DAMAGE = 8;

/** Pixels left clear around each picture, so that none bleeds into the next. */
const GUTTER = 3;

interface Picture {
  readonly radius: number;
  readonly paint: (pen: Pen) => void;
  readonly texture: Texture;
  /** The beam stretches its pictures: they are painted finely at any zoom, and up to their edges. */
  readonly isForBeam: boolean;
}

/** What the beam draws with, in one colour. */
export type Ink = Readonly<Record<'line' | 'trail' | 'haze' | 'halo' | 'dot', Texture>>;

export class Atlas {
  /** Pixels per field unit. It is less than was asked for if the shapes would not fit. */
  readonly scale: number;
  /** By shape id, then by hits taken. */
  readonly shapes: readonly (readonly Texture[])[];
  /** By shape id, in that shape's colour. */
  readonly dots: readonly Texture[];
  /** By shape id. Only what can be hit has one of its own. */
  readonly solids: readonly Texture[];
  readonly flame: Texture;

  private readonly canvas = document.createElement('canvas');
  private readonly source = new CanvasSource({ resource: this.canvas });
  private readonly pictures: Picture[] = [];
  private readonly inks = new Map<string, Ink>();

  /** It has an ink for each colour of the shapes, of the palette, and in `more`. */
  constructor(shapes: readonly Shape[], scale: number, more: Iterable<string>) {
    this.shapes = shapes.map((shape) => {
      const stages = Math.min(MOST_STAGES_OF_DAMAGE, Math.max(1, shape.health));
      return Array.from({ length: stages }, (_, hits) =>
        this.add(shape.radius, (pen) => paintShape(pen, shape, hits)),
      );
    });
    this.solids = shapes.map((shape, id) =>
      shape.health > 0
        ? this.add(shape.radius, (pen) => paintSolid(pen, shape))
        : this.shapes[id][0],
    );
    const colours = [...Object.values(PALETTE), ...shapes.map(({ colour }) => colour), ...more];
    for (const colour of new Set(colours)) this.inks.set(colour, this.addInk(colour));
    this.dots = shapes.map(({ colour }) => this.ink(colour).dot);
    this.flame = this.add(30, paintFlame);

    this.scale = scale;
    while (!this.shelve()) {
      this.scale /= Math.SQRT2;
      if (!(this.scale > 1e-6)) throw new Error('The shapes are too large to draw.');
    }
    this.paint();
  }

  /** In atlas pixels. */
  get lineWidth(): number {
    return LINE * this.beamScale;
  }

  get haloRadius(): number {
    return HALO * this.beamScale;
  }

  private get beamScale(): number {
    return Math.max(1, this.scale);
  }

  ink(colour: string): Ink {
    const ink = this.inks.get(colour);
    if (!ink) throw new Error(`The atlas has no ink of colour ${colour}.`);
    return ink;
  }

  destroy(): void {
    this.source.destroy();
  }

  private addInk(colour: string): Ink {
    return {
      line: this.add(0, (pen) => paintLine(pen, colour), true),
      trail: this.add(0, (pen) => paintTrail(pen, colour), true),
      haze: this.add(0, (pen) => paintHaze(pen, colour), true),
      halo: this.add(HALO, (pen) => paintHalo(pen, colour), true),
      dot: this.add(0, (pen) => paintSquare(pen, colour)),
    };
  }

  private add(radius: number, paint: Picture['paint'], isForBeam = false): Texture {
    const texture = new Texture({ source: this.source, frame: new Rectangle(0, 0, 1, 1) });
    this.pictures.push({ radius, paint, texture, isForBeam });
    return texture;
  }

  /** Gives each picture the next free square, row by row. Says whether they all fit. */
  private shelve(): boolean {
    let [x, y, bottom] = [0, 0, 0];
    for (const { radius, texture, isForBeam } of this.pictures) {
      const size =
        2 * Math.ceil((radius + GLOW) * (isForBeam ? this.beamScale : this.scale) + GUTTER);
      if (x + size > WIDTH) [x, y] = [0, bottom];
      texture.frame.set(x, y, size, size);
      x += size;
      bottom = Math.max(bottom, y + size);
      if (!(x <= WIDTH && bottom <= GREATEST_HEIGHT)) return false;
    }
    this.source.resize(WIDTH, bottom);
    return true;
  }

  private paint(): void {
    // The hint keeps the canvas in ordinary memory. On the GPU, it would be lost with the context.
    const context = this.canvas.getContext('2d', { willReadFrequently: true });
    if (!context) throw new Error('This browser gave no 2D canvas to draw on.');
    for (const { paint, texture, isForBeam } of this.pictures) {
      const scale = isForBeam ? this.beamScale : this.scale;
      const { x, y, width } = texture.frame;
      context.save();
      context.beginPath();
      context.rect(x + 1, y + 1, width - 2, width - 2);
      context.clip();
      context.setTransform(scale, 0, 0, scale, x + width / 2, y + width / 2);
      paint({ context, scale });
      context.restore();
      if (isForBeam) texture.frame.pad(-GUTTER);
      texture.updateUvs();
    }
    this.source.update();
  }
}
