/** Tracks which game controls are held down, combining the keyboard, touch screen and gamepads. */
import { CONTROLS, type Control, type Input } from '../../../shared/input.ts';

export type Held = Control | 'rewind';

/**
 * Maps each key to a game control. Keys are named by their physical position
 * (`KeyboardEvent.code`), not by their letter. So the controls stay in the same place on other
 * keyboard layouts, such as AZERTY and Dvorak, and when Caps Lock is on.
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
   * Maps each key, finger or gamepad button that is down to its game control, such as 'left'. Two
   * keys can press the same control. That control stays pressed until both keys are released.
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

  /**
   * Forgets the short presses (taps) that were made while the game was paused. Otherwise the ship
   * would react to those presses when the game continues.
   */
  forgetTaps(): void {
    this.tapped.clear();
  }

  isHeld(control: Held): boolean {
    return [...this.heldBySource.values()].includes(control);
  }

  /**
   * Returns which controls are pressed for one tick. A control also counts as pressed if it was
   * pressed and released since the previous tick.
   */
  take(): Input {
    const input = CONTROLS.map((control) => [
      control,
      this.tapped.has(control) || this.isHeld(control),
    ]);
    this.tapped.clear();
    return Object.fromEntries(input);
  }
}
