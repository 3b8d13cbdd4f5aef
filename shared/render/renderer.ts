/**
 * Draws the game with PixiJS. It receives only Frames, so it does not know which build is running.
 */
// This import makes PixiJS work without `eval`, although its name suggests the opposite. A site's
// content security policy may forbid `eval`.
import 'pixi.js/unsafe-eval';
import { autoDetectRenderer, type Renderer as Backend, Container, Ticker } from 'pixi.js';
import { PALETTE } from '../../assets/palette.ts';
import type { Frame } from '../frame.ts';
import type { Shape } from '../shape.ts';
import { SHAPES } from '../shapes.ts';
import type { View } from '../view.ts';
import { Atlas } from './atlas.ts';
import { Camera } from './camera.ts';
import { isZoomedOut, type RenderOptions } from './draw-context.ts';
import { drawScene } from './draw-scene.ts';
import { Effects, shakeOf } from './effects/effects.ts';
import { GlowLines } from './glow-lines.ts';
import { SpriteBatch } from './sprite-batch.ts';

export class Renderer {
  readonly canvas: HTMLCanvasElement;
  private readonly backend: Backend;
  private readonly root = new Container();
  private readonly batch = new SpriteBatch();
  private readonly camera = new Camera();
  private shapes = SHAPES;
  private effects = new Effects(SHAPES);
  /**
   * `accent` is the accent colour of the last frame. `accents` holds every one used so far, because
   * the atlas needs lines in each colour.
   */
  private accent: string | undefined;
  private readonly accents = new Set<string>();
  private painted: { atlas: Atlas; shapes: readonly Shape[]; scale: number } | null = null;

  private constructor(backend: Backend) {
    this.backend = backend;
    this.canvas = backend.canvas;
    this.canvas.dataset.renderer = backend.name;
    this.root.addChild(this.batch.container);
  }

  /** Uses WebGL, or a 2D canvas if `wantsWebGl` is false or WebGL fails to start. */
  static async create(wantsWebGl = true): Promise<Renderer> {
    const make = (preference: 'webgl' | 'canvas'): Promise<Backend> =>
      autoDetectRenderer({
        preference: [preference],
        background: PALETTE.space,
        skipExtensionImports: true,
      });
    const backend = await (wantsWebGl ? make('webgl').catch(() => make('canvas')) : make('canvas'));
    // The page runs its own loop. PixiJS's loop would use the CPU even while the game is paused.
    Ticker.system.stop();
    return new Renderer(backend);
  }

  destroy(): void {
    this.canvas.remove();
    this.root.destroy({ children: true });
    // If the WebGL context is already lost, stop `destroy` from closing it again, because the
    // browser would log a warning.
    if ('gl' in this.backend && this.backend.gl.isContextLost())
      this.backend.context.extensions.loseContext = undefined;
    this.backend.destroy();
    this.painted?.atlas.destroy();
  }

  /** Turns a tick's events into visual effects. Call this once after each tick. */
  addTick(frame: Frame): void {
    const { camera } = this;
    const isNear = !isZoomedOut({ frame, camera, pixelRatio: window.devicePixelRatio });
    this.effects.addTick(
      frame,
      ({ x, y }) => isNear && camera.sees(camera.canvasX(x), camera.canvasY(y), 50),
    );
  }

  /**
   * Prepares for a new game: removes all effects, and sets the shapes to draw with. It is not
   * needed after moving to another tick of the same game.
   */
  reset(shapes = SHAPES): void {
    this.shapes = shapes;
    this.effects = new Effects(shapes);
  }

  /**
   * Returns the area whose entities `render` needs, or undefined for the whole field. The result is
   * out of date after a hyperspace jump.
   */
  neededView(
    frame: Frame,
    { width, height, zoom }: Pick<RenderOptions, 'width' | 'height' | 'zoom'>,
  ): View | undefined {
    const pixelRatio = window.devicePixelRatio;
    const available = { width: width * pixelRatio, height: height * pixelRatio };
    return this.camera.neededView(frame, available, zoom);
  }

  render(frame: Frame, options: RenderOptions): void {
    const { batch, camera, shapes } = this;
    const pixelRatio = window.devicePixelRatio;
    const lag = 1 - options.fraction;
    const available = { width: options.width * pixelRatio, height: options.height * pixelRatio };
    camera.aim(frame, available, options.zoom, lag);
    this.fitCanvas(pixelRatio);
    const oldAtlas = this.painted?.atlas;
    this.updateAccent(frame, options.accent);
    const atlas = this.atlasFor(camera.scale);
    const effects = this.effects.visibleAt(
      frame.tick - lag,
      options.reducedMotion,
      performance.now(),
    );
    camera.shake(shakeOf(effects), frame.tick - lag);
    const surface = { batch, atlas, camera, pixelRatio };
    drawScene({ ...surface, frame, options, shapes, effects, lag, lines: new GlowLines(surface) });
    this.backend.render(this.root);
    if (oldAtlas !== atlas) oldAtlas?.destroy();
  }

  /** Returns the game id of the entity nearest to a pointer, or null if there are no entities. */
  pick(frame: Frame, clientX: number, clientY: number): number | null {
    const { camera } = this;
    const box = this.canvas.getBoundingClientRect();
    const x = ((clientX - box.left) * camera.width) / box.width;
    const y = ((clientY - box.top) * camera.height) / box.height;
    let nearest = { id: null as number | null, distance: Infinity };
    for (let row = 0; row < frame.count; row++) {
      const dx = camera.canvasX(frame.x[row]) - x;
      const dy = camera.canvasY(frame.y[row]) - y;
      const distance = Math.hypot(dx, dy);
      if (distance < nearest.distance) nearest = { id: frame.id[row], distance };
    }
    return nearest.id;
  }

  private updateAccent(frame: Frame, accent: string | undefined): void {
    if (accent && this.accent && accent !== this.accent) this.effects.addSwitchRings(frame, accent);
    this.accent = accent;
    if (!accent || this.accents.has(accent)) return;
    this.accents.add(accent);
    this.painted = null;
  }

  /** Resizes the canvas so that each of its pixels covers exactly one device pixel. */
  private fitCanvas(pixelRatio: number): void {
    const { width, height } = this.camera;
    if (this.canvas.width !== width || this.canvas.height !== height)
      this.backend.resize(width, height);
    this.canvas.style.width = `${width / pixelRatio}px`;
    this.canvas.style.height = `${height / pixelRatio}px`;
  }

  /**
   * Returns an atlas that looks sharp at this scale. The scale is rounded up to a power of √2, so
   * that the atlas is not painted again in every frame while the player zooms.
   */
  private atlasFor(scale: number): Atlas {
    const step = 2 ** (Math.ceil(2 * Math.log2(scale)) / 2);
    const wanted = Math.min(4, Math.max(0.125, step));
    const { shapes } = this;
    if (this.painted?.scale !== wanted || this.painted.shapes !== shapes)
      this.painted = { atlas: new Atlas(shapes, wanted, this.accents), shapes, scale: wanted };
    return this.painted.atlas;
  }
}
