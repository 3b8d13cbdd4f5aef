/** The one renderer. It is given Frames, and cannot tell which build filled them. */
// Despite its name, this import lets Pixi run where a content security policy forbids eval.
import 'pixi.js/unsafe-eval';
import { autoDetectRenderer, type Renderer as Backend, Container, Ticker } from 'pixi.js';
import { PALETTE } from '../../assets/palette.ts';
import type { Frame } from '../frame.ts';
import type { Shape } from '../shape.ts';
import { SHAPES } from '../shapes.ts';
import type { View as Sight } from '../view.ts';
import { Atlas } from './atlas.ts';
import { Camera } from './camera.ts';
import { isFarOut } from './draw-context.ts';
import { layOut } from './draw-scene.ts';
import { Effects, shakeOf } from './effects/effects.ts';
import { Beam } from './glow-lines.ts';
import { Batch } from './sprite-batch.ts';

export interface View {
  /** The room that the canvas may take, in CSS pixels. */
  readonly width: number;
  readonly height: number;
  /** How far the picture is from the tick before (0) to the frame's own (1). */
  readonly fraction: number;
  /** In a swarm, from close up (0) to the whole field (1). */
  readonly zoom: number;
  /** Less motion: nothing shakes, flashes or blinks, and effects stand still. */
  readonly calm: boolean;
  readonly markedId: number | null;
  /** The colour of the field's edge and stars. When it changes, rings spread from the ship. */
  readonly accent?: string;
  readonly rewinding?: boolean;
  /** The game only plays behind something else, so nothing is drawn across the whole screen. */
  readonly isBackdrop?: boolean;
}

export class Renderer {
  readonly canvas: HTMLCanvasElement;
  private readonly backend: Backend;
  private readonly stage = new Container();
  private readonly batch = new Batch();
  private readonly camera = new Camera();
  private shapes = SHAPES;
  private effects = new Effects(SHAPES);
  /** The accent of the last picture, and every one that the atlas needs an ink for. */
  private accent: string | undefined;
  private readonly accents = new Set<string>();
  private painted: { atlas: Atlas; shapes: readonly Shape[]; scale: number } | null = null;

  private constructor(backend: Backend) {
    this.backend = backend;
    this.canvas = backend.canvas;
    this.canvas.dataset.renderer = backend.name;
    this.stage.addChild(this.batch.container);
  }

  /** With WebGL if it is wanted and works, and otherwise on a 2D canvas. */
  static async create(wantsWebGl = true): Promise<Renderer> {
    const make = (preference: 'webgl' | 'canvas'): Promise<Backend> =>
      autoDetectRenderer({
        preference: [preference],
        background: PALETTE.space,
        skipExtensionImports: true,
      });
    const backend = await (wantsWebGl ? make('webgl').catch(() => make('canvas')) : make('canvas'));
    // The page has its own loop. Pixi's would keep a paused game awake.
    Ticker.system.stop();
    return new Renderer(backend);
  }

  destroy(): void {
    this.canvas.remove();
    this.stage.destroy({ children: true });
    // Pixi ends by losing the context, and the browser complains if it is lost already.
    if ('gl' in this.backend && this.backend.gl.isContextLost())
      this.backend.context.extensions.loseContext = undefined;
    this.backend.destroy();
    this.painted?.atlas.destroy();
  }

  /** Call it once after each tick, to turn that tick's events into effects. */
  absorb(frame: Frame): void {
    const { camera } = this;
    const isNear = !isFarOut({ frame, camera, pixelRatio: window.devicePixelRatio });
    this.effects.absorb(
      frame,
      ({ x, y }) => isNear && camera.sees(camera.canvasX(x), camera.canvasY(y), 50),
    );
  }

  /** For another game, and the table to draw it from. A seek or a rewind needs no reset. */
  reset(shapes = SHAPES): void {
    this.shapes = shapes;
    this.effects = new Effects(shapes);
  }

  /** The part of the field that `render` needs, until the ship jumps. Undefined means all. */
  sight(
    frame: Frame,
    { width, height, zoom }: Pick<View, 'width' | 'height' | 'zoom'>,
  ): Sight | undefined {
    const pixelRatio = window.devicePixelRatio;
    const room = { width: width * pixelRatio, height: height * pixelRatio };
    return this.camera.sight(frame, room, zoom);
  }

  render(frame: Frame, view: View): void {
    const { batch, camera, shapes } = this;
    const pixelRatio = window.devicePixelRatio;
    const lag = 1 - view.fraction;
    const room = { width: view.width * pixelRatio, height: view.height * pixelRatio };
    camera.aim(frame, room, view.zoom, lag);
    this.fitCanvas(pixelRatio);
    const stale = this.painted?.atlas;
    this.takeAccent(frame, view.accent);
    const atlas = this.atlasFor(camera.scale);
    const showing = this.effects.showing(frame.tick - lag, view.calm, performance.now());
    camera.shake(shakeOf(showing), frame.tick - lag);
    const beam = new Beam(batch, atlas, camera, pixelRatio);
    layOut({ frame, view, shapes, showing, atlas, batch, beam, camera, lag, pixelRatio });
    this.backend.render(this.stage);
    if (stale !== atlas) stale?.destroy();
  }

  /** The id of the entity nearest to a point of the window. */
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

  private takeAccent(frame: Frame, accent: string | undefined): void {
    if (accent && this.accent && accent !== this.accent) this.effects.markSwap(frame, accent);
    this.accent = accent;
    if (!accent || this.accents.has(accent)) return;
    this.accents.add(accent);
    this.painted = null;
  }

  /** One canvas pixel to each device pixel. */
  private fitCanvas(pixelRatio: number): void {
    const { width, height } = this.camera;
    if (this.canvas.width !== width || this.canvas.height !== height)
      this.backend.resize(width, height);
    this.canvas.style.width = `${width / pixelRatio}px`;
    this.canvas.style.height = `${height / pixelRatio}px`;
  }

  /** Repainted in steps of √2, so lines stay sharp and a zoom does not repaint every frame. */
  private atlasFor(scale: number): Atlas {
    const step = 2 ** (Math.ceil(2 * Math.log2(scale)) / 2);
    const wanted = Math.min(4, Math.max(0.125, step));
    const { shapes } = this;
    if (this.painted?.scale !== wanted || this.painted.shapes !== shapes)
      this.painted = { atlas: new Atlas(shapes, wanted, this.accents), shapes, scale: wanted };
    return this.painted.atlas;
  }
}
