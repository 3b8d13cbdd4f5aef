/** The one renderer. It is given Frames, and cannot tell which build filled them. */
// Despite its name, this import lets Pixi run where a content security policy forbids eval.
import 'pixi.js/unsafe-eval';
import { autoDetectRenderer, type Renderer as Backend, Container, Ticker } from 'pixi.js';
import { PALETTE } from '../../assets/palette.ts';
import type { Frame } from '../frame.ts';
import type { Shape } from '../shape.ts';
import { SHAPES } from '../shapes.ts';
import { Atlas } from './atlas.ts';
import { Batch } from './batch.ts';
import { Camera, type Sight } from './camera.ts';
import { DOTS_BELOW, layOut } from './scene.ts';
import { Sparks } from './sparks.ts';

const SHAKE_UNITS = 7;

export interface View {
  /** The room that the canvas may take, in CSS pixels. */
  readonly width: number;
  readonly height: number;
  /** How far the picture is from the tick before (0) to the frame's own (1). */
  readonly fraction: number;
  /** In a swarm, from close up (0) to the whole field (1). */
  readonly zoom: number;
  /** Less motion: no shake or blinking, and fewer sparks. */
  readonly calm: boolean;
  readonly markedId: number | null;
  /** The colour of the field's edge and stars. When it changes, a ring spreads from the ship. */
  readonly accent?: string;
  readonly rewinding?: boolean;
}

export class Renderer {
  readonly canvas: HTMLCanvasElement;
  private readonly backend: Backend;
  private readonly stage = new Container();
  private readonly batch = new Batch();
  private readonly camera = new Camera();
  private readonly sparks = new Sparks();
  private shapes = SHAPES;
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

  /** Call it once after each tick, to turn that tick's events into sparks. */
  absorb(frame: Frame, calm: boolean): void {
    const { camera } = this;
    if (camera.scale < DOTS_BELOW) return;
    for (const event of frame.events) {
      const isSeen = camera.sees(camera.canvasX(event.x), camera.canvasY(event.y), 50);
      if (isSeen) this.sparks.add(event, this.shapes[event.shape], frame.tick, calm);
    }
  }

  /** Forgets the sparks of another game or a rewound future, and takes the table to draw from. */
  reset(shapes = SHAPES): void {
    this.shapes = shapes;
    this.sparks.clear();
  }

  /** The part of the field that `render` needs of this frame or the next. Undefined means all. */
  sight(
    frame: Frame,
    { width, height, zoom }: Pick<View, 'width' | 'height' | 'zoom'>,
  ): Sight | undefined {
    const pixelRatio = window.devicePixelRatio;
    const room = { width: width * pixelRatio, height: height * pixelRatio };
    return this.camera.sight(frame, room, zoom);
  }

  render(frame: Frame, { width, height, fraction, zoom, calm, markedId }: View): void {
    const { batch, camera, sparks, shapes } = this;
    const pixelRatio = window.devicePixelRatio;
    const lag = 1 - fraction;
    camera.aim(frame, { width: width * pixelRatio, height: height * pixelRatio }, zoom, lag);
    this.fitCanvas(pixelRatio);
    const stale = this.painted?.atlas;
    const atlas = this.atlasFor(camera.scale);
    layOut({ frame, shapes, atlas, batch, camera, sparks, lag, pixelRatio, calm, markedId });

    const shake = calm ? 0 : sparks.shake(frame.tick - lag) * SHAKE_UNITS * camera.scale;
    this.stage.position.set(shake * Math.sin(frame.tick * 2.1), shake * Math.cos(frame.tick * 2.9));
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
      this.painted = { atlas: new Atlas(shapes, wanted), shapes, scale: wanted };
    return this.painted.atlas;
  }
}
