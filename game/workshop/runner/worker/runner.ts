/**
 * The runner: the Web Worker that runs the student's code. Each Run or Check normally gets a new
 * one.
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
/** The last game played for the current request. It is sent with an error, for "Watch it". */
let game: GameScript | null = null;
let lastProgressAt = 0;
/** Errors from timer callbacks, and from promises that were not awaited. */
const uncaught: unknown[] = [];

self.addEventListener('error', (event) => {
  event.preventDefault();
  uncaught.push(event.error ?? event.message);
});
self.addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  uncaught.push(event.reason);
});

// A trace must reach the student's line even from deep inside a library.
Error.stackTraceLimit = 40;

const notify = answerCalls({
  /**
   * Returns false if the content security policy forbids `eval`. Any error counts, because each
   * browser throws a different one.
   */
  canEvaluate(): boolean {
    try {
      return Boolean(new Function(''));
    } catch {
      return false;
    }
  },
  /** Loads the student's code and the checks, and returns the checks' titles. */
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

/** Without this message, the page would mistake slow code for an endless loop. */
function reportProgress(): void {
  if (performance.now() < lastProgressAt + PROGRESS_MS) return;
  lastProgressAt = performance.now();
  notify({ logged: null });
}

/** Returns an action's value, or a description of the error that it caused. */
async function reply(action: () => unknown): Promise<object> {
  game = null;
  const [outcome] = await Promise.allSettled([(async () => action())()]);
  // Wait for two timers, so that no uncaught error is missed. Pending promise callbacks run during
  // the first, and the browser reports rejected promises during the second.
  for (let wait = 0; wait < 2; wait++) await new Promise((resolve) => setTimeout(resolve));
  // Uncaught errors come first, because one is often the cause of the action's own error.
  const errors = uncaught.splice(0);
  flushLog();
  if (outcome.status === 'rejected') errors.push(outcome.reason);
  else if (errors.length === 0) return { value: outcome.value, failure: null };

  const [error] = errors;
  const { message, trace } = modules.explain(error);
  // An InputError's trace would show only the code that validates a State, and not the mistake.
  const isInvalidState = error instanceof Error && error.name === 'InputError';
  const failure = { message, trace: isInvalidState ? [] : trace, report: reportIn(error), game };
  return { value: null, failure };
}
