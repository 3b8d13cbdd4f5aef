/**
 * Finds the step that made two worlds differ. It plays their last tick again, and compares them
 * after each step.
 */
import { type Input, unpackInput } from '../../shared/input.ts';
import type { State } from '../../shared/state.ts';
import { firstDifference } from './differences.ts';
import { STEPS, SteppableWorld, type WorldPair } from './steppable-world.ts';

/** The step that each world runs next. A world with null waits while the other runs its step. */
export type StepPair = readonly [string | null, string | null];

/**
 * Calls `describe` just after the step that made the worlds differ, and returns its result. Returns
 * null if the difference does not appear again in the same tick. The replay begins at `start` and
 * not at a recent save, because the bug may be in the code that saves.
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
    // Forget a difference that a later step removes. For example, the worlds may run two steps in
    // opposite orders with the same result.
    found = firstDifference(pair) ? (found ?? describe(pair, steps)) : null;
  }
  return found;
}

export function stepLists([a, b]: WorldPair): [string[], string[]] {
  return [Object.keys(STEPS[a.build]), Object.keys(STEPS[b.build])];
}

/** Creates two new worlds like `first` and `second`, and plays `inputs` in each. */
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
 * Yields pairs of steps to run together, from two lists that may be in different orders. A step
 * that is in only one list is paired with null.
 */
function* alignSteps(a: string[], b: string[]): Generator<StepPair> {
  while (a.length > 0 || b.length > 0) {
    const [isOnlyInA, isOnlyInB] = [a[0] && !b.includes(a[0]), b[0] && !a.includes(b[0])];
    const next = (steps: string[]): string | null => steps.shift() ?? null;
    if (isOnlyInA && !isOnlyInB) yield [next(a), null];
    else if (isOnlyInB && !isOnlyInA) yield [null, next(b)];
    // If one list has A, B where the other has B, A, one world runs a step early and the other
    // catches up later.
    else if (a[0] !== b[0] && a[1] === b[0]) yield [next(a), null];
    else if (a[0] !== b[0] && b[1] === a[0]) yield [null, next(b)];
    else yield [next(a), next(b)];
  }
}
