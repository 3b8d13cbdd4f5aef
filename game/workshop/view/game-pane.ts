/**
 * The Run button. It plays both builds until they differ, an error is thrown or the game is over.
 */
import { TICKS_PER_SECOND } from '../../../shared/tuning.ts';
import { BUILD_NAMES } from '../../builds.ts';
import { Clock } from '../../site/clock.ts';
import { byId, setText, show } from '../../site/dom.ts';
import { warn } from '../../site/notices.ts';
import { currentTask, jobFor } from '../page-state.ts';
import type { Files } from '../project.ts';
import { takeCrashMarker } from '../runner/page/crash-marker.ts';
import { Playthrough } from '../runner/page/playthrough.ts';
import { Failure, RunnerClient } from '../runner/page/runner-client.ts';
import type { GameScript } from '../runner/reply-schemas.ts';
import * as editors from './editor-panes.ts';
import * as field from './game-field.ts';
import * as inspector from './inspector.ts';
import { addToLog, clearLog } from './log.ts';
import { showError, showStarting, showStatus } from './run-status.ts';

const NEW_GAME: GameScript = { start: null, builds: BUILD_NAMES, inputs: [] };
const SKIP_TICKS = 10 * TICKS_PER_SECOND;
/** "Watch it" replays this many ticks from the end of a failed check's game. */
const WATCHED_TICKS = 2 * TICKS_PER_SECOND;
const CRASHED =
  'The last Run or Check never ended, because the page crashed while your code was running. Look for code that fills the memory, such as a step that keeps a large array in every tick. Your stored work has been kept.';

let running = new AbortController();
let game: Playthrough | null = null;
/** The last game, up to the tick where it stopped, for the "Run to tick" button. */
let lastStopped: GameScript | null = null;

const clicks = {
  pause: togglePause,
  step: () => game?.pause().skip(1),
  skip: () => game?.skip(SKIP_TICKS),
  'run-to-tick': () => lastStopped && replay(lastStopped, 0),
  'open-scene': () => editors.open({ path: 'game/scene.ts' }),
};
for (const [id, action] of Object.entries(clicks)) byId(id).addEventListener('click', action);
const readGamepads = field.listenToInput(togglePause);
takeCrashMarker().then((hasCrashed) => hasCrashed && warn(CRASHED));

/** Starts a new game. The promise resolves when the game has started, or has failed to start. */
export function run(): Promise<void> {
  return new Promise((resolve) => play(NEW_GAME, () => resolve()).then(resolve));
}

/** Replays the end of a game that a check played. */
export function watch(script: GameScript): void {
  replay(script, WATCHED_TICKS);
  byId('game').scrollIntoView({ block: 'start' });
}

export function clear(): void {
  stop();
  setLastStopped(null);
}

/** Notes that the code has changed, if a game's result is on the screen. */
export function markOutdated(): void {
  show(byId('outdated'), byId('run-status').hasChildNodes());
}

/** Removes the game and its result, if the code has changed since it began. */
export function stopIfOutdated(): void {
  if (!byId('outdated').hidden) stop();
}

/** Fast-forwards a game, plays its last `watchedTicks` ticks at normal speed, and pauses. */
function replay(script: GameScript, watchedTicks: number): void {
  const { length } = script.inputs;
  // A very short game would end too fast to see, so pause at its start, for the Step button.
  const pauseAt = length < watchedTicks / 4 ? 0 : length;
  play(script, (started) => started.pause(pauseAt).skip(length - watchedTicks));
}

function playAgain(): void {
  play({ ...NEW_GAME, builds: game?.builds ?? BUILD_NAMES });
  field.focus();
}

function stop(): void {
  running.abort();
  game = null;
  field.showOne(null);
  inspector.clear();
  byId('run-status').replaceChildren();
  show(byId('outdated'), false);
  updateButtons();
}

async function play(script: GameScript, onStart?: (game: Playthrough) => void): Promise<void> {
  stop();
  running = new AbortController();
  const { signal } = running;
  const job = jobFor(currentTask);
  clearLog();
  showStarting();
  try {
    game = await Playthrough.start(new RunnerClient(job, signal, addToLog), script);
    onStart?.(game);
    await frameLoop(game, job.files, signal);
  } catch (error) {
    if (signal.aborted) return;
    running.abort();
    const ticks = error instanceof Failure ? error.details.game?.inputs.length : undefined;
    if (game) setLastStopped(game.script(ticks));
    game = null;
    updateButtons();
    showError(error, job.files);
  }
}

/**
 * Plays and draws until `signal` is aborted. The loop continues after the game has stopped, so that
 * entities can still be inspected.
 */
async function frameLoop(game: Playthrough, files: Files, signal: AbortSignal): Promise<never> {
  const clock = new Clock();
  for (;;) {
    draw(game, clock.fraction);
    showStatus(game, files, playAgain);
    const now = await new Promise(requestAnimationFrame);
    signal.throwIfAborted();
    readGamepads();
    let due = 0;
    clock.advance(now, game.isMoving ? 1 : 0, () => due++);
    const frames = await game.advance(due, field.takeInput, inspector.selectedId);
    for (const frame of frames) field.addEffects(frame);
  }
}

function draw(game: Playthrough, fraction: number): void {
  const { frame, isMoving, started, latest } = game;
  const { shapes } = started;
  const markedId = inspector.selectedId ?? latest.report?.entities[0]?.id ?? null;
  if (latest.report) field.showBoth(shapes, latest.report, markedId);
  else field.showOne({ shapes, frame, fraction: isMoving ? fraction : 1, markedId });
  inspector.show(game);
  updateButtons();
  if (!isMoving && !game.isSkipping) setLastStopped(game.script());
}

function togglePause(): void {
  game?.pause(game.isPaused ? Infinity : 0);
  if (game?.isMoving) field.focus();
}

function updateButtons(): void {
  const isHalted = game?.isHalted ?? true;
  for (const id of ['pause', 'step', 'skip']) byId(id).toggleAttribute('disabled', isHalted);
  byId('inspected').toggleAttribute('disabled', !game);
  setText(byId('pause'), game?.isPaused ? 'Resume' : 'Pause');
}

function setLastStopped(script: GameScript | null): void {
  if (script?.inputs.length === 0) return;
  lastStopped = script;
  show(byId('run-to-tick'), script !== null);
  setText(byId('run-to-tick'), `Run to tick ${script?.inputs.length}`);
}
