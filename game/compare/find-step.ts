/** Plays a game again, and its last tick a step at a time, to find where two sides first differ. */
import { type Input, unpackInput } from '../../shared/input.ts';
import type { State } from '../../shared/state.ts';
import { firstDifference } from './differences.ts';
import { STEPS, SteppableWorld, type WorldPair } from './steppable-world.ts';

/** The step that each side plays next. One waits while the other plays a step that it lacks. */
export type StepPair = readonly [string | null, string | null];

/**
 * Calls `describe` just after the step at which they part. It gives null if they do not part as they
 * did. The game is played from its start, since a save may lack the very thing that is at fault.
 */
export function atFirstStep<T>(
  parted: WorldPair,
  start: State,
  inputs: readonly number[],
  describe: (pair: WorldPair, turn: StepPair) => T,
): T | null {
  const pair = replay(parted, start, inputs.slice(0, -1));
  if (firstDifference(pair)) return null;
  const input: Input = unpackInput(inputs[inputs.length - 1]);
  let found: T | null = null;
  for (const turn of turns(...stepLists(pair))) {
    for (const [index, step] of turn.entries()) if (step) pair[index].play(input, step);
    // A difference that a later step undoes, as when two steps are harmlessly swapped, is not it.
    found = firstDifference(pair) ? (found ?? describe(pair, turn)) : null;
  }
  return found;
}

export function stepLists([a, b]: WorldPair): [string[], string[]] {
  return [Object.keys(STEPS[a.build]), Object.keys(STEPS[b.build])];
}

function replay([first, second]: WorldPair, start: State, inputs: readonly number[]): WorldPair {
  const { build, reloadedAfter } = second;
  const a = new SteppableWorld(first.build, start);
  for (const bits of inputs.slice(0, reloadedAfter ?? 0)) a.play(unpackInput(bits));
  const b = new SteppableWorld(build, reloadedAfter === null ? start : a.save(), reloadedAfter);
  for (const bits of inputs.slice(reloadedAfter ?? 0))
    for (const side of [a, b]) side.play(unpackInput(bits));
  return [a, b];
}

function* turns(a: string[], b: string[]): Generator<StepPair> {
  while (a.length > 0 || b.length > 0) {
    const [lacksA, lacksB] = [a[0] && !b.includes(a[0]), b[0] && !a.includes(b[0])];
    const next = (steps: string[]): string | null => steps.shift() ?? null;
    if (lacksA && !lacksB) yield [next(a), null];
    else if (lacksB && !lacksA) yield [null, next(b)];
    // Of two orders, one has moved a single step. It plays alone, here and where the other has it.
    else if (a[0] !== b[0] && a[1] === b[0]) yield [next(a), null];
    else if (a[0] !== b[0] && b[1] === a[0]) yield [null, next(b)];
    else yield [next(a), next(b)];
  }
}
