/** The worker that runs the student's code. Each Run or Check has a new one. */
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
import { takeStrays } from './uncaught-errors.ts';
import { spyOn } from './watch-builds.ts';

const PROGRESS_MS = 200;

let modules: Modules;
let task: { readonly checks: Checks; readonly extras?: readonly object[] };
let run: Run;
/** The game that was played last in this call. */
let game: GameScript | null = null;
let toldAt = 0;

// A student's line may lie deep under a library's.
Error.stackTraceLimit = 40;

const note = answerCalls({
  /** Says whether it may run text. Browsers differ in what they throw when it may not. */
  arrive(): boolean {
    try {
      return Boolean(new Function(''));
    } catch {
      return false;
    }
  },
  /** Gives the titles of the task's checks. */
  load: (compiled: Record<string, Module>, checks: string) =>
    reply(async () => {
      modules = new Modules(compiled, { bitecs, chai, valibot });
      await spyOn(modules, tellProgress, (latest) => {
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
const flushLog = replaceConsole((logged) => note({ logged }));

function tellProgress(): void {
  if (performance.now() < toldAt + PROGRESS_MS) return;
  toldAt = performance.now();
  note({ logged: null });
}

async function reply(action: () => unknown): Promise<object> {
  game = null;
  const [outcome] = await Promise.allSettled([(async () => action())()]);
  // A stray error is the likelier cause of any other.
  const errors = await takeStrays();
  flushLog();
  if (outcome.status === 'rejected') errors.push(outcome.reason);
  else if (errors.length === 0) return { value: outcome.value, failure: null };

  const [error] = errors;
  const { message, trace } = modules.explain(error);
  // A State that is refused is no fault of the line that refused it.
  const isRefusal = error instanceof Error && error.name === 'InputError';
  const failure = { message, trace: isRefusal ? [] : trace, report: reportIn(error), game };
  return { value: null, failure };
}
