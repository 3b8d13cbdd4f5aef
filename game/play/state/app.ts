/**
 * Holds the game on screen and the page's state, with a method for each action that a player can
 * take. It does not use the DOM, so it can be tested in Node.
 */
import type { GameFile } from '../../../shared/formats/game-file.ts';
import type { GameOptions } from '../../../shared/formats/options.ts';
import type { Replay } from '../../../shared/formats/replay.ts';
import type { State } from '../../../shared/state.ts';
import { TICKS_PER_SECOND } from '../../../shared/tuning.ts';
import { autopilot } from '../../autopilot.ts';
import type { BuildName } from '../../builds.ts';
import { Recording } from '../../replay/recording.ts';
import { Clock, frameBudget } from '../../site/clock.ts';
import { Controls } from '../../site/controls/controls.ts';
import type { StoredGame } from '../storage/stored-data.ts';
import { SNAPSHOT_INTERVAL } from './history.ts';
// biome-ignore format: a plain list
import {
  afterTick, type Game, liveGame, NO_TOOLS, type PageState, type Pilot, paused, playing,
  type RankedUpTo, TITLE, type Tools, type UnrankedReason, unrankedReason,
} from './page-state.ts';
import { canBeKept, type PlayersGame } from './players-game.ts';
import { Session } from './session.ts';

/**
 * `beforeReplace` fires just before another game comes on screen. `discontinuity` fires when the
 * game jumps instead of advancing by one tick, as in a seek, a rewind or a new game.
 */
export type AppEvent = 'tick' | 'discontinuity' | 'beforeReplace' | 'pause' | 'gameOver';

/** After the last ship is lost, this delay lets the explosion finish and the last bullets hit. */
const TICKS_TO_GAME_OVER = 100;
const REWIND_SPEED = 2;
/** In a larger game, X-ray shows only the active build, because running both would be slow. */
const MAX_ENTITIES_FOR_BOTH = 2500;

export class App {
  readonly controls = new Controls();
  readonly playersGame: PlayersGame;
  session: Session;
  replaySpeed = 1;

  private page: PageState = TITLE;
  private readonly clock = new Clock();
  private readonly listeners: [AppEvent, () => void][] = [];
  private readonly demoOptions: () => GameOptions;
  private readonly onTickError: (error: unknown) => void;
  /** The tick that Rewind has reached, or null if the game is not rewinding. */
  private rewoundTo: number | null = null;
  /** How many more ticks Rewind must go back, even if its button has been released. */
  private ticksToRewind = 0;

  /** `onTickError` is called when a tick throws, after the game has been paused. */
  constructor(
    build: BuildName,
    playersGame: PlayersGame,
    demoOptions: () => GameOptions,
    onTickError: (error: unknown) => void,
  ) {
    this.playersGame = playersGame;
    this.demoOptions = demoOptions;
    this.onTickError = onTickError;
    this.session = new Session(new Recording({ options: demoOptions() }), build);
  }

  on(event: AppEvent, listener: () => void): void {
    this.listeners.push([event, listener]);
  }

  get screen(): PageState['screen'] {
    return this.page.screen;
  }

  get tools(): Tools {
    return 'tools' in this.page ? this.page.tools : NO_TOOLS;
  }

  /** The replay that the player is watching, or null in a live game. */
  get replay(): Replay | null {
    return this.game?.kind === 'playback' ? this.game.replay : null;
  }

  get onAutopilot(): boolean {
    return this.game?.kind === 'live' && this.game.pilot === 'autopilot';
  }

  get inspecting(): boolean {
    return 'isInspecting' in this.page && this.page.isInspecting;
  }

  /** The inspector and the game-over screen hide X-ray, because they need its space. */
  get showsXRay(): boolean {
    return this.tools.xRay && !this.inspecting && this.screen !== 'over';
  }

  get destination(): number | null {
    return 'destination' in this.page ? this.page.destination : null;
  }

  /** Why the current game cannot set a high score, or null if it can. */
  get unrankedReason(): UnrankedReason | null {
    return unrankedReason(this.rankedUpTo, this.session.frame.tick);
  }

  /** True if the game can set a high score when it continues from its latest tick. */
  get isRanked(): boolean {
    return typeof this.rankedUpTo === 'number';
  }

  /**
   * True if starting a classic game now would replace the player's game. While another game is on
   * screen, the player may have forgotten theirs, so a new game does not replace it.
   */
  get wouldReplacePlayersGame(): boolean {
    return this.playersGame.exists && (this.playersGame.isOnScreen || this.screen === 'title');
  }

  /** True if the player has stopped at an earlier tick of a game that they were playing. */
  get wouldEraseLaterTicks(): boolean {
    const isLookingBack = this.replay ? this.replayedEnd !== undefined : this.screen === 'paused';
    return isLookingBack && this.isInPast;
  }

  get canGoBack(): boolean {
    if (this.screen === 'title') return false;
    const { exists, isOnScreen } = this.playersGame;
    return this.replayedEnd !== undefined || this.wouldEraseLaterTicks || (exists && !isOnScreen);
  }

  /** True if the player is flying a game that could take the place of the player's game. */
  get canKeep(): boolean {
    const isFlown = this.game?.kind === 'live' && this.game.pilot === 'player';
    return isFlown && !this.playersGame.isOnScreen && !this.isInPast && canBeKept(this.session);
  }

  get isRewinding(): boolean {
    return 'tools' in this.page && (this.ticksToRewind > 0 || this.controls.isHeld('rewind'));
  }

  /** True if the player wants to see the playing field, so the Paused card must not cover it. */
  get isStudyingField(): boolean {
    const usesTool = this.inspecting || this.showsXRay || this.tools.sideBySide;
    return this.isRewinding || this.isInPast || usesTool || this.replay !== null;
  }

  get fraction(): number {
    return this.isRunning && !this.isRewinding ? this.clock.fraction : 1;
  }

  /**
   * The earliest tick that the player can go back to. A tick that is older than every snapshot is
   * reached by playing the recording from its start, which is too slow for a live swarm.
   */
  get earliest(): number {
    return this.replay || this.session.frame.mode === 'classic' ? 0 : this.session.earliest;
  }

  /** Returns the game on screen. On the title screen, the player's game comes before the demo. */
  toSave(): State {
    return this.gameBehindTitle()?.state ?? this.session.sim.save();
  }

  /** Like `toSave`, but returns the replay. */
  toReplay(): Replay {
    return this.gameBehindTitle()?.replay ?? this.replay ?? this.session.toReplay();
  }

  showTitle(): void {
    this.begin(new Recording({ options: this.demoOptions() }), TITLE);
  }

  start(options: GameOptions, pilot: Pilot = 'player'): void {
    const isAgreed = this.wouldReplacePlayersGame;
    this.begin(new Recording({ options }), playing(liveGame(0, pilot), this.tools));
    if (isAgreed) this.keep();
  }

  open(file: GameFile): void {
    if ('save' in file) {
      this.begin(new Recording({ state: file.save }), paused(liveGame('file'), this.tools));
    } else {
      const game: Game = { kind: 'playback', replay: file.replay, rankedUpTo: 'file' };
      this.begin(Recording.of(file.replay), playing(game, this.tools));
    }
  }

  /** Makes the game on screen the player's game, if it can be. */
  keep(): void {
    if (this.canKeep) this.playersGame.replaceWith(this.session, this.unrankedReason === null);
  }

  /**
   * Goes back to the latest tick of the game that the player is looking back at, or else to the
   * player's game. The game is then paused.
   */
  goBack(): void {
    const { replay, replayedEnd, rankedUpTo, tools } = this;
    if (replay && replayedEnd) {
      const page = paused(liveGame(rankedUpTo), tools);
      this.begin(Recording.of(replay), page, this.playersGame.isOnScreen, replayedEnd);
    } else if (this.wouldEraseLaterTicks) {
      this.seek(this.session.length);
    } else {
      this.resumePlayersGame();
    }
  }

  resumePlayersGame(): void {
    const stored = this.playersGame.read();
    if (!stored) return;
    const game = liveGame(stored.ranked ? stored.state.tick : 'unknown');
    this.begin(Recording.of(stored.replay), paused(game, this.tools), true, stored.state);
  }

  watchReplay(): void {
    if (this.screen === 'title') this.resumePlayersGame();
    const { game, session } = this;
    if (game?.kind === 'playback') {
      this.setPage(playing(game, this.tools, 0));
      return;
    }
    session.seek(session.length);
    const [replay, end] = [session.toReplay(), game ? session.sim.save() : undefined];
    const rankedUpTo = game?.rankedUpTo ?? 'unknown';
    const page = playing({ kind: 'playback', replay, end, rankedUpTo }, this.tools);
    this.begin(Recording.of(replay), page, this.playersGame.isOnScreen);
  }

  /** During a replay, this also turns the replay into a live game at the current tick. */
  setPilot(pilot: Pilot): void {
    const { page } = this;
    if ('game' in page) this.setPage({ ...page, game: liveGame(page.game.rankedUpTo, pilot) });
  }

  pause(): void {
    const { page } = this;
    if (page.screen !== 'playing') return;
    this.setPage(paused(page.game, page.tools, page.destination));
    this.playersGame.save();
    this.emit('pause');
  }

  unpause(): void {
    const { page, session } = this;
    if (!('game' in page)) return;
    const isAtEnd = this.replay && session.position === session.length;
    this.setPage(playing(page.game, page.tools, isAtEnd ? 0 : page.destination));
    this.controls.forgetTaps();
  }

  togglePause(): void {
    if (this.screen === 'playing') this.pause();
    else this.unpause();
  }

  /** Advances by one tick. In the past, it shows the recorded tick, so that nothing is erased. */
  stepOnce(): void {
    this.pause();
    if (this.screen === 'paused' && this.destination === null)
      this.pausingOnError(() => this.tick());
  }

  seek(position: number): void {
    const { page, session } = this;
    this.playersGame.save();
    const destination = Math.max(this.earliest, Math.min(position, session.length));
    if ('game' in page) this.setPage({ ...page, destination });
    else if (page.screen === 'over' && destination !== session.position)
      // The game has already ended once, so it must not set a second high score.
      this.setPage({
        ...paused(liveGame('rewound'), page.tools, destination),
        isInspecting: page.isInspecting,
      });
  }

  /** Call this when Rewind is pressed. Even a short click then rewinds the game by one second. */
  startRewind(): void {
    this.ticksToRewind = TICKS_PER_SECOND;
  }

  setTools(tools: Partial<Tools>): void {
    const { page } = this;
    if ('tools' in page) this.setPage({ ...page, tools: { ...page.tools, ...tools } });
  }

  /** Showing X-ray closes the inspector, because they use the same area of the page. */
  showXRay(xRay: boolean): void {
    this.setTools({ xRay });
    if (xRay) this.inspect(false);
  }

  inspect(isInspecting: boolean): void {
    if (isInspecting) this.pause();
    const { page } = this;
    if ('isInspecting' in page) this.setPage({ ...page, isInspecting });
  }

  /** Brings the game up to the time `now`. Call it once in each frame. */
  advance(now: number): void {
    this.pausingOnError(() => this.runClock(now));
  }

  private get game(): Game | null {
    return 'game' in this.page ? this.page.game : null;
  }

  private get replayedEnd(): State | undefined {
    return this.game?.kind === 'playback' ? this.game.end : undefined;
  }

  private get isInPast(): boolean {
    return this.session.position < this.session.length;
  }

  private get rankedUpTo(): RankedUpTo {
    return this.page.screen === 'over'
      ? this.page.rankedUpTo
      : (this.game?.rankedUpTo ?? 'unknown');
  }

  private get isRunning(): boolean {
    const { page } = this;
    return page.screen === 'playing' || (page.screen === 'title' && !page.hasFailed);
  }

  /** Changes the page's state, and runs the second build if a tool needs it. */
  private setPage(page: PageState): void {
    this.page = page;
    const { frame, runningBuilds } = this.session;
    // The limit doubles while both builds run. The population goes up and down, so with a fixed
    // limit the second build could start and stop again and again.
    const isSmall = frame.population <= MAX_ENTITIES_FOR_BOTH * runningBuilds.size;
    this.session.runBoth(this.inspecting || this.tools.sideBySide || (this.tools.xRay && isSmall));
    // A player who has no unfinished game gets the first one that they fly.
    if (!this.playersGame.exists && this.canKeep && !this.playersGame.read()) this.keep();
  }

  private gameBehindTitle(): StoredGame | null {
    return this.screen === 'title' ? this.playersGame.read() : null;
  }

  /**
   * Puts the game in `recording` on screen. To continue from the end of the recording, pass its
   * final State as `end`.
   */
  private begin(recording: Recording, page: PageState, isPlayersGame = false, end?: State): void {
    // The Session comes first, so that nothing has changed if its constructor throws.
    const session = new Session(recording, this.session.build, end);
    this.playersGame.save();
    this.playersGame.isOnScreen = isPlayersGame;
    this.emit('beforeReplace');
    this.session = session;
    this.ticksToRewind = 0;
    this.setPage(page);
    this.controls.forgetTaps();
    this.clock.stop();
    this.emit('discontinuity');
  }

  private pausingOnError(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (this.page.screen === 'title') this.setPage({ ...this.page, hasFailed: true });
      this.stopSeeking();
      this.ticksToRewind = 0;
      this.controls.releaseAll();
      this.pause();
      this.onTickError(error);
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
    this.emit('discontinuity');
  }

  private stopSeeking(): void {
    if ('game' in this.page) this.setPage({ ...this.page, destination: null });
  }

  private tick(): void {
    const { page, session } = this;
    const input = this.controls.take();
    if (!('game' in page)) {
      session.play(autopilot(session.frame));
    } else if (page.game.kind === 'live' && !(page.screen === 'paused' && this.isInPast)) {
      const game = afterTick(page.game, session.frame.tick);
      session.play(game.pilot === 'player' ? input : autopilot(session.frame));
      this.setPage({ ...page, game });
      this.playersGame.noteTick(session, this.unrankedReason === null);
    } else if (this.isInPast) {
      session.playRecordedTick();
    } else {
      this.pause();
      return;
    }
    this.emit('tick');
    if (session.ticksWithNoLives >= TICKS_TO_GAME_OVER) this.end();
  }

  private end(): void {
    if (this.screen === 'title') {
      this.showTitle();
    } else {
      const { tools, inspecting, rankedUpTo } = this;
      this.setPage({ screen: 'over', tools, isInspecting: inspecting, rankedUpTo });
      this.playersGame.noteGameOver();
      this.emit('gameOver');
    }
  }

  /**
   * Rewinds by one tick. A swarm shows only the ticks that have a snapshot, because any other tick
   * would be slow to simulate.
   */
  private rewind(): void {
    if (!this.isRewinding) return;
    this.ticksToRewind--;
    const stride = this.session.frame.mode === 'swarm' ? SNAPSHOT_INTERVAL.swarm : 1;
    const from = this.rewoundTo ?? this.destination ?? this.session.position;
    this.rewoundTo = Math.max(this.earliest, from - 1);
    this.seek(this.rewoundTo - (this.rewoundTo % stride));
  }

  private emit(event: AppEvent): void {
    for (const [wanted, listener] of this.listeners) if (wanted === event) listener();
  }
}
