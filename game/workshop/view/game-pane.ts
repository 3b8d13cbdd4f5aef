/** Run: plays the student's game in the page, until the twins part or something goes wrong. */
import { TICKS_PER_SECOND } from '../../../shared/tuning.ts';
import { BUILD_NAMES } from '../../builds.ts';
import { Clock } from '../../site/clock.ts';
import { byId, setText, show } from '../../site/dom.ts';
import { warn } from '../../site/notices.ts';
import { takeUnfinished } from '../runner/page/crash-marker.ts';
import { Playthrough } from '../runner/page/playthrough.ts';
import { Failure, type Job, Sandbox } from '../runner/page/runner-client.ts';
import { runnerReady } from '../runner/page/start-runner.ts';
import type { GameScript } from '../runner/reply-schemas.ts';
import type { Desk } from './editor-panes.ts';
import { Field } from './game-field.ts';
import { Inspector } from './inspector.ts';
import { addToLog, clearLog } from './log.ts';
import { Verdict } from './run-status.ts';

const NEW_GAME: GameScript = { start: null, builds: BUILD_NAMES, inputs: [] };
const SKIP_TICKS = 10 * TICKS_PER_SECOND;
/** How long before its end a check's game is shown from. */
const RUN_UP_TICKS = 2 * TICKS_PER_SECOND;
const UNFINISHED =
  'The last Run or Check never ended: the page closed while your code was running. It may be stuck in a loop, or fill the memory, as a step does that keeps a large array in every tick. Your work is as you left it.';

export class Game {
  private readonly inspector = new Inspector();
  private readonly field = new Field({
    onPick: (id) => this.inspector.choose(id),
    onPause: () => this.togglePause(),
  });
  /** From then on, Run and Check need no network. It never rejects. */
  readonly ready: Promise<unknown> = Promise.all([runnerReady, this.field.ready]);
  private readonly verdict: Verdict;
  private readonly job: () => Job;
  private running = new AbortController();
  private game: Playthrough | null = null;
  /** The last game that stopped, up to where it did. */
  private wayBack: GameScript | null = null;

  constructor(desk: Desk, job: () => Job) {
    this.verdict = new Verdict(desk);
    this.job = job;
    const clicks = {
      pause: () => this.togglePause(),
      step: () => this.game?.pause().skip(1),
      skip: () => this.game?.skip(SKIP_TICKS),
      'run-back': () => this.wayBack && this.replay(this.wayBack, 0),
      'open-scene': () => desk.open({ path: 'game/scene.ts' }),
    };
    for (const [id, action] of Object.entries(clicks)) byId(id).addEventListener('click', action);
    takeUnfinished().then((isSo) => isSo && warn(UNFINISHED));
  }

  /** It resolves once the game has begun, or has failed to. */
  run(): Promise<void> {
    return new Promise((begun) => this.play(NEW_GAME, () => begun()).then(begun));
  }

  /** Shows a game that a check played, from shortly before its end. */
  watch(script: GameScript): void {
    this.replay(script, RUN_UP_TICKS);
    byId('game').scrollIntoView({ block: 'start' });
  }

  clear(): void {
    this.stop();
    this.verdict.clear();
    this.keepWayBack(null);
  }

  /** Hurries through all but the last ticks of a script, and pauses at its end. */
  private replay(script: GameScript, runUp: number): void {
    const { length } = script.inputs;
    // A check's game of a few ticks would be over before it was seen, so it waits for Step.
    const pauseAt = length < runUp / 4 ? 0 : length;
    this.play(script, (game) => game.pause(pauseAt).skip(length - runUp));
  }

  private playAgain(): void {
    this.play({ ...NEW_GAME, builds: this.game?.builds ?? BUILD_NAMES });
    this.field.focus();
  }

  private stop(): void {
    this.running.abort();
    this.game = null;
    this.field.show(null);
    this.inspector.clear();
    this.showButtons();
  }

  private async play(script: GameScript, prepare?: (game: Playthrough) => void): Promise<void> {
    this.stop();
    const running = new AbortController();
    this.running = running;
    const job = this.job();
    clearLog();
    this.verdict.starting(job.files);
    try {
      this.game = await Playthrough.start(new Sandbox(job, running.signal, addToLog), script);
      prepare?.(this.game);
      await this.follow(this.game, running.signal);
    } catch (error) {
      if (running.signal.aborted) return;
      running.abort();
      const ticks = error instanceof Failure ? error.fault.game?.inputs.length : undefined;
      if (this.game) this.keepWayBack(this.game.script(ticks));
      this.game = null;
      this.showButtons();
      this.verdict.stopped(error);
    }
  }

  /** It goes on after the game has halted, so that what is there can be inspected. */
  private async follow(game: Playthrough, signal: AbortSignal): Promise<never> {
    const { field, inspector } = this;
    const clock = new Clock();
    for (;;) {
      this.show(game, clock.fraction);
      const now = await new Promise(requestAnimationFrame);
      signal.throwIfAborted();
      field.readGamepads();
      let due = 0;
      clock.advance(now, game.isMoving ? 1 : 0, () => due++);
      for (const frame of await game.advance(due, () => field.takeInput(), inspector.id)) {
        field.absorb(frame);
      }
    }
  }

  private show(game: Playthrough, fraction: number): void {
    const { field, inspector } = this;
    const { frame, isMoving, started, latest } = game;
    const { shapes } = started;
    const markedId = inspector.id ?? latest.report?.entities[0]?.id ?? null;
    if (latest.report) field.showBoth(shapes, latest.report, markedId);
    else field.show({ shapes, frame, fraction: isMoving ? fraction : 1, markedId });
    this.verdict.show(game, {
      playOnWith(build) {
        game.playOnWith(build);
        field.focus();
      },
      playAgain: () => this.playAgain(),
    });
    inspector.show(game);
    this.showButtons();
    if (!isMoving && !game.isSkipping) this.keepWayBack(game.script());
  }

  private togglePause(): void {
    this.game?.pause(this.game.isPaused ? Infinity : 0);
    if (this.game?.isMoving) this.field.focus();
  }

  private showButtons(): void {
    const isHalted = this.game?.isHalted ?? true;
    for (const id of ['pause', 'step', 'skip']) byId(id).toggleAttribute('disabled', isHalted);
    byId('inspected').toggleAttribute('disabled', !this.game);
    setText(byId('pause'), this.game?.isPaused ? 'Resume' : 'Pause');
  }

  /** A game that stopped before its first tick leaves the last way back as it was. */
  private keepWayBack(script: GameScript | null): void {
    if (script?.inputs.length === 0) return;
    this.wayBack = script;
    show(byId('run-back'), script !== null);
    setText(byId('run-back'), `Run to tick ${script?.inputs.length}`);
  }
}
