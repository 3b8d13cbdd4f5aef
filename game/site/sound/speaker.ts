/** Plays the game's sounds through an `AudioContext`, unless it is muted or the tab is hidden. */
import type { SoundName } from '../../../assets/sounds.ts';
import type { Frame } from '../../../shared/frame.ts';
import { SHAPES } from '../../../shared/shapes.ts';
import { Mixer } from './mixer.ts';
import { type Cue, Soundtrack } from './soundtrack.ts';

/** After this much silence, we suspend the context, so that it stops using the sound device. */
const IDLE_MS = 3000;

export class Speaker {
  muted = false;
  /** The volume, from 0 to 1. */
  volume = 1;
  private soundtrack = new Soundtrack(SHAPES);
  private context: AudioContext | null = null;
  private mixer: Mixer | null = null;
  /** True if we suspended the context because of silence. The next sound resumes it. */
  private isIdle = false;
  private idleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    for (const type of ['keydown', 'pointerup'])
      window.addEventListener(type, () => this.resume(), true);
    window.addEventListener('gamepadconnected', () => this.resume());
    document.addEventListener('visibilitychange', () => {
      if (document.hidden) this.suspend(false);
      else if (navigator.userActivation?.hasBeenActive) this.resume();
    });
  }

  /** Plays the sounds of the tick that `frame` shows. Call this once per tick. */
  addTick(frame: Frame): void {
    for (const cue of this.soundtrack.cuesFor(frame)) this.sound(cue);
  }

  /**
   * Plays a sound that does not come from the rules, such as the sound for switching builds. For a
   * continuous sound, such as rewinding, call this in every frame.
   */
  play(name: SoundName): void {
    this.sound({ name, gain: 1, pan: 0 });
  }

  /** Forgets the previous game. Call this when a new game starts. */
  reset(): void {
    this.soundtrack = new Soundtrack(SHAPES);
  }

  private sound(cue: Cue): void {
    const { context } = this;
    if (this.muted || this.volume === 0 || !context) return;
    if (context.state !== 'running' && !this.isIdle) return;
    this.resume();
    this.trySound(() => {
      this.mixer ??= new Mixer(context);
      this.mixer.setVolume(this.volume);
      this.mixer.play(cue);
    });
  }

  /**
   * This runs on every key press and tap. Browsers allow sound only after one of those, and a phone
   * suspends our audio whenever another app plays sound.
   */
  private resume(): void {
    if (this.context?.state === 'closed') this.forgetContext();
    clearTimeout(this.idleTimer);
    this.idleTimer = setTimeout(() => this.suspend(true), IDLE_MS);
    this.trySound(() => {
      this.context ??= new AudioContext();
      if (this.context.state === 'running') this.isIdle = false;
      else this.context.resume().catch(() => {});
    });
  }

  private suspend(isIdle: boolean): void {
    clearTimeout(this.idleTimer);
    this.isIdle = isIdle;
    this.trySound(() => this.context?.suspend().catch(() => {}));
  }

  /**
   * If `work` throws, the game continues without sound. The next key press or tap tries again with
   * a new context.
   */
  private trySound(work: () => void): void {
    try {
      work();
    } catch {
      this.context?.close().catch(() => {});
      this.forgetContext();
    }
  }

  private forgetContext(): void {
    this.context = null;
    this.mixer = null;
    this.isIdle = false;
  }
}
