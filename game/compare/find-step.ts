/** Finds the step that made two worlds differ, by replaying their last tick one step at a time. */
import { type Input, unpackInput } from '../../shared/input.ts';
import type { State } from '../../shared/state.ts';
import { firstDifference } from './differences.ts';
import { STEPS, SteppableWorld, type WorldPair } from './steppable-world.ts';

/** The step that each of two worlds runs next. Null means that a world waits for the other. */
export type StepPair = readonly [string | null, string | null];

/**
 * Replays a game in which two worlds came to differ, calls `describe` just after the step that
 * caused the difference, and returns its result. Returns null if the difference does not happen
 * again in the same tick. The replay begins at `start` rather than at a recent save, because the
 * bug may be that the save leaves something out.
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
    // Ignore a difference that a later step removes, as happens when two independent steps are
    // swapped in one build.
    found = firstDifference(pair) ? (found ?? describe(pair, steps)) : null;
  }
  return found;
}

export function stepLists([a, b]: WorldPair): [string[], string[]] {
  return [Object.keys(STEPS[a.build]), Object.keys(STEPS[b.build])];
}

/** Creates two new worlds like the given pair, and plays `inputs` in both. */
function replay([first, second]: WorldPair, start: State, inputs: readonly number[]): WorldPair {
  const { build, reloadedAfter } = second;
  const a = new SteppableWorld(first.build, start);
  for (const bits of inputs.slice(0, reloadedAfter ?? 0)) a.play(unpackInput(bits));
  const b = new SteppableWorld(build, reloadedAfter === null ? start : a.save(), reloadedAfter);
  for (const bits of inputs.slice(reloadedAfter ?? 0))
    for (const side of [a, b]) side.play(unpackInput(bits));
  return [a, b];
}

/** Pairs up the steps of two lists, allowing for steps that one list lacks or has elsewhere. */
function* alignSteps(a: string[], b: string[]): Generator<StepPair> {
  while (a.length > 0 || b.length > 0) {
    const [isOnlyInA, isOnlyInB] = [a[0] && !b.includes(a[0]), b[0] && !a.includes(b[0])];
    const next = (steps: string[]): string | null => steps.shift() ?? null;
    if (isOnlyInA && !isOnlyInB) yield [next(a), null];
    else if (isOnlyInB && !isOnlyInA) yield [null, next(b)];
    // If a step is at a different position in the two lists, each world runs that step by itself.
    else if (a[0] !== b[0] && a[1] === b[0]) yield [next(a), null];
    else if (a[0] !== b[0] && b[1] === a[0]) yield [null, next(b)];
    else yield [next(a), next(b)];
  }
}
