/** Joins the soundtrack to the synthesiser, and keeps both quiet when they should be. */
import type { SoundName } from '../../../assets/sounds.ts';
import type { Frame } from '../../../shared/frame.ts';
import { SHAPES } from '../../../shared/shapes.ts';
import { Soundtrack } from './soundtrack.ts';
import { Synth } from './synth.ts';

export class Speaker {
  muted = false;
  /** From 0 to 1. */
  volume = 1;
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
    for (const name of this.soundtrack.soundsFor(frame)) this.play(name);
  }

  play(name: SoundName): void {
    if (!this.muted && this.volume > 0) this.synth.play(name, this.volume ** 2);
  }

  /** Takes the table that the frames' shapes are from. */
  reset(shapes = SHAPES): void {
    this.soundtrack.shapes = shapes;
  }
}
