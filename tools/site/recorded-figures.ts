/**
 * Fills placeholders such as `{{time swarm ecs 10000}}` in the lessons, the docs and the benchmark
 * page from the recorded runs, so that the text always matches them.
 */
import { readFileSync } from 'node:fs';
import {
  CLASSIC,
  casesNamed,
  FIXED_ENTITIES,
  REPLACED,
  WORKLOADS,
} from '../../game/benchmark/catalogue.ts';
import { barChart } from '../../game/benchmark/findings/chart.ts';
import { isClear } from '../../game/benchmark/findings/ranking.ts';
import { amount, engineName, rounded, span, times } from '../../game/benchmark/results/format.ts';
import {
  type Figures,
  figuresOf,
  type Run,
  readRun,
  sizesOf,
} from '../../game/benchmark/results/run-file.ts';
import {
  type Estimate,
  pairedRatio,
  unpairedRatio,
} from '../../game/benchmark/results/statistics.ts';
import { featureLines, featureSizes } from './feature-changes.ts';

/** Chromium is the default, because the game runs in a browser. */
export const ENGINES = ['chromium', 'node', 'firefox', 'jsc'] as const;

export function recorded(name: string): Run {
  return readRun(readFileSync(`game/benchmark/recorded/${name}.json`));
}

/** Throws if the result is missing, so that a page cannot show a number that was never measured. */
export function required(run: Run, name: string, entry: string, size: number): Figures {
  const figures = figuresOf(run, name, entry, size);
  if (!figures) throw new Error(`The recorded run has no ${name}, ${entry}, ${size}.`);
  return figures;
}

/** Returns the chart that is at the top of the benchmark page and in the README. */
export function headlineChart(): string {
  return barChart(recorded('chromium'), [
    ['classic', CLASSIC],
    ['swarm', 10_000],
    ['swarm', 100_000],
  ]);
}

export function markdownTable([headings, ...rows]: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

/** Returns the mean time for one entity, in nanoseconds, to two significant digits. */
export function each(run: Run, name: string, entry: string, size: number): number {
  const entities = name === 'queries' ? REPLACED : name === 'kinds' ? FIXED_ENTITIES : size;
  return Number(((required(run, name, entry, size).mean * 1e6) / entities).toPrecision(2));
}

function ratioIn(run: Run, ...[name, entry, baseline, size]: string[]): Estimate {
  return pairedRatio(required(run, name, entry, +size), required(run, name, baseline, +size));
}

function quoted(ratio: Estimate): string {
  return `${times(ratio.value)}${isClear(ratio) ? '' : ' (too close to call)'}`;
}

/** One case at one size in one run. */
type Cell = readonly [run: Run, name: string, size: number];

/** Lists every recorded test of whole ticks. */
export function wholeTicks(): Cell[] {
  const names = ['classic', ...WORKLOADS.map(({ name }) => name)];
  return ENGINES.map(recorded).flatMap((run) =>
    names.flatMap((name) => sizesOf(run, name).map((size): Cell => [run, name, size])),
  );
}

/** Returns the faster of two entries, or 'close' if it is too close to call. */
export function winner([run, name, size]: Cell, entry: string, other: string): string {
  const ratio = ratioIn(run, name, entry, other, String(size));
  if (!isClear(ratio)) return 'close';
  return ratio.value < 1 ? entry : other;
}

const [KINDS] = casesNamed('kinds');
/** The sizes of the `kinds` case that were recorded in every engine. */
const KIND_COUNTS = [1, 4, 5, 64];

/** Returns each entry's time for one entity, at each of `KIND_COUNTS`. */
function kindsIn(run: Run): Record<string, number[]> {
  return Object.fromEntries(
    KINDS.entries.map(({ name }) => [
      name,
      KIND_COUNTS.map((kinds) => each(run, 'kinds', name, kinds)),
    ]),
  );
}

/** One function for each type of placeholder. It receives the run, and the other words. */
const FACTS: Readonly<Record<string, (run: Run, ...words: string[]) => string>> = {
  time: (run, name, entry, size) => amount(required(run, name, entry, +size).mean),
  bytes: (run, name, entry, size) => amount(required(run, name, entry, +size).mean, 'bytes'),
  each: (run, name, entry, size) => amount(each(run, name, entry, +size) / 1e6),
  ratio: (run, ...words) => quoted(ratioIn(run, ...words)),
  // Calculates the same ratio in each JavaScript engine, and shows the lowest and highest values.
  ratios: (_, ...words) =>
    span(
      ENGINES.map((engine) => ratioIn(recorded(engine), ...words).value),
      times,
    ),
  // Shows how a time grows with size: the time at size `to`, divided by the time at size `from`.
  growth: (run, name, entry, from, to) =>
    quoted(unpairedRatio(required(run, name, entry, +to), required(run, name, entry, +from))),
  'tick-tests': () => String(wholeTicks().length),
  wins: (_, entry, other) =>
    String(wholeTicks().filter((cell) => winner(cell, entry, other) === entry).length),
  machine: ({ machine }) => machine,
  // Inserts a Markdown file from game/benchmark/findings/, and fills in that file's placeholders.
  text: (_, name) =>
    readFileSync(`game/benchmark/findings/${name}.md`, 'utf8')
      .trim()
      .replace(/\{\{(.+?)\}\}/g, (_, request: string) => fact(request)),
  'kinds-table': (run) =>
    markdownTable([
      ['Kinds', ...KIND_COUNTS.map(String)],
      ...Object.entries(kindsIn(run)).map(([name, ns]) => [`\`${name}\``, ...ns.map(rounded)]),
    ]),
  'kinds-json': () =>
    JSON.stringify({
      kinds: KIND_COUNTS,
      entries: KINDS.entries.map(({ name, about }) => ({ name, about })),
      engines: ENGINES.map(recorded).map((run) => ({ engine: engineName(run), ns: kindsIn(run) })),
    }).replaceAll("'", '&#39;'),
  // These come from the templates' patches, as in `feature-lines ecs boss` or `… ecs total`.
  'feature-lines': (_, design, row) => String(featureLines(design, row)),
  'feature-sizes': () => markdownTable(featureSizes()),
};

/** Returns the text for one placeholder. To choose an engine, add its name as the last word. */
export function fact(request: string): string {
  const [name, ...words] = request.split(' ');
  if (!Object.hasOwn(FACTS, name)) throw new Error(`There is no fact called ${name}.`);
  const engine = ENGINES.find((each) => each === words.at(-1)) ?? ENGINES[0];
  return FACTS[name](recorded(engine), ...words);
}
