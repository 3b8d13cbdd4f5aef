/**
 * The runner, which is the Web Worker that runs the student's code. Normally, each click on the Run
 * or Check button starts a new runner.
 */
import * as bitecs from 'bitecs';
import * as chai from 'chai';
import * as valibot from 'valibot';
import { answerCalls } from '../../../site/worker-rpc.ts';
import type { Checks } from '../../project.ts';
import type { Module } from '../compiled-module.ts';
import type { GameScript } from '../reply-schemas.ts';
import { replaceConsole } from './console.ts';
import { Modules } from './module-loader.ts';
import { type Run, reportIn, startRun } from './run-game.ts';
import { watchBuilds } from './watch-builds.ts';

const PROGRESS_MS = 200;

let modules: Modules;
let task: { readonly checks: Checks; readonly extras?: readonly object[] };
let run: Run;
/**
 * The last game that was played while answering the page's current request. If an error happens,
 * this is sent to the page, so that the student can watch a replay.
 */
let game: GameScript | null = null;
let lastProgressAt = 0;
/** Uncaught errors, such as an error in a timer callback or in a promise that was not awaited. */
const uncaught: unknown[] = [];

self.addEventListener('error', (event) => {
  event.preventDefault();
  uncaught.push(event.error ?? event.message);
});
self.addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  uncaught.push(event.reason);
});

// Keep long stack traces. An error may be thrown deep inside a library, and the trace must still
// include the student's line.
Error.stackTraceLimit = 40;

const notify = answerCalls({
  /**
   * Returns false if the web server's security rules (its content security policy) forbid `eval`.
   * Any error counts as a refusal, because each browser throws a different error.
   */
  canEvaluate(): boolean {
    try {
      return Boolean(new Function(''));
    } catch {
      return false;
    }
  },
  /** Loads the student's code and the task's checks (its tests). Returns the checks' titles. */
  load: (compiled: Record<string, Module>, checks: string) =>
    reply(async () => {
      modules = new Modules(compiled, { bitecs, chai, valibot });
      await watchBuilds(modules, reportProgress, (latest) => {
        game = latest;
      });
      task = await modules.load(checks);
      return Object.keys(task.checks);
    }),
  check: (title: string) => reply(async () => void (await task.checks[title]())),
  start: (script: GameScript) =>
    reply(async () => {
      run = await startRun(modules, script, task.extras ?? []);
      return run.started;
    }),
  play: (...args: Parameters<Run['play']>) => reply(() => run.play(...args)),
});
const flushLog = replaceConsole((logged) => notify({ logged }));

/**
 * Tells the page that the game is still advancing. Without this message, the page would mistake
 * slow code for an endless loop.
 */
function reportProgress(): void {
  if (performance.now() < lastProgressAt + PROGRESS_MS) return;
  lastProgressAt = performance.now();
  notify({ logged: null });
}

/** Runs an action, and returns either its value or a description of the error that it caused. */
async function reply(action: () => unknown): Promise<object> {
  game = null;
  const [outcome] = await Promise.allSettled([(async () => action())()]);
  // Wait for two timers, so that no uncaught error is missed. During the first wait, pending
  // promise callbacks run. During the second, the browser reports promises that were rejected.
  for (let wait = 0; wait < 2; wait++) await new Promise((resolve) => setTimeout(resolve));
  // Put uncaught errors first in the list. If the `action` function threw an error too, an uncaught
  // error is often the real cause.
  const errors = uncaught.splice(0);
  flushLog();
  if (outcome.status === 'rejected') errors.push(outcome.reason);
  else if (errors.length === 0) return { value: outcome.value, failure: null };

  const [error] = errors;
  const { message, trace } = modules.explain(error);
  // Leave out the stack trace of an InputError, which means that a game state was invalid. The
  // trace would show only the validation code, and not the student's mistake.
  const isInvalidState = error instanceof Error && error.name === 'InputError';
  const failure = { message, trace: isInvalidState ? [] : trace, report: reportIn(error), game };
  return { value: null, failure };
}
