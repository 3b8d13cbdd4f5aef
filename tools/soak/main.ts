/** `npm run soak [-- --ticks 10m --minutes 10]`: looks for divergence and for memory growth. */
import { parseArgs } from 'node:util';
import { clearProgress, showProgress } from '../../game/cli/progress.ts';
import { grouped } from '../../shared/formats/check.ts';
import { parseCount } from '../../shared/formats/options.ts';
import { visit } from '../visit.ts';
import { soakPage } from './browser.ts';
import { soakGame } from './lockstep.ts';

const MOST_GROWTH = 1.25;

const { values } = parseArgs({
  options: {
    ticks: { type: 'string', default: '10m' },
    minutes: { type: 'string', default: '10' },
  },
});
const ticks = parseCount(values.ticks, '--ticks', 100_000, 1e10);
const minutes = parseCount(values.minutes, '--minutes', 1, 1440);
const problems: string[] = [];
// PowerShell drops what follows a bare --, and the long run would then start without a word.
console.log(
  `Playing ${grouped(ticks)} ticks, and then ${minutes} minutes in Chromium. For less: npm run soak '--' --ticks 1m --minutes 2`,
);

/** The first third is left out, while code is compiled and pools fill. */
function reportGrowth(what: string, series: readonly number[]): void {
  const [early, late] = [series[Math.floor(series.length / 3)], series[series.length - 1]];
  console.log(
    `${what}: ${Number(early.toFixed(1))} a third of the way in, ${Number(late.toFixed(1))} at the end.`,
  );
  if (late > early * MOST_GROWTH) problems.push(`${what} grew.`);
}

function heapMegabytes(): number {
  if (!globalThis.gc) throw new Error('Run this with --expose-gc, as "npm run soak" does.');
  globalThis.gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

const tally = { ticks: 0, swaps: 0, saves: 0, rewinds: 0 };
const heaps: number[] = [];
while (tally.ticks < ticks && problems.length < 20) {
  const seed = heaps.length + 1;
  try {
    soakGame(seed, ticks - tally.ticks, tally);
  } catch (error) {
    problems.push(`Seed ${seed}: ${(error as Error).message}`);
  }
  heaps.push(heapMegabytes());
  showProgress('lockstep', tally.ticks, ticks);
}
clearProgress();
const counts = Object.entries(tally).map(([name, count]) => `${grouped(count)} ${name}`);
console.log(`${heaps.length} seeds: ${counts.join(', ')}, ${problems.length} divergences.`);
reportGrowth('Node heap, in MB', heaps);

console.log(`Playing in Chromium for ${minutes} minutes…`);
const footprints = await visit('', (page) => soakPage(page, minutes, problems));
for (const key of ['heapMegabytes', 'nodes', 'listeners'] as const) {
  reportGrowth(
    `Page ${key}, over ${footprints.length} laps`,
    footprints.map((footprint) => footprint[key]),
  );
}

console.log(problems.join('\n') || 'No divergence and no growth.');
process.exitCode = problems.length > 0 ? 1 : 0;
