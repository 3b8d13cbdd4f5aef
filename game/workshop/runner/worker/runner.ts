/** The runner: the Web Worker that runs the student's code. Each Run or Check starts a new runner. */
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
/** The last game that was played during the current call. After an error, the page can replay it. */
let game: GameScript | null = null;
let lastProgressAt = 0;
/** Errors that no code caught, for example from a timer or from a promise that nothing awaited. */
const uncaught: unknown[] = [];

self.addEventListener('error', (event) => {
  event.preventDefault();
  uncaught.push(event.error ?? event.message);
});
self.addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  uncaught.push(event.reason);
});

// Keep long stack traces, because the student's line may be many calls below a library's code.
Error.stackTraceLimit = 40;

const notify = answerCalls({
  /** Returns false if the content security policy forbids eval. Each browser throws a different error. */
  canEvaluate(): boolean {
    try {
      return Boolean(new Function(''));
    } catch {
      return false;
    }
  },
  /** Loads the student's code and the task's checks, and returns the titles of the checks. */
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

/** Tells the page that ticks are still finishing, so that it does not treat slow code as stuck. */
function reportProgress(): void {
  if (performance.now() < lastProgressAt + PROGRESS_MS) return;
  lastProgressAt = performance.now();
  notify({ logged: null });
}

/** Runs an action, and returns either its value or a description of the error that it caused. */
async function reply(action: () => unknown): Promise<object> {
  game = null;
  const [outcome] = await Promise.allSettled([(async () => action())()]);
  // Wait twice: once for pending promises to run, and once for the browser to report rejections.
  for (let wait = 0; wait < 2; wait++) await new Promise((resolve) => setTimeout(resolve));
  // Put uncaught errors first, because they are often the cause of the action's own error.
  const errors = uncaught.splice(0);
  flushLog();
  if (outcome.status === 'rejected') errors.push(outcome.reason);
  else if (errors.length === 0) return { value: outcome.value, failure: null };

  const [error] = errors;
  const { message, trace } = modules.explain(error);
  // An InputError means that a game state was invalid. Its stack trace would only point at the
  // validation code, so leave the trace out.
  const isInvalidState = error instanceof Error && error.name === 'InputError';
  const failure = { message, trace: isInvalidState ? [] : trace, report: reportIn(error), game };
  return { value: null, failure };
}
