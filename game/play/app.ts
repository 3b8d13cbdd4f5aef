/** What the page is doing, and each thing that a player can ask of it. It does not touch the DOM. */
import type { GameFile } from '../../shared/formats/game-file.ts';
import type { GameOptions } from '../../shared/formats/options.ts';
import type { Replay } from '../../shared/formats/replay.ts';
import { autopilot } from '../autopilot.ts';
import type { BuildName } from '../builds.ts';
import { Recording } from '../recording.ts';
import { Clock, frameBudget } from '../site/clock.ts';
import { Controls } from '../site/controls/controls.ts';
import { SNAPSHOT_INTERVAL } from './session/history.ts';
import { Session } from './session/session.ts';
import type { Resume } from './storage/stored.ts';

export type Screen = 'title' | 'playing' | 'paused' | 'over';

/** `leave` comes before a game is replaced, and `cut` after any break in the flow of ticks. */
export type Happening = 'tick' | 'cut' | 'leave' | 'pause' | 'over';

interface Origin {
  readonly replay?: Replay;
  readonly ranked?: boolean;
  /** The State at the end of the recording, to carry on from there. */
  readonly end?: Resume['state'];
}

/** Long enough to watch the last wreck, and for the last bullets to land. */
const TICKS_TO_GAME_OVER = 100;
const REWIND_SPEED = 2;

export class App {
  readonly controls = new Controls();
  session: Session;
  screen: Screen = 'title';
  /** The replay that is being watched, if one is. */
  replay: Replay | null = null;
  replaySpeed = 1;
  /** Whether this game may set a high score. */
  ranked = false;
  onAutopilot = false;
  sideBySide = false;
  inspecting = false;
  /** Where a seek is heading. A long one takes several frames. */
  destination: number | null = null;

  private readonly clock = new Clock();
  private readonly listeners: [Happening, () => void][] = [];
  private readonly demo: () => GameOptions;
  private readonly onFault: (error: unknown) => void;
  /** The game behind the title has failed, and the title has no pause. */
  private isDemoStuck = false;
  private rewoundTo: number | null = null;
  private ticksSinceLastLife = 0;
  /** The replay is of a ranked game in progress, which stays ranked if it goes on from the end. */
  private isOwnReplay = false;

  /**
   * `demo` gives the options for each game that plays behind the title. `onFault` hears of a tick
   * that threw, once the game has paused for it.
   */
  constructor(build: BuildName, demo: () => GameOptions, onFault: (error: unknown) => void) {
    this.demo = demo;
    this.onFault = onFault;
    this.session = new Session(new Recording({ options: demo() }), build);
  }

  on(happening: Happening, listener: () => void): void {
    this.listeners.push([happening, listener]);
  }

  get isRewinding(): boolean {
    return this.screen !== 'title' && this.controls.isHeld('rewind');
  }

  get isRunning(): boolean {
    return this.screen === 'playing' || (this.screen === 'title' && !this.isDemoStuck);
  }

  get fraction(): number {
    return this.isRunning && !this.isRewinding ? this.clock.fraction : 1;
  }

  /** A replay can always go back to its start. A live game goes as far as its history. */
  get earliest(): number {
    return this.replay ? 0 : this.session.earliest;
  }

  showTitle(): void {
    this.sideBySide = false;
    this.begin(new Recording({ options: this.demo() }), 'title');
  }

  start(options: GameOptions): void {
    this.begin(new Recording({ options }), 'playing', { ranked: true });
  }

  /** A save may have been edited, so its game is not ranked. */
  open(file: GameFile): void {
    if ('save' in file) this.begin(new Recording({ state: file.save }), 'paused');
    else this.begin(Recording.of(file.replay), 'playing', { replay: file.replay });
  }

  resume({ replay, state, ranked }: Resume): void {
    this.begin(Recording.of(replay), 'paused', { end: state, ranked });
  }

  watchReplay(): void {
    const isOwn = this.isOwnReplay || (this.ranked && this.screen !== 'over');
    this.open({ replay: this.replay ?? this.session.toReplay() });
    this.isOwnReplay = isOwn;
  }

  /** Leaves a replay, to fly on from where it has got to. */
  takeOver(): void {
    this.ranked = this.isOwnReplay && this.session.position === this.session.length;
    this.isOwnReplay = false;
    this.replay = null;
    this.playOn();
  }

  pause(): void {
    if (this.screen !== 'playing') return;
    this.screen = 'paused';
    this.tell('pause');
  }

  playOn(): void {
    if (this.screen === 'title' || this.screen === 'over') return;
    if (this.replay && this.session.position === this.session.length) this.seek(0);
    this.screen = 'playing';
    this.controls.forgetTaps();
    this.inspect(false);
  }

  togglePause(): void {
    if (this.screen === 'playing') this.pause();
    else this.playOn();
  }

  stepOnce(): void {
    this.pause();
    if (this.screen === 'paused') this.pausingOnError(() => this.tick());
  }

  seek(position: number): void {
    this.destination = Math.max(this.earliest, Math.min(position, this.session.length));
    if (this.destination === this.session.position) return;
    this.ranked = false;
    this.ticksSinceLastLife = 0;
    if (this.screen === 'over') this.screen = 'paused';
  }

  showSideBySide(on: boolean): void {
    this.session.runBoth(on || this.inspecting);
    this.sideBySide = on;
  }

  inspect(on: boolean): void {
    if (on) this.pause();
    this.session.runBoth(on || this.sideBySide);
    this.inspecting = on;
  }

  /** Call it once for each frame of the display. */
  advance(now: number): void {
    this.pausingOnError(() => this.runClock(now));
  }

  private pausingOnError(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.destination = null;
      this.isDemoStuck = true;
      this.controls.releaseAll();
      this.pause();
      this.onFault(error);
    }
  }

  private runClock(now: number): void {
    if (!this.isRewinding) this.rewoundTo = null;
    if (this.isRewinding) this.clock.advance(now, REWIND_SPEED, () => this.rewind());
    else if (this.destination !== null || !this.isRunning) this.clock.stop();
    else
      this.clock.advance(
        now,
        this.replay ? this.replaySpeed : 1,
        () => this.isRunning && this.tick(),
      );

    if (this.destination === null) return;
    this.session.seek(this.destination, frameBudget());
    if (this.session.position === this.destination) this.destination = null;
    this.tell('cut');
  }

  private begin(recording: Recording, screen: Screen, { replay, ranked, end }: Origin = {}): void {
    // This comes first, so that if it throws, the running game is as it was.
    const session = new Session(recording, this.session.build, end);
    this.tell('leave');
    this.session = session;
    this.screen = screen;
    this.replay = replay ?? null;
    this.ranked = ranked ?? false;
    this.onAutopilot = false;
    this.destination = null;
    this.ticksSinceLastLife = 0;
    this.isOwnReplay = false;
    this.isDemoStuck = false;
    this.controls.forgetTaps();
    this.inspect(false);
    this.clock.stop();
    this.tell('cut');
  }

  private tick(): void {
    const { session } = this;
    const input = this.controls.take();
    if (this.replay && session.position === session.length) {
      this.pause();
      return;
    }
    if (this.onAutopilot) this.ranked = false;
    if (this.replay) session.follow();
    else
      session.play(this.onAutopilot || this.screen === 'title' ? autopilot(session.frame) : input);
    this.tell('tick');
    if (
      !this.replay &&
      session.frame.lives === 0 &&
      ++this.ticksSinceLastLife >= TICKS_TO_GAME_OVER
    )
      this.end();
  }

  private end(): void {
    if (this.screen === 'title') {
      this.showTitle();
    } else {
      this.screen = 'over';
      this.tell('over');
    }
  }

  /** Playing a swarm on from a snapshot is slow, so it goes back a whole snapshot at a time. */
  private rewind(): void {
    const stride = this.session.frame.mode === 'swarm' ? SNAPSHOT_INTERVAL.swarm : 1;
    this.rewoundTo = Math.max(this.earliest, (this.rewoundTo ?? this.session.position) - 1);
    this.seek(this.rewoundTo - (this.rewoundTo % stride));
  }

  private tell(happening: Happening): void {
    for (const [wanted, listener] of this.listeners) if (wanted === happening) listener();
  }
}
