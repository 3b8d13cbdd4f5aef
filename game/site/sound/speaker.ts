/** Joins the soundtrack to the synthesiser, and keeps both quiet when they should be. */
import type { Frame } from '../../../shared/frame.ts';
import { Soundtrack } from './soundtrack.ts';
import { Synth } from './synth.ts';

export class Speaker {
  muted = false;
  private readonly synth = new Synth();
  private readonly soundtrack = new Soundtrack();

  constructor() {
    const { synth } = this;
    for (const type of ['keydown', 'pointerup'])
      window.addEventListener(type, () => synth.wake(), true);
    window.addEventListener('gamepadconnected', () => synth.wake());
    document.addEventListener('visibilitychange', () => {
      if (document.hidden) synth.sleep();
      else if (navigator.userActivation?.hasBeenActive) synth.wake();
    });
  }

  /** Call it once for each tick that should be heard. */
  absorb(frame: Frame): void {
    if (this.muted) return;
    for (const name of this.soundtrack.soundsFor(frame)) this.synth.play(name);
  }
}
