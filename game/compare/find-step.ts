/**
 * Finds which step (a rule such as `move`) made two game worlds differ. It plays their last tick
 * again, one step at a time, and compares the worlds after each step.
 */
import { type Input, unpackInput } from '../../shared/input.ts';
import type { State } from '../../shared/state.ts';
import { firstDifference } from './differences.ts';
import { STEPS, SteppableWorld, type WorldPair } from './steppable-world.ts';

/**
 * The name of the step (a rule such as `move`) that each of two worlds runs next. Null means that
 * this world runs nothing while the other world runs its step.
 */
export type StepPair = readonly [string | null, string | null];

/**
 * Plays a game again to find the step (a rule such as `move`) that made two worlds differ. Calls
 * the `describe` function just after that step, and returns its result. Returns null if the worlds
 * do not differ in the same tick as before. The game is played from `start`, and not from a recent
 * save, because the bug may be in the code that saves.
 */
export function atFirstDifferingStep<T>(
  original: WorldPair,
  start: State,
  inputs: readonly number[],
  describe: (pair: WorldPair, steps: StepPair) => T,
): T | null {
  const pair = replay(original, start, inputs.slice(0, -1));
  if (firstDifference(pair)) return null;
  const input: Input = unpackInput(inputs[inputs.length - 1]);
  let found: T | null = null;
  for (const steps of alignSteps(...stepLists(pair))) {
    for (const [index, step] of steps.entries()) if (step) pair[index].play(input, step);
    // If the worlds are equal again after this step, forget the earlier difference. That happens
    // when the two builds run two independent steps in the opposite order.
    found = firstDifference(pair) ? (found ?? describe(pair, steps)) : null;
  }
  return found;
}

export function stepLists([a, b]: WorldPair): [string[], string[]] {
  return [Object.keys(STEPS[a.build]), Object.keys(STEPS[b.build])];
}

/**
 * Creates two new worlds with the same builds as `first` and `second`, and plays the recorded
 * `inputs` in both.
 */
function replay([first, second]: WorldPair, start: State, inputs: readonly number[]): WorldPair {
  const { build, reloadedAfter } = second;
  const a = new SteppableWorld(first.build, start);
  for (const bits of inputs.slice(0, reloadedAfter ?? 0)) a.play(unpackInput(bits));
  const b = new SteppableWorld(build, reloadedAfter === null ? start : a.save(), reloadedAfter);
  for (const bits of inputs.slice(reloadedAfter ?? 0))
    for (const side of [a, b]) side.play(unpackInput(bits));
  return [a, b];
}

/**
 * Takes two lists of step names, and yields the pairs of steps to run together. If only one list
 * has a step, that step is paired with null. The lists may also be in a different order.
 */
function* alignSteps(a: string[], b: string[]): Generator<StepPair> {
  while (a.length > 0 || b.length > 0) {
    const [isOnlyInA, isOnlyInB] = [a[0] && !b.includes(a[0]), b[0] && !a.includes(b[0])];
    const next = (steps: string[]): string | null => steps.shift() ?? null;
    if (isOnlyInA && !isOnlyInB) yield [next(a), null];
    else if (isOnlyInB && !isOnlyInA) yield [null, next(b)];
    // If two neighbouring steps are in the opposite order in the two lists, run one step in only
    // one world. The other world runs that step later.
    else if (a[0] !== b[0] && a[1] === b[0]) yield [next(a), null];
    else if (a[0] !== b[0] && b[1] === a[0]) yield [null, next(b)];
    else yield [next(a), next(b)];
  }
}
