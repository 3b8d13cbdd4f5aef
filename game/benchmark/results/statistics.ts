/**
 * From samples to figures, and from figures to comparisons. Samples within a round share a heap and
 * a compiler's moods, so only rounds are independent, and every interval is taken over rounds.
 */
import { TICKS_PER_SECOND } from '../../../shared/tuning.ts';
import type { Measurement } from '../harness/job.ts';
import { type Figures, PERCENTILES } from './run-file.ts';

export const FRAME_MS = 1000 / TICKS_PER_SECOND;

export interface Estimate {
  readonly value: number;
  /** 95%. There is none from one round, or from rounds that the timer could not tell apart. */
  readonly interval: [number, number] | null;
}

export function summarise(rounds: readonly Measurement[]): Figures {
  const pooled = sorted(rounds.flatMap(({ samples }) => samples));
  const roundMeans = rounds.map(({ samples }) => mean(samples));
  const roundMedians = rounds.map(({ samples }) => median(samples));
  const [{ digest, parts }] = rounds;
  const meanParts = Object.keys(parts ?? {}).map((name) => [
    name,
    tidy(mean(rounds.map((round) => round.parts?.[name] ?? 0))),
  ]);
  return {
    mean: tidy(mean(roundMeans)),
    roundMeans: roundMeans.map(tidy),
    median: tidy(median(roundMedians)),
    interval: around(mean(roundMedians), [relative(roundMedians)]).interval,
    roundMedians: roundMedians.map(tidy),
    p99: tidy(percentile(pooled, 99)),
    spread: PERCENTILES.map((rank) => tidy(percentile(pooled, rank))),
    batch: Math.max(...rounds.map(({ batch }) => batch)),
    digest,
    ...(parts && { parts: Object.fromEntries(meanParts) }),
  };
}

/** The share of operations that took over a frame. A batch that took so long hides how many did. */
export function lateShare(rounds: readonly Measurement[]): number | undefined {
  const batches = rounds.flatMap(({ samples, batch }) => samples.map((ms) => ({ ms, batch })));
  const late = batches.filter(({ ms, batch }) => ms * batch > FRAME_MS);
  if (late.some(({ batch }) => batch > 1)) return undefined;
  return tidy(late.length / batches.reduce((sum, { batch }) => sum + batch, 0));
}

export function meanOf({ mean, roundMeans = [] }: Figures): Estimate {
  return around(mean, [relative(roundMeans)]);
}

/**
 * Two entries of one run. They ran back to back in each round, so whatever slowed the machine then
 * slowed both, and it cancels when the rounds are taken in pairs.
 */
export function pairedRatio(above: Figures, below: Figures): Estimate {
  const count = Math.min(above.roundMeans?.length ?? 0, below.roundMeans?.length ?? 0);
  const [a, b] = [above, below].map(({ roundMeans = [] }) => roundMeans.slice(0, count));
  if (count === 0) return { value: above.mean / below.mean, interval: null };
  const [overA, overB] = [relative(a), relative(b)];
  return around(mean(a) / mean(b), [overA.map((each, round) => each - overB[round])]);
}

/** The same entry in two runs, whose rounds have nothing in common. */
export function unpairedRatio(above: Figures, below: Figures): Estimate {
  const sources = [above, below].map(({ roundMeans = [] }) => relative(roundMeans));
  return around(above.mean / below.mean, sources);
}

/** Student's t, on a logarithmic scale since noise in timings multiplies. */
function around(value: number, sources: readonly (readonly number[])[]): Estimate {
  const fewest = Math.min(...sources.map(({ length }) => length));
  const error = Math.sqrt(sources.reduce((sum, each) => sum + variance(each) / each.length, 0));
  if (fewest < 2 || !(error > 1e-9)) return { value, interval: null };
  const factor = Math.exp(t95(fewest - 1) * error);
  return { value, interval: [tidy(value / factor), tidy(value * factor)] };
}

/** From 5 degrees of freedom, the series is within 1% of the true value. */
function t95(freedom: number): number {
  const series = 1.96 + 2.372 / freedom + 2.823 / freedom ** 2;
  return [12.706, 4.303, 3.182, 2.776][freedom - 1] ?? series;
}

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

function tidy(value: number): number {
  return Number(value.toPrecision(4));
}
