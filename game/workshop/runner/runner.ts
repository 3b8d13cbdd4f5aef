/** The worker that runs the student's code. Each Run or Check has a new one. */
import * as bitecs from 'bitecs';
import * as chai from 'chai';
import * as valibot from 'valibot';
import type { Input } from '../../../shared/input.ts';
import type { BuildName } from '../../builds.ts';
import { answerCalls } from '../calls.ts';
import type { Module } from '../compiler/compile.ts';
import type { Checks } from '../project.ts';
import { Modules } from './modules.ts';
import { MOST_LOGGED, type Reply } from './replies.ts';
import { Twins } from './twins.ts';

let modules: Modules;
let task: { readonly checks: Checks; readonly extras?: readonly object[] };
let twins: Twins;

const logged: string[] = [];
console.log = (...values: unknown[]) => {
  logged.push(
    values
      .map((value) => (typeof value === 'string' ? value : chai.util.inspect(value, false, 4)))
      .join(' '),
  );
  if (logged.length > MOST_LOGGED) logged.shift();
};

async function reply(action: () => unknown): Promise<Reply> {
  try {
    return { value: await action(), failure: null, logged: logged.splice(0) };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    // A State that is refused is no fault of the line that refused it.
    const trace = error instanceof Error && error.name === 'InputError' ? [] : modules.trace(error);
    const failure = { message, trace, isForbidden: isEvalForbidden() };
    return { value: null, failure, logged: logged.splice(0) };
  }
}

/** Browsers differ in what they throw when a content security policy is in the way. */
function isEvalForbidden(): boolean {
  try {
    return !new Function('');
  } catch {
    return true;
  }
}

answerCalls({
  arrive() {},
  /** Gives the titles of the task's checks. */
  load: (compiled: Record<string, Module>, checks: string) =>
    reply(() => {
      modules = new Modules(compiled, { bitecs, chai, valibot });
      task = modules.load(checks);
      return Object.keys(task.checks);
    }),
  check: (title: string) => reply(async () => void (await task.checks[title]())),
  start: () =>
    reply(() => {
      twins = new Twins(modules, task.extras ?? []);
      const { SHAPES } = modules.load<{ SHAPES: unknown }>('shared/shapes.ts');
      return { shapes: SHAPES, refusal: twins.refusal };
    }),
  play: (inputs: (Input | null)[], alone: BuildName | null) =>
    reply(() => twins.play(inputs, alone)),
});
