/**
 * The _atlas_ is one large canvas that holds every _sprite_ (small picture) in the game. A
 * _texture_ is the part of the atlas that holds one sprite. Sprites are painted at the size that
 * the screen needs. Each is painted once for each of its colours, because PixiJS's canvas renderer
 * cannot recolour a sprite from an atlas.
 */
import { CanvasSource, Rectangle, Texture } from 'pixi.js';
import { PALETTE } from '../../assets/palette.ts';
import type { Shape } from '../shape.ts';
import {
  GLOW,
  HALO,
  type PaintTarget,
  paintEdgeGlow,
  paintFlame,
  paintHalo,
  paintLine,
  paintShape,
  paintSolid,
  paintSquare,
  paintTrail,
} from './paint-sprites.ts';

const [WIDTH, MAX_HEIGHT] = [2048, 4096];
const MAX_DAMAGE_LEVELS = 8;

/** The empty pixels around each sprite, without which a neighbour's edge could be drawn too. */
const GUTTER = 3;

interface Sprite {
  readonly radius: number;
  readonly paint: (target: PaintTarget) => void;
  readonly texture: Texture;
  /**
   * True for a sprite that is stretched when it is drawn, such as a line. It is not painted smaller
   * when the camera zooms out, and it is drawn without the empty pixels around it.
   */
  readonly isStretched: boolean;
}

/** The textures for drawing lines, glows and dots in one colour. */
export type ColourTextures = Readonly<
  Record<'line' | 'trail' | 'edgeGlow' | 'halo' | 'dot', Texture>
>;

export class Atlas {
  /** Atlas pixels for each field unit. The constructor lowers this until the sprites fit. */
  readonly scale: number;
  /** `shapes[id][hits]` is the outline of a shape that has been hit `hits` times. */
  readonly shapes: readonly (readonly Texture[])[];
  /** A dot in each shape's colour, indexed by shape id. */
  readonly dots: readonly Texture[];
  /**
   * A filled picture of each shape. A shape with no health, such as the shield, has its outline
   * here instead.
   */
  readonly solids: readonly Texture[];
  readonly flame: Texture;

  private readonly canvas = document.createElement('canvas');
  private readonly source = new CanvasSource({ resource: this.canvas });
  private readonly sprites: Sprite[] = [];
  private readonly byColour = new Map<string, ColourTextures>();

  /**
   * Paints every shape. Also paints lines, glows and dots in the colours of the shapes, of
   * `PALETTE` and of `extras`.
   */
  constructor(shapes: readonly Shape[], scale: number, extras: Iterable<string>) {
    this.shapes = shapes.map((shape) => {
      const damageLevels = Math.min(MAX_DAMAGE_LEVELS, Math.max(1, shape.health));
      return Array.from({ length: damageLevels }, (_, hits) =>
        this.add(shape.radius, (target) => paintShape(target, shape, hits)),
      );
    });
    this.solids = shapes.map((shape, id) =>
      shape.health > 0
        ? this.add(shape.radius, (target) => paintSolid(target, shape))
        : this.shapes[id][0],
    );
    const colours = [...Object.values(PALETTE), ...shapes.map(({ colour }) => colour), ...extras];
    for (const colour of new Set(colours)) this.byColour.set(colour, this.addColour(colour));
    this.dots = shapes.map(({ colour }) => this.texturesFor(colour).dot);
    this.flame = this.add(30, paintFlame);

    this.scale = scale;
    while (!this.pack()) {
      this.scale /= Math.SQRT2;
      if (!(this.scale > 1e-6)) throw new Error('The shapes are too large to draw.');
    }
    this.paint();
  }

  /** The scale at which lines and glows are painted. */
  get lineScale(): number {
    return Math.max(1, this.scale);
  }

  texturesFor(colour: string): ColourTextures {
    const textures = this.byColour.get(colour);
    if (!textures) throw new Error(`The texture atlas has no textures in the colour ${colour}.`);
    return textures;
  }

  destroy(): void {
    this.source.destroy();
  }

  private addColour(colour: string): ColourTextures {
    return {
      line: this.add(0, (target) => paintLine(target, colour), true),
      trail: this.add(0, (target) => paintTrail(target, colour), true),
      edgeGlow: this.add(0, (target) => paintEdgeGlow(target, colour), true),
      halo: this.add(HALO, (target) => paintHalo(target, colour), true),
      dot: this.add(0, (target) => paintSquare(target, colour)),
    };
  }

  private add(radius: number, paint: Sprite['paint'], isStretched = false): Texture {
    const texture = new Texture({ source: this.source, frame: new Rectangle(0, 0, 1, 1) });
    this.sprites.push({ radius, paint, texture, isStretched });
    return texture;
  }

  /** Gives each sprite its own square, row by row. Returns false if the sprites do not fit. */
  private pack(): boolean {
    let [x, y, bottom] = [0, 0, 0];
    for (const { radius, texture, isStretched } of this.sprites) {
      const size =
        2 * Math.ceil((radius + GLOW) * (isStretched ? this.lineScale : this.scale) + GUTTER);
      if (x + size > WIDTH) [x, y] = [0, bottom];
      texture.frame.set(x, y, size, size);
      x += size;
      bottom = Math.max(bottom, y + size);
      if (!(x <= WIDTH && bottom <= MAX_HEIGHT)) return false;
    }
    this.source.resize(WIDTH, bottom);
    return true;
  }

  private paint(): void {
    // `willReadFrequently` keeps this canvas in main memory. A canvas on the GPU is erased whenever
    // the browser loses its WebGL context.
    const context = this.canvas.getContext('2d', { willReadFrequently: true });
    if (!context) throw new Error('This browser could not create a 2D canvas to draw on.');
    for (const { paint, texture, isStretched } of this.sprites) {
      const scale = isStretched ? this.lineScale : this.scale;
      const { x, y, width } = texture.frame;
      context.save();
      context.beginPath();
      context.rect(x + 1, y + 1, width - 2, width - 2);
      context.clip();
      context.setTransform(scale, 0, 0, scale, x + width / 2, y + width / 2);
      paint({ context, scale });
      context.restore();
      if (isStretched) texture.frame.pad(-GUTTER);
      texture.updateUvs();
    }
    this.source.update();
  }
}
