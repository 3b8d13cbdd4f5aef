/** Tracks which game controls are held down, combining the keyboard, touch screen and gamepads. */
import { CONTROLS, type Control, type Input } from '../../../shared/input.ts';

export type Held = Control | 'rewind';

/**
 * Maps keys to controls by physical position (`KeyboardEvent.code`), so that the keys stay in the
 * same place on AZERTY and Dvorak keyboards, and with caps lock on.
 */
export const HELD_BY_CODE: Readonly<Record<string, Held>> = {
  ArrowLeft: 'left',
  KeyA: 'left',
  ArrowRight: 'right',
  KeyD: 'right',
  ArrowUp: 'thrust',
  KeyW: 'thrust',
  ArrowDown: 'hyperspace',
  KeyS: 'hyperspace',
  Space: 'fire',
  Backspace: 'rewind',
};

export class Controls {
  /**
   * The control that each key, finger or gamepad button is holding. If two keys hold the same
   * control, releasing one of them does not release the control.
   */
  private readonly heldBySource = new Map<string, Held>();
  private readonly tapped = new Set<Held>();

  press(source: string, control: Held): void {
    if (this.heldBySource.get(source) !== control) this.tapped.add(control);
    this.heldBySource.set(source, control);
  }

  release(source: string): void {
    this.heldBySource.delete(source);
  }

  releaseAll(): void {
    this.heldBySource.clear();
    this.tapped.clear();
  }

  /** Discards the taps made while the game was paused, so that they do not act when it resumes. */
  forgetTaps(): void {
    this.tapped.clear();
  }

  isHeld(control: Held): boolean {
    return [...this.heldBySource.values()].includes(control);
  }

  /** Returns the input for one tick. A short tap that ended before this tick still counts. */
  take(): Input {
    const input = CONTROLS.map((control) => [
      control,
      this.tapped.has(control) || this.isHeld(control),
    ]);
    this.tapped.clear();
    return Object.fromEntries(input);
  }
}
