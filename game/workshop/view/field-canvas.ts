/** A canvas that draws the frames from the runner. */
import type { Frame } from '../../../shared/frame.ts';
import type { Renderer } from '../../../shared/render/renderer.ts';
import type { Shape } from '../../../shared/shape.ts';
import { FieldView, prefersReducedMotion } from '../../site/field-view.ts';

/** While the canvas is hidden, the effects of about this many ticks wait in a queue. */
const MAX_QUEUED = 30;

export interface Picture {
  /** The student's code defines the shapes, so they can change with each run. */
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

  /** On a click, `onPick` receives the game id of the nearest entity. */
  constructor(container: HTMLElement, onPick: (id: number) => void) {
    this.container = container;
    this.view = new FieldView(container);
    container.addEventListener('click', ({ clientX, clientY }) => {
      const id = this.picture && this.view.renderer?.pick(this.picture.frame, clientX, clientY);
      if (typeof id === 'number') onPick(id);
    });
    this.loop();
  }

  /** Queues the visual effects of one tick. Call this once for each tick. */
  addEffects(frame: Frame): void {
    this.queued = [...this.queued.slice(-MAX_QUEUED), frame];
  }

  /** Replaces all effects with those of `frame`. */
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
