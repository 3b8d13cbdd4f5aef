/**
 * A canvas that draws the game. The data to draw comes from the Web Worker that runs the student's
 * code.
 */
import type { Frame } from '../../../shared/frame.ts';
import type { Renderer } from '../../../shared/render/renderer.ts';
import type { Shape } from '../../../shared/shape.ts';
import { FieldView, prefersReducedMotion } from '../../site/field-view.ts';

/**
 * While the canvas is hidden, effects such as explosions wait in a queue. The queue keeps only
 * about this many of the latest ticks.
 */
const MAX_QUEUED = 30;

export interface Picture {
  /**
   * The shapes that entities are drawn with. The student's code defines them, so they can change
   * each time that the game is started.
   */
  readonly shapes: readonly Shape[];
  readonly frame: Frame;
  readonly fraction: number;
  readonly markedId: number | null;
}

export class FieldCanvas {
  readonly view: FieldView;
  private readonly container: HTMLElement;
  private picture: Picture | null = null;
  private queued: Frame[] = [];
  private painted: { renderer: Renderer; shapes: readonly Shape[] } | null = null;

  /** When the user clicks the canvas, `onPick` receives the permanent id of the nearest entity. */
  constructor(container: HTMLElement, onPick: (id: number) => void) {
    this.container = container;
    this.view = new FieldView(container);
    container.addEventListener('click', ({ clientX, clientY }) => {
      const id = this.picture && this.view.renderer?.pick(this.picture.frame, clientX, clientY);
      if (typeof id === 'number') onPick(id);
    });
    this.loop();
  }

  /** Queues the visual effects of one tick, such as explosions. Call this once for each tick. */
  addEffects(frame: Frame): void {
    this.queued = [...this.queued.slice(-MAX_QUEUED), frame];
  }

  /** Removes all visual effects, and then queues the effects of the given frame. */
  resetEffects(frame: Frame): void {
    this.queued = [frame];
    this.painted = null;
  }

  show(picture: Picture | null): void {
    const isSame = (key: keyof Picture): boolean => picture?.[key] === this.picture?.[key];
    if (!(isSame('frame') && isSame('fraction') && isSame('markedId'))) this.view.forget();
    this.picture = picture;
    if (picture) this.view.start();
    else this.queued = [];
  }

  private loop(): void {
    requestAnimationFrame(() => this.loop());
    const { picture, painted } = this;
    if (!picture || this.container.clientWidth === 0) return;
    const { clientWidth: width, clientHeight: height } = this.container;
    this.view.draw(`${width} ${height} ${devicePixelRatio}`, (renderer) => {
      const { shapes, frame, ...view } = picture;
      const reducedMotion = prefersReducedMotion.matches;
      if (renderer !== painted?.renderer || shapes !== painted.shapes) renderer.reset(shapes);
      this.painted = { renderer, shapes };
      for (const each of this.queued.splice(0)) renderer.addTick(each);
      renderer.render(frame, { ...view, width, height, zoom: 0, reducedMotion });
    });
  }
}
