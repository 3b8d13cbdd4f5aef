/** The game on the page, and each thing that a player can ask of it. It does not touch the DOM. */
import type { GameFile } from '../../../shared/formats/game-file.ts';
import type { GameOptions } from '../../../shared/formats/options.ts';
import type { Replay } from '../../../shared/formats/replay.ts';
import type { State } from '../../../shared/state.ts';
import { autopilot } from '../../autopilot.ts';
import type { BuildName } from '../../builds.ts';
import { Recording } from '../../replay/recording.ts';
import { Clock, frameBudget } from '../../site/clock.ts';
import { Controls } from '../../site/controls/controls.ts';
import type { Resume } from '../storage/stored-data.ts';
import { SNAPSHOT_INTERVAL } from './history.ts';
// biome-ignore format: a plain list
import {
  type Doing, flight, flownFrom, type Game, isRanked, NO_TOOLS, type Pilot, paused, playing, TITLE,
  type Tools,
} from './page-state.ts';
import { Session } from './session.ts';

/** `leave` comes before a game is replaced, and `cut` after any break in the flow of ticks. */
export type Happening = 'tick' | 'cut' | 'leave' | 'pause' | 'over';

/** Long enough to watch the last wreck, and for the last bullets to land. */
const TICKS_TO_GAME_OVER = 100;
const REWIND_SPEED = 2;
/** Up to this size, X-ray runs the other build too: it takes under a millisecond a tick. */
const FEW = 2500;

export class App {
  readonly controls = new Controls();
  session: Session;
  replaySpeed = 1;

  private doing: Doing = TITLE;
  private readonly clock = new Clock();
  private readonly listeners: [Happening, () => void][] = [];
  private readonly demo: () => GameOptions;
  private readonly onFault: (error: unknown) => void;
  /** How far back the held key has come. A swarm follows it in strides. */
  private rewoundTo: number | null = null;

  /**
   * `demo` gives the options for each game that plays beside the title. `onFault` hears of a tick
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

  get screen(): Doing['screen'] {
    return this.doing.screen;
  }

  get tools(): Tools {
    return 'tools' in this.doing ? this.doing.tools : NO_TOOLS;
  }

  /** The replay that is being watched, if one is. */
  get replay(): Replay | null {
    return this.game?.kind === 'playback' ? this.game.replay : null;
  }

  get onAutopilot(): boolean {
    return this.game?.kind === 'flight' && this.game.pilot === 'autopilot';
  }

  get inspecting(): boolean {
    return 'isInspecting' in this.doing && this.doing.isInspecting;
  }

  /** The inspector and the game-over card need its room. */
  get showsXRay(): boolean {
    return this.tools.xRay && !this.inspecting && this.screen !== 'over';
  }

  get destination(): number | null {
    return 'destination' in this.doing ? this.doing.destination : null;
  }

  get ranked(): boolean {
    if (this.doing.screen === 'over') return this.doing.wasRanked;
    return this.game !== null && isRanked(this.game, this.session.frame.tick);
  }

  get isRewinding(): boolean {
    return 'tools' in this.doing && this.controls.isHeld('rewind');
  }

  /** Whether the field is being studied, so that a card must not hide it. */
  get isLooking(): boolean {
    const isInPast = this.isRewinding || this.session.position < this.session.length;
    return isInPast || this.inspecting || this.showsXRay || this.replay !== null;
  }

  get fraction(): number {
    return this.isRunning && !this.isRewinding ? this.clock.fraction : 1;
  }

  /** A replay can always go back to its start. A live game goes as far as its history. */
  get earliest(): number {
    return this.replay ? 0 : this.session.earliest;
  }

  showTitle(): void {
    this.begin(new Recording({ options: this.demo() }), TITLE);
  }

  start(options: GameOptions, pilot: Pilot = 'player'): void {
    this.begin(new Recording({ options }), playing(flight(0, pilot), this.tools));
  }

  open(file: GameFile): void {
    if ('replay' in file) this.watch(file.replay, null);
    else this.begin(new Recording({ state: file.save }), paused(flight(null), this.tools));
  }

  resume({ replay, state, ranked }: Resume): void {
    this.begin(Recording.of(replay), paused(flight(ranked ? state.tick : null), this.tools), state);
  }

  watchReplay(): void {
    this.watch(this.replay ?? this.session.toReplay(), this.game?.fairTo ?? null);
  }

  /** Gives the ship to a pilot. From a replay, it flies on from where that has got to. */
  handTo(pilot: Pilot): void {
    const { doing } = this;
    if ('game' in doing) this.become({ ...doing, game: flight(doing.game.fairTo, pilot) });
  }

  pause(): void {
    const { doing } = this;
    if (doing.screen !== 'playing') return;
    this.become(paused(doing.game, doing.tools, doing.destination));
    this.tell('pause');
  }

  playOn(): void {
    const { doing, session } = this;
    if (!('game' in doing)) return;
    const isAtEnd = this.replay && session.position === session.length;
    this.become(playing(doing.game, doing.tools, isAtEnd ? 0 : doing.destination));
    this.controls.forgetTaps();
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
    const { doing, session } = this;
    const destination = Math.max(this.earliest, Math.min(position, session.length));
    if ('game' in doing) this.become({ ...doing, destination });
    else if (doing.screen === 'over' && destination !== session.position)
      // It has had its score, so the game that goes on from here sets none.
      this.become({
        ...paused(flight(null), doing.tools, destination),
        isInspecting: doing.isInspecting,
      });
  }

  use(tools: Partial<Tools>): void {
    const { doing } = this;
    if ('tools' in doing) this.become({ ...doing, tools: { ...doing.tools, ...tools } });
  }

  inspect(isInspecting: boolean): void {
    if (isInspecting) this.pause();
    const { doing } = this;
    if ('isInspecting' in doing) this.become({ ...doing, isInspecting });
  }

  /** Call it once for each frame of the display. */
  advance(now: number): void {
    this.pausingOnError(() => this.runClock(now));
  }

  private get game(): Game | null {
    return 'game' in this.doing ? this.doing.game : null;
  }

  private get isRunning(): boolean {
    const { doing } = this;
    return doing.screen === 'playing' || (doing.screen === 'title' && !doing.isStuck);
  }

  /** Every change of state comes through here, so the builds that run are those that it shows. */
  private become(doing: Doing): void {
    this.doing = doing;
    const { frame, runners } = this.session;
    // A game that hovers about the limit must not start and stop a build at every tick.
    const isSmall = frame.population <= FEW * runners.size;
    this.session.runBoth(this.inspecting || this.tools.sideBySide || (this.tools.xRay && isSmall));
  }

  private watch(replay: Replay, fairTo: number | null): void {
    this.begin(Recording.of(replay), playing({ kind: 'playback', replay, fairTo }, this.tools));
  }

  /** `end` is the State at the end of the recording, to carry on from there. */
  private begin(recording: Recording, doing: Doing, end?: State): void {
    // This comes first, so that if it throws, the running game is as it was.
    const session = new Session(recording, this.session.build, end);
    this.tell('leave');
    this.session = session;
    this.become(doing);
    this.controls.forgetTaps();
    this.clock.stop();
    this.tell('cut');
  }

  private pausingOnError(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (this.doing.screen === 'title') this.become({ ...this.doing, isStuck: true });
      this.stopSeeking();
      this.controls.releaseAll();
      this.pause();
      this.onFault(error);
    }
  }

  private runClock(now: number): void {
    const speed = this.replay ? this.replaySpeed : 1;
    if (!this.isRewinding) this.rewoundTo = null;
    if (this.isRewinding) this.clock.advance(now, REWIND_SPEED, () => this.rewind());
    else if (this.destination !== null || !this.isRunning) this.clock.stop();
    else this.clock.advance(now, speed, () => this.isRunning && this.tick());

    const { destination, session } = this;
    if (destination === null) return;
    session.seek(destination, frameBudget());
    if (session.position === destination) this.stopSeeking();
    this.tell('cut');
  }

  private stopSeeking(): void {
    if ('game' in this.doing) this.become({ ...this.doing, destination: null });
  }

  private tick(): void {
    const { doing, session } = this;
    const input = this.controls.take();
    if (!('game' in doing)) {
      session.play(autopilot(session.frame));
    } else if (doing.game.kind === 'flight') {
      const game = flownFrom(doing.game, session.frame.tick);
      session.play(game.pilot === 'player' ? input : autopilot(session.frame));
      this.become({ ...doing, game });
    } else if (session.position < session.length) {
      session.follow();
    } else {
      this.pause();
      return;
    }
    this.tell('tick');
    if (session.ticksWithNoLives >= TICKS_TO_GAME_OVER) this.end();
  }

  private end(): void {
    if (this.screen === 'title') {
      this.showTitle();
    } else {
      const { tools, inspecting, ranked } = this;
      this.become({ screen: 'over', tools, isInspecting: inspecting, wasRanked: ranked });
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
