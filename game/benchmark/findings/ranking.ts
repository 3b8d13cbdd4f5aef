/**
 * Decides whether one result is really faster than another. All code that names a winner must use
 * these functions, because noise almost always makes two means differ.
 */
import type { Design } from '../catalogue.ts';
import { times } from '../results/format.ts';
import { type Figures, figuresOf, type Run } from '../results/run-file.ts';
import { type Estimate, pairedRatio } from '../results/statistics.ts';

/** With fewer rounds than this, an interval is missing, or too wide to show most differences. */
const ENOUGH_ROUNDS = 3;
/** An interval counts as wide if its high end is more than this many times its low end. */
const WIDE = 1.5;

const IN_A_SENTENCE: Readonly<Record<Design, string>> = {
  records: 'immutable records',
  ecs: 'the ECS',
  mutable: 'plain objects',
};

/** The pairs to compare, in order. The two builds come first. */
const PAIRS = [
  ['records', 'ecs'],
  ['mutable', 'records'],
  ['mutable', 'ecs'],
] as const;

/** Returns true if the ratio has an interval, and that interval does not include 1. */
export function isClear({ interval }: Estimate): boolean {
  return interval !== null && (interval[0] > 1 || interval[1] < 1);
}

/** Says how the two builds compare in one case at one size, and then how plain objects compare. */
export function rankingSentence(run: Run, caseName: string, size: number): string {
  const sentences = PAIRS.flatMap(([first, second]) => {
    const [a, b] = [first, second].map((design) => figuresOf(run, caseName, design, size));
    return a && b ? compared(IN_A_SENTENCE[first], a, IN_A_SENTENCE[second], b) : [];
  });
  if (sentences.length === 0) return 'Too few designs were measured to compare them.';
  return [...new Set(sentences)].map((text) => text[0].toUpperCase() + text.slice(1)).join(' ');
}

function compared(name: string, own: Figures, otherName: string, other: Figures): string {
  const ratio = pairedRatio(own, other);
  if (isClear(ratio)) {
    const [slower, faster] = ratio.value > 1 ? [name, otherName] : [otherName, name];
    const factor = times(Math.max(ratio.value, 1 / ratio.value));
    return `${slower} took ${factor === '1×' ? 'slightly longer than' : `${factor} as long as`} ${faster}.`;
  }
  const both = `${name} and ${otherName}`;
  const rounds = Math.min(own.roundMedians.length, other.roundMedians.length);
  if (rounds === 1) return 'there were too few rounds to say which design is faster.';
  if (!ratio.interval) return `${both} cannot be compared, because their ratio has no interval.`;
  if (rounds < ENOUGH_ROUNDS) return `there were too few rounds to compare ${both}.`;
  const isWide = ratio.interval[1] > WIDE * ratio.interval[0];
  return `${both} were too close to call${isWide ? ', because the timings varied too much' : ''}.`;
}
