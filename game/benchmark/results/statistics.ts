/**
 * Summarises measured times, and compares them. Times from one round are not independent, because
 * they share a heap and compiled code. So an interval is calculated from one value per round.
 */
import { TICKS_PER_SECOND } from '../../../shared/tuning.ts';
import type { Measurement } from '../harness/job.ts';
import { type Figures, PERCENTILES } from './run-file.ts';

export const FRAME_MS = 1000 / TICKS_PER_SECOND;

export interface Estimate {
  readonly value: number;
  /** The 95% interval. It is null if there was only one round, or if all the rounds were equal. */
  readonly interval: [number, number] | null;
}

/** Combines one entry's rounds into the figures that are saved. */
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
 * Returns the fraction of operations that took longer than a frame. The result is undefined if a
 * batch took that long, because we cannot tell whether any single operation did.
 */
export function lateShare(rounds: readonly Measurement[]): number | undefined {
  const batches = rounds.flatMap(({ samples, batch }) => samples.map((ms) => ({ ms, batch })));
  const late = batches.filter(({ ms, batch }) => ms * batch > FRAME_MS);
  if (late.some(({ batch }) => batch > 1)) return undefined;
  return toFourDigits(late.length / batches.reduce((sum, { batch }) => sum + batch, 0));
}

export function meanOf({ mean, roundMeans = [] }: Figures): Estimate {
  return withInterval(mean, [relative(roundMeans)]);
}

/**
 * Divides one mean by another from the same run. The interval comes from comparing them round by
 * round. A busy machine slows both measurements in a round, so the slowdown cancels out.
 */
export function pairedRatio(numerator: Figures, denominator: Figures): Estimate {
  const count = Math.min(numerator.roundMeans?.length ?? 0, denominator.roundMeans?.length ?? 0);
  const [a, b] = [numerator, denominator].map(({ roundMeans = [] }) => roundMeans.slice(0, count));
  if (count === 0) return { value: numerator.mean / denominator.mean, interval: null };
  const [relativeA, relativeB] = [relative(a), relative(b)];
  return withInterval(mean(a) / mean(b), [relativeA.map((each, round) => each - relativeB[round])]);
}

/** Divides one mean by another that was not measured with it, such as one from a different run. */
export function unpairedRatio(numerator: Figures, denominator: Figures): Estimate {
  const sources = [numerator, denominator].map(({ roundMeans = [] }) => relative(roundMeans));
  return withInterval(numerator.mean / denominator.mean, sources);
}

/**
 * Returns `value` with its 95% interval, from Student's t distribution. The interval goes from
 * `value / factor` to `value * factor`, because noise multiplies a time instead of adding to it.
 * Each list in `sources` has one measurement per round, scaled so that its mean is 1.
 */
function withInterval(value: number, sources: readonly (readonly number[])[]): Estimate {
  const fewest = Math.min(...sources.map(({ length }) => length));
  const error = Math.sqrt(sources.reduce((sum, each) => sum + variance(each) / each.length, 0));
  if (fewest < 2 || !(error > 1e-9)) return { value, interval: null };
  const factor = Math.exp(t95(fewest - 1) * error);
  return { value, interval: [toFourDigits(value / factor), toFourDigits(value * factor)] };
}

/**
 * Returns how many standard errors a 95% interval extends on each side (the critical value of
 * Student's t). Above 4 degrees of freedom, a formula gives it to within 1%.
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
