/** What is held down, on the keyboard, the screen and a gamepad together. */
import { CONTROLS, type Control, type Input } from '../../../shared/input.ts';

export type Held = Control | 'rewind';

/** By position, so that they stay under the same fingers on AZERTY, on Dvorak and with caps lock. */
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
  /** By the key, finger or button that holds it, so two on one control do not release each other. */
  private readonly holders = new Map<string, Held>();
  private readonly tapped = new Set<Held>();

  press(holder: string, control: Held): void {
    if (this.holders.get(holder) !== control) this.tapped.add(control);
    this.holders.set(holder, control);
  }

  release(holder: string): void {
    this.holders.delete(holder);
  }

  releaseAll(): void {
    this.holders.clear();
    this.tapped.clear();
  }

  /** What was tapped while the game stood still must not act when it goes on. */
  forgetTaps(): void {
    this.tapped.clear();
  }

  isHeld(control: Held): boolean {
    return [...this.holders.values()].includes(control);
  }

  /** The input for one tick. A tap that began and ended since the last tick still counts. */
  take(): Input {
    const input = CONTROLS.map((control) => [
      control,
      this.tapped.has(control) || this.isHeld(control),
    ]);
    this.tapped.clear();
    return Object.fromEntries(input);
  }
}
