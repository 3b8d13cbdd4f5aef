/**
 * The texture atlas: one canvas that holds every sprite in the game, painted at the size that the
 * screen needs. Each colour gets its own sprites, because PixiJS's canvas renderer cannot tint a
 * sprite that comes from an atlas.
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

/**
 * The number of empty pixels around each sprite, which stops it from bleeding into its neighbour.
 */
const GUTTER = 3;

interface Sprite {
  readonly radius: number;
  readonly paint: (target: PaintTarget) => void;
  readonly texture: Texture;
  /**
   * True for a sprite that `GlowLines` stretches. Such a sprite keeps its resolution when the
   * camera zooms out, and its texture has no empty border.
   */
  readonly isStretched: boolean;
}

/**
 * The textures that lines, glows and dots are drawn with. The atlas has one set for each colour.
 */
export type ColourTextures = Readonly<
  Record<'line' | 'trail' | 'edgeGlow' | 'halo' | 'dot', Texture>
>;

export class Atlas {
  /**
   * Atlas pixels per field unit. This is lower than the requested scale if the sprites did not fit.
   */
  readonly scale: number;
  /** The textures of the outlines, indexed by shape id and then by the number of hits taken. */
  readonly shapes: readonly (readonly Texture[])[];
  /** A dot in each shape's colour, indexed by shape id. */
  readonly dots: readonly Texture[];
  /**
   * Filled versions of the shapes, indexed by shape id. A shape with no health reuses its outline.
   */
  readonly solids: readonly Texture[];
  readonly flame: Texture;

  private readonly canvas = document.createElement('canvas');
  private readonly source = new CanvasSource({ resource: this.canvas });
  private readonly sprites: Sprite[] = [];
  private readonly byColour = new Map<string, ColourTextures>();

  /**
   * Paints every shape, and the line textures for all shape colours, palette colours and extra
   * colours.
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

  /** Atlas pixels per field unit, for the sprites that `GlowLines` stretches. */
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

  /**
   * Assigns each sprite a square of the atlas, row by row. Returns false if the sprites do not fit.
   */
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
    // `willReadFrequently` keeps the canvas in main memory. A canvas on the GPU would be erased
    // whenever the browser loses the WebGL context.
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
