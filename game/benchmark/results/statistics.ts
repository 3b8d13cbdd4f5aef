/**
 * Summarises measured times, and compares them. The benchmark repeats each measurement in several
 * rounds. Times from the same round are not independent, because they share one heap and the same
 * compiled code. So the uncertainty of a result (its confidence interval) is calculated from one
 * value per round.
 */
import { TICKS_PER_SECOND } from '../../../shared/tuning.ts';
import type { Measurement } from '../harness/job.ts';
import { type Figures, PERCENTILES } from './run-file.ts';

export const FRAME_MS = 1000 / TICKS_PER_SECOND;

export interface Estimate {
  readonly value: number;
  /**
   * The range that very probably contains the true value (a 95% confidence interval). It is null if
   * there was only one measurement, or if all the measurements were equal.
   */
  readonly interval: [number, number] | null;
}

/** Combines the repeated measurements of one benchmark entry into the statistics that are saved. */
export function summarise(rounds: readonly Measurement[]): Figures {
  const pooled = sorted(rounds.flatMap(({ samples }) => samples));
  const roundMeans = rounds.map(({ samples }) => mean(samples));
  const roundMedians = rounds.map(({ samples }) => median(samples));
  const [{ digest, parts }] = rounds;
  const meanParts = Object.keys(parts ?? {}).map((name) => [
    name,
    toFourDigits(mean(rounds.map((round) => round.parts?.[name] ?? 0))),
  ]);
  return {
    mean: toFourDigits(mean(roundMeans)),
    roundMeans: roundMeans.map(toFourDigits),
    median: toFourDigits(median(roundMedians)),
    interval: withInterval(mean(roundMedians), [relative(roundMedians)]).interval,
    roundMedians: roundMedians.map(toFourDigits),
    p99: toFourDigits(percentile(pooled, 99)),
    spread: PERCENTILES.map((rank) => toFourDigits(percentile(pooled, rank))),
    batch: Math.max(...rounds.map(({ batch }) => batch)),
    digest,
    ...(parts && { parts: Object.fromEntries(meanParts) }),
  };
}

/**
 * Returns the fraction of timed calls that took longer than one frame (16.7 ms). Sometimes several
 * calls are timed together as a batch. If a batch took longer than a frame, we cannot tell whether
 * any single call did, so the result is undefined.
 */
export function lateShare(rounds: readonly Measurement[]): number | undefined {
  const batches = rounds.flatMap(({ samples, batch }) => samples.map((ms) => ({ ms, batch })));
  const late = batches.filter(({ ms, batch }) => ms * batch > FRAME_MS);
  if (late.some(({ batch }) => batch > 1)) return undefined;
  return toFourDigits(late.length / batches.reduce((sum, { batch }) => sum + batch, 0));
}

/** Returns the mean of a benchmark result, with its 95% confidence interval. */
export function meanOf({ mean, roundMeans = [] }: Figures): Estimate {
  return withInterval(mean, [relative(roundMeans)]);
}

/**
 * Divides the mean of one result by the mean of another result from the same benchmark run. The
 * ratio's uncertainty (its confidence interval) comes from comparing measurements that were made at
 * almost the same time. A busy machine slows both measurements of such a pair, so the slowdown
 * cancels out.
 */
export function pairedRatio(numerator: Figures, denominator: Figures): Estimate {
  const count = Math.min(numerator.roundMeans?.length ?? 0, denominator.roundMeans?.length ?? 0);
  const [a, b] = [numerator, denominator].map(({ roundMeans = [] }) => roundMeans.slice(0, count));
  if (count === 0) return { value: numerator.mean / denominator.mean, interval: null };
  const [relativeA, relativeB] = [relative(a), relative(b)];
  return withInterval(mean(a) / mean(b), [relativeA.map((each, round) => each - relativeB[round])]);
}

/**
 * Divides one mean by another, for two results that were not measured at the same time. An example
 * is results from two different benchmark runs.
 */
export function unpairedRatio(numerator: Figures, denominator: Figures): Estimate {
  const sources = [numerator, denominator].map(({ roundMeans = [] }) => relative(roundMeans));
  return withInterval(numerator.mean / denominator.mean, sources);
}

/**
 * Returns `value` with the range that very probably contains the true value (a 95% confidence
 * interval, from Student's t distribution). The range goes from `value / factor` to `value *
 * factor`, because noise multiplies a time instead of adding to it. Each list in `sources` has one
 * measurement per round, scaled so that the list's mean is 1.
 */
function withInterval(value: number, sources: readonly (readonly number[])[]): Estimate {
  const fewest = Math.min(...sources.map(({ length }) => length));
  const error = Math.sqrt(sources.reduce((sum, each) => sum + variance(each) / each.length, 0));
  if (fewest < 2 || !(error > 1e-9)) return { value, interval: null };
  const factor = Math.exp(t95(fewest - 1) * error);
  return { value, interval: [toFourDigits(value / factor), toFourDigits(value * factor)] };
}

/**
 * Returns how many standard errors a 95% confidence interval extends on each side (the critical
 * value of Student's t). For up to 4 degrees of freedom, the value comes from a table. For more
 * degrees of freedom, a formula gives a value within 1% of the exact one.
 */
function t95(freedom: number): number {
  const series = 1.96 + 2.372 / freedom + 2.823 / freedom ** 2;
  return [12.706, 4.303, 3.182, 2.776][freedom - 1] ?? series;
}

/** Divides each value by the mean of all the values. */
function relative(values: readonly number[]): number[] {
  const centre = mean(values);
  return values.map((value) => value / centre);
}

function variance(values: readonly number[]): number {
  const centre = mean(values);
  return values.reduce((sum, value) => sum + (value - centre) ** 2, 0) / (values.length - 1);
}

function sorted(values: readonly number[]): Float64Array {
  return Float64Array.from(values).sort();
}

function percentile(ascending: Float64Array, rank: number): number {
  return ascending[Math.max(0, Math.ceil((rank * ascending.length) / 100) - 1)];
}

function median(values: readonly number[]): number {
  const ascending = sorted(values);
  return (ascending[(values.length - 1) >> 1] + ascending[values.length >> 1]) / 2;
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function toFourDigits(value: number): number {
  return Number(value.toPrecision(4));
}
