/**
 * Finds which step (a rule such as `move`) made two game worlds differ. It plays their last tick
 * again, one step at a time, and compares the worlds after each step.
 */
import { type Input, unpackInput } from '../../shared/input.ts';
import type { State } from '../../shared/state.ts';
import { firstDifference } from './differences.ts';
import { STEPS, SteppableWorld, type WorldPair } from './steppable-world.ts';

/**
 * The name of the step (a rule such as `move`) that each of two copies of the game runs next. Null
 * means that this world runs nothing while the other world runs its step.
 */
export type StepPair = readonly [string | null, string | null];

/**
 * Replays a game to find the step (a rule such as `move`) that made two copies of the game differ.
 * Calls the `describe` function just after that step, and returns its result. Returns null if the
 * difference does not appear again in the same tick. The replay begins at `start`. It does not use
 * a recent save, because the bug may be in the code that saves.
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
    // If the two copies of the game are equal again after this step, forget the earlier difference.
    // A temporary difference is harmless. For example, one world may run steps A and B, while the
    // other runs B and then A with the same result.
    found = firstDifference(pair) ? (found ?? describe(pair, steps)) : null;
  }
  return found;
}

export function stepLists([a, b]: WorldPair): [string[], string[]] {
  return [Object.keys(STEPS[a.build]), Object.keys(STEPS[b.build])];
}

/**
 * Creates two new game worlds, and plays the recorded `inputs` in each. The new worlds use the same
 * versions of the game (records or ECS) as `first` and `second`.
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
 * Takes the step names of two game worlds, and yields pairs of steps to run together, one for each
 * world. A step that is in only one list is paired with null. The two lists do not have to be in
 * the same order.
 */
function* alignSteps(a: string[], b: string[]): Generator<StepPair> {
  while (a.length > 0 || b.length > 0) {
    const [isOnlyInA, isOnlyInB] = [a[0] && !b.includes(a[0]), b[0] && !a.includes(b[0])];
    const next = (steps: string[]): string | null => steps.shift() ?? null;
    if (isOnlyInA && !isOnlyInB) yield [next(a), null];
    else if (isOnlyInB && !isOnlyInA) yield [null, next(b)];
    // One list may have the steps A, B where the other list has B, A. In that case, run one of
    // these steps in only one world now. The other world will run the same step later.
    else if (a[0] !== b[0] && a[1] === b[0]) yield [next(a), null];
    else if (a[0] !== b[0] && b[1] === a[0]) yield [null, next(b)];
    else yield [next(a), next(b)];
  }
}
