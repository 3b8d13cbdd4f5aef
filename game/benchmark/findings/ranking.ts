/**
 * Decides whether one benchmark result is really faster than another. All code that names a winner
 * must use these functions. Comparing two means is not enough, because random noise almost always
 * makes them differ.
 */
import { DESIGN_LABELS, DESIGN_NAMES, type Design } from '../catalogue.ts';
import { figuresOf, type Run } from '../results/run-file.ts';
import { type Estimate, pairedRatio } from '../results/statistics.ts';

/**
 * Takes the ratio of two times, and returns true if one time is clearly shorter. The ratio's
 * `interval` is the range that very probably contains the true ratio (a 95% confidence interval).
 * If that range includes 1, the times could be equal, so the result is false. The result is also
 * false if there is no interval.
 */
export function isClear({ interval }: Estimate): boolean {
  return interval !== null && (interval[0] > 1 || interval[1] < 1);
}

/**
 * Returns true if `design` clearly took less time than `other` in this benchmark run. Returns false
 * if either result is missing.
 */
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

/**
 * Returns a sentence that ranks immutable records, plain objects and the ECS by speed, for one
 * benchmark case at one size.
 */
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
