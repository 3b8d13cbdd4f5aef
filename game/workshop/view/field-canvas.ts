/** A field on the page, drawn from the frames and shapes that a runner sends. */
import type { Frame } from '../../../shared/frame.ts';
import type { Renderer } from '../../../shared/render/renderer.ts';
import type { Shape } from '../../../shared/shape.ts';
import { FieldView, lessMotion } from '../../site/field-view.ts';

/** A hidden screen needs no effects from long ago. */
const MOST_WAITING = 30;

export interface Picture {
  /** The student's own table, which is another in each Run. */
  readonly shapes: readonly Shape[];
  readonly frame: Frame;
  readonly fraction: number;
  readonly markedId: number | null;
}

export class Screen {
  readonly view: FieldView;
  private readonly room: HTMLElement;
  private picture: Picture | null = null;
  private waiting: Frame[] = [];
  private painted: { renderer: Renderer; shapes: readonly Shape[] } | null = null;

  /** `onPick` hears of the entity that is nearest to a click. */
  constructor(room: HTMLElement, onPick: (id: number) => void) {
    this.room = room;
    this.view = new FieldView(room);
    room.addEventListener('click', ({ clientX, clientY }) => {
      const id = this.picture && this.view.renderer?.pick(this.picture.frame, clientX, clientY);
      if (typeof id === 'number') onPick(id);
    });
    this.loop();
  }

  /** Call it once for each tick, for its effects. */
  absorb(frame: Frame): void {
    this.waiting = [...this.waiting.slice(-MOST_WAITING), frame];
  }

  /** Drops the effects so far, for those of this frame alone. */
  absorbOnly(frame: Frame): void {
    this.waiting = [frame];
    this.painted = null;
  }

  show(picture: Picture | null): void {
    const isSame = (key: keyof Picture): boolean => picture?.[key] === this.picture?.[key];
    if (!(isSame('frame') && isSame('fraction') && isSame('markedId'))) this.view.forget();
    this.picture = picture;
    if (picture) this.view.start();
    else this.waiting = [];
  }

  private loop(): void {
    requestAnimationFrame(() => this.loop());
    const { picture, painted } = this;
    if (!picture || this.room.clientWidth === 0) return;
    const { clientWidth: width, clientHeight: height } = this.room;
    this.view.draw(`${width} ${height} ${devicePixelRatio}`, (renderer) => {
      const { shapes, frame, ...view } = picture;
      const calm = lessMotion.matches;
      if (renderer !== painted?.renderer || shapes !== painted.shapes) renderer.reset(shapes);
      this.painted = { renderer, shapes };
      for (const each of this.waiting.splice(0)) renderer.absorb(each);
      renderer.render(frame, { ...view, width, height, zoom: 0, calm });
    });
  }
}
