/** Tracks which game controls are held down, combining the keyboard, touch screen and gamepads. */
import { CONTROLS, type Control, type Input } from '../../../shared/input.ts';

export type Held = Control | 'rewind';

/**
 * Keys are named by position (`KeyboardEvent.code`), so the controls stay in the same place on
 * layouts such as AZERTY and Dvorak, and when Caps Lock is on.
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
   * The control of each key, finger or gamepad button that is down. If two keys press one control,
   * it stays pressed until both are released.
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

  /** Forgets the taps made during a pause, so that the ship does not react to them afterwards. */
  forgetTaps(): void {
    this.tapped.clear();
  }

  isHeld(control: Held): boolean {
    return [...this.heldBySource.values()].includes(control);
  }

  /** Returns the input for one tick. A control that was tapped since the last tick counts too. */
  take(): Input {
    const input = CONTROLS.map((control) => [
      control,
      this.tapped.has(control) || this.isHeld(control),
    ]);
    this.tapped.clear();
    return Object.fromEntries(input);
  }
}
