/**
 * Decides whether one benchmark entry was faster than another. Everything that names a winner asks
 * this file, because two means almost always differ, even when the difference is only noise.
 */
import { DESIGN_LABELS, DESIGN_NAMES, type Design } from '../catalogue.ts';
import { figuresOf, type Run } from '../results/run-file.ts';
import { type Estimate, pairedRatio } from '../results/statistics.ts';

/**
 * Returns true if a ratio of two times shows which one is shorter. If the ratio's 95% interval
 * includes 1, or it has no interval, the comparison is "too close to call".
 */
export function isClear({ interval }: Estimate): boolean {
  return interval !== null && (interval[0] > 1 || interval[1] < 1);
}

/** Returns true if the run has both designs, and shows clearly that `design` took less time. */
export function isFaster(
  run: Run,
  caseName: string,
  size: number,
  design: Design,
  other: Design,
): boolean {
  const [own, others] = [design, other].map((entry) => figuresOf(run, caseName, entry, size));
  if (!own || !others) return false;
  const ratio = pairedRatio(own, others);
  return ratio.value < 1 && isClear(ratio);
}

/** Returns one sentence that says how the three designs compare in one case at one size. */
export function rankingSentence(run: Run, caseName: string, size: number): string {
  const measured = DESIGN_NAMES.filter((design) => figuresOf(run, caseName, design, size));
  if (measured.length < 2) return 'Too few designs were measured to compare them.';
  const wins = measured.flatMap((winner) =>
    measured
      .filter((loser) => isFaster(run, caseName, size, winner, loser))
      .map((loser) => [DESIGN_LABELS[winner], DESIGN_LABELS[loser]]),
  );
  if (wins.length === 0) return 'Which design is fastest is too close to call.';

  const labels = measured.map((design) => DESIGN_LABELS[design]);
  const fastest = labels.find((label) => wins.filter(([winner]) => winner === label).length === 2);
  const slowest = labels.find((label) => wins.filter(([, loser]) => loser === label).length === 2);
  if (fastest && slowest) {
    const middle = labels.find((label) => label !== fastest && label !== slowest);
    return `The fastest design was ${fastest}, followed by ${middle} and then ${slowest}.`;
  }
  const rest = 'and the other two were too close to call.';
  if (fastest) return `The fastest design was ${fastest}, ${rest}`;
  if (slowest) return `The slowest design was ${slowest}, ${rest}`;
  const results = wins.map(([winner, loser]) => `${winner} took less time than ${loser}`);
  return `The only clear result is that ${results.join(' and ')}.`;
}
