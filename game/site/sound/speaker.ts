/** Joins the soundtrack to the mixer, and keeps both quiet when they should be. */
import type { SoundName } from '../../../assets/sounds.ts';
import type { Frame } from '../../../shared/frame.ts';
import { SHAPES } from '../../../shared/shapes.ts';
import { Mixer } from './mixer.ts';
import { type Cue, Soundtrack } from './soundtrack.ts';

export class Speaker {
  muted = false;
  /** From 0 to 1. */
  volume = 1;
  private soundtrack = new Soundtrack(SHAPES);
  private context: AudioContext | null = null;
  private mixer: Mixer | null = null;

  constructor() {
    for (const type of ['keydown', 'pointerup'])
      window.addEventListener(type, () => this.wake(), true);
    window.addEventListener('gamepadconnected', () => this.wake());
    document.addEventListener('visibilitychange', () => {
      if (document.hidden) this.orGoSilent(() => this.context?.suspend().catch(() => {}));
      else if (navigator.userActivation?.hasBeenActive) this.wake();
    });
  }

  /** Call it once for each tick that should be heard. */
  absorb(frame: Frame): void {
    for (const cue of this.soundtrack.cuesFor(frame)) this.sound(cue);
  }

  /** For what no tick causes. A sound that goes on, such as `rewind`, can be asked for in every frame. */
  play(name: SoundName): void {
    this.sound({ name, gain: 1, pan: 0 });
  }

  /** For another game, and the table that its shapes are from. */
  reset(shapes = SHAPES): void {
    this.soundtrack = new Soundtrack(shapes);
  }

  private sound(cue: Cue): void {
    const { context } = this;
    if (this.muted || this.volume === 0 || context?.state !== 'running') return;
    this.orGoSilent(() => {
      this.mixer ??= new Mixer(context);
      this.mixer.setVolume(this.volume);
      this.mixer.play(cue);
    });
  }

  /**
   * Browsers allow sound only after a key press or tap, and a phone takes it away again when
   * another app plays. So this is called on every one.
   */
  private wake(): void {
    if (this.context?.state === 'closed') this.drop();
    this.orGoSilent(() => {
      this.context ??= new AudioContext();
      if (this.context.state !== 'running') this.context.resume().catch(() => {});
    });
  }

  /** Sound may be missing or break. The game goes on without, and the next `wake` starts afresh. */
  private orGoSilent(work: () => void): void {
    try {
      work();
    } catch {
      this.context?.close().catch(() => {});
      this.drop();
    }
  }

  private drop(): void {
    this.context = null;
    this.mixer = null;
  }
}
