/** The playing field: it draws what a runner sends, and takes the keys while it has the focus. */
import type { Frame } from '../../../shared/frame.ts';
import type { Input } from '../../../shared/input.ts';
import type { Renderer } from '../../../shared/render/renderer.ts';
import type { Shape } from '../../../shared/shape.ts';
import { Controls, HELD_BY_CODE } from '../../site/controls/controls.ts';
import { listenToHoldButtons } from '../../site/controls/hold-buttons.ts';
import { byId, setText, show } from '../../site/dom.ts';
import { FieldView } from '../../site/field-view.ts';

const lessMotion = matchMedia('(prefers-reduced-motion: reduce)');

export interface Picture {
  /** The student's own table, which is another in each Run. */
  readonly shapes: readonly Shape[];
  readonly frame: Frame;
  readonly fraction: number;
  readonly markedId: number | null;
}

export class Field {
  private readonly room = byId('field');
  private readonly controls = new Controls();
  private readonly display = new FieldView(this.room);
  private picture: Picture | null = null;
  private painted: (Picture & { readonly renderer: Renderer }) | null = null;

  constructor() {
    const { room, controls } = this;
    listenToHoldButtons(controls);
    room.addEventListener('keydown', (event) => {
      const held = HELD_BY_CODE[event.code];
      if (!held || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      controls.press(event.code, held);
    });
    room.addEventListener('keyup', ({ code }) => controls.release(code));
    for (const type of ['blur', 'contextmenu'])
      room.addEventListener(type, () => controls.releaseAll());
    this.display.start();
    this.loop();
  }

  /** The input for one tick, or null for the autopilot's. Touching a control takes over from it. */
  takeInput(): Input | null {
    const autopilot = byId<HTMLInputElement>('autopilot');
    const input = this.controls.take();
    if (Object.values(input).includes(true)) autopilot.checked = false;
    return autopilot.checked ? null : input;
  }

  show(picture: Picture | null): void {
    if (!this.picture) this.controls.forgetTaps();
    this.picture = picture;
    this.display.forget();
    show(byId('idle'), !picture);
    setText(
      byId('counters'),
      picture ? `tick ${picture.frame.tick} · score ${picture.frame.score}` : '',
    );
  }

  private loop(): void {
    requestAnimationFrame(() => this.loop());
    const { picture, painted } = this;
    if (!picture || this.room.clientWidth === 0) return;
    const { clientWidth: width, clientHeight: height } = this.room;
    this.display.draw(`${width} ${height} ${devicePixelRatio}`, (renderer) => {
      const { shapes, frame, ...view } = picture;
      const calm = lessMotion.matches;
      if (renderer !== painted?.renderer || shapes !== painted.shapes) renderer.reset(shapes);
      if (frame !== painted?.frame) renderer.absorb(frame, calm);
      renderer.render(frame, { ...view, width, height, zoom: 0, calm });
      this.painted = { ...picture, renderer };
    });
  }
}
