/** The playing field, or both builds' once they have parted. It takes the keys while it has the focus. */
import type { Frame } from '../../../shared/frame.ts';
import { packInput } from '../../../shared/input.ts';
import { Renderer } from '../../../shared/render/renderer.ts';
import type { Shape } from '../../../shared/shape.ts';
import type { Report } from '../../compare/report.ts';
import { Controls, HELD_BY_CODE } from '../../site/controls/controls.ts';
import { gamepadReader } from '../../site/controls/gamepads.ts';
import { listenToHoldButtons } from '../../site/controls/hold-buttons.ts';
import { byId, inside, setText, show } from '../../site/dom.ts';
import { type Picture, Screen } from './field-canvas.ts';

/** The button that the play page pauses with, too. */
const GAMEPAD_START = 9;

interface Listeners {
  onPick(id: number): void;
  onPause(): void;
}

export class Field {
  readonly autopilot = byId<HTMLInputElement>('autopilot');
  readonly ready: Promise<void>;
  readonly readGamepads: () => void;
  private readonly controls = new Controls();
  private readonly rooms = [byId('field'), byId('other-field')];
  private readonly screens: readonly Screen[];

  constructor({ onPick, onPause }: Listeners) {
    const { controls } = this;
    const [room] = this.rooms;
    this.screens = this.rooms.map((each) => new Screen(each, onPick));
    this.readGamepads = gamepadReader(controls, (button) => button === GAMEPAD_START && onPause());
    listenToHoldButtons(controls);
    room.addEventListener('keydown', (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.key.toLowerCase() === 'p' && !event.repeat) onPause();
      const held = HELD_BY_CODE[event.code];
      if (!held) return;
      event.preventDefault();
      controls.press(event.code, held);
    });
    room.addEventListener('keyup', ({ code }) => controls.release(code));
    for (const type of ['blur', 'contextmenu'])
      room.addEventListener(type, () => controls.releaseAll());
    this.ready = this.fetchRenderers();
  }

  /** Each kind of renderer fetches its code when it is first made, and the network may not last. */
  private async fetchRenderers(): Promise<void> {
    const { view } = this.screens[0];
    view.start();
    while (!view.renderer && !view.isDown) await new Promise((next) => setTimeout(next, 50));
    const fallback = await Renderer.create(false).catch(() => null);
    fallback?.destroy();
  }

  focus(): void {
    this.rooms[0].focus();
  }

  /** The input for one tick, packed, or null for the autopilot's. Touching a control takes over. */
  takeInput(): number | null {
    const input = packInput(this.controls.take());
    if (input !== 0) this.autopilot.checked = false;
    return this.autopilot.checked ? null : input;
  }

  absorb(frame: Frame): void {
    this.screens[0].absorb(frame);
  }

  show(picture: Picture | null): void {
    if (!picture) this.controls.forgetTaps();
    this.screens[0].show(picture);
    this.screens[1].show(null);
    this.arrange(picture?.frame ?? null, []);
  }

  showBoth(shapes: readonly Shape[], { sides }: Report, markedId: number | null): void {
    for (const [index, { frame }] of sides.entries()) {
      // The two pictures must differ only where the builds do.
      if (this.rooms[1].hidden) this.screens[index].absorbOnly(frame);
      this.screens[index].show({ shapes, frame, fraction: 1, markedId });
    }
    this.controls.forgetTaps();
    this.arrange(sides[0].frame, sides);
  }

  private arrange(frame: Frame | null, sides: Report['sides']): void {
    show(byId('idle'), !frame);
    show(this.rooms[1], sides.length > 1);
    for (const [index, room] of this.rooms.entries()) {
      const label = inside(room, '.label');
      setText(label, sides[index]?.name ?? '');
      label.className = `label ${sides[index]?.build ?? ''}`;
    }
    setText(byId('counters'), frame ? `tick ${frame.tick} · score ${frame.score}` : '');
  }
}
