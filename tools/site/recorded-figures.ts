/**
 * Supplies the numbers that the lessons, the docs and the benchmark page quote. A text asks for one
 * with a placeholder such as `{{time swarm ecs 10000}}`, so it always matches the recorded runs.
 */
import { readFileSync } from 'node:fs';
import { CLASSIC, casesNamed, FIXED_ENTITIES, REPLACED } from '../../game/benchmark/catalogue.ts';
import { barChart } from '../../game/benchmark/findings/chart.ts';
import { isClear } from '../../game/benchmark/findings/ranking.ts';
import { amount, engineName, rounded, span, times } from '../../game/benchmark/results/format.ts';
import {
  type Figures,
  figuresOf,
  type Run,
  readRun,
} from '../../game/benchmark/results/run-file.ts';
import {
  type Estimate,
  pairedRatio,
  unpairedRatio,
} from '../../game/benchmark/results/statistics.ts';
import { solutionSizes } from './exercises.ts';

/** The names of the recorded runs. Chromium's is the default, because the game runs in a browser. */
export const ENGINES = ['chromium', 'node', 'firefox', 'jsc'] as const;

export function recorded(name: string): Run {
  return readRun(readFileSync(`game/benchmark/recorded/${name}.json`));
}

/** Returns one result of a run. Throws if it is missing, so that no text can quote it. */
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

/** Returns an entry's mean time per entity, in nanoseconds, rounded to two significant digits. */
export function each(run: Run, name: string, entry: string, size: number): number {
  const entities = name === 'queries' ? REPLACED : name === 'kinds' ? FIXED_ENTITIES : size;
  return Number(((required(run, name, entry, size).mean * 1e6) / entities).toPrecision(2));
}

function ratioIn(run: Run, ...[name, entry, baseline, size]: string[]): Estimate {
  return pairedRatio(required(run, name, entry, +size), required(run, name, baseline, +size));
}

/** Formats a ratio, with a warning if its interval includes 1. */
function quoted(ratio: Estimate): string {
  return `${times(ratio.value)}${isClear(ratio) ? '' : ' (too close to call)'}`;
}

const [KINDS] = casesNamed('kinds');
/** The numbers of kinds that every engine was recorded with. */
const KIND_COUNTS = [1, 4, 5, 64];

/** Returns, for each entry of the case `kinds`, its time per entity at each of KIND_COUNTS. */
function kindsIn(run: Run): Record<string, number[]> {
  return Object.fromEntries(
    KINDS.entries.map(({ name }) => [
      name,
      KIND_COUNTS.map((kinds) => each(run, 'kinds', name, kinds)),
    ]),
  );
}

/** The placeholders. Each function receives a recorded run and the words that follow its name. */
const FACTS: Readonly<Record<string, (run: Run, ...words: string[]) => string>> = {
  time: (run, name, entry, size) => amount(required(run, name, entry, +size).mean),
  bytes: (run, name, entry, size) => amount(required(run, name, entry, +size).mean, 'bytes'),
  each: (run, name, entry, size) => amount(each(run, name, entry, +size) / 1e6),
  ratio: (run, ...words) => quoted(ratioIn(run, ...words)),
  // The lowest and the highest value of one ratio among all the engines.
  ratios: (_, ...words) =>
    span(
      ENGINES.map((engine) => ratioIn(recorded(engine), ...words).value),
      times,
    ),
  // How many times as long one entry takes at the size `to` as at the size `from`.
  growth: (run, name, entry, from, to) =>
    quoted(unpairedRatio(required(run, name, entry, +to), required(run, name, entry, +from))),
  machine: ({ machine }) => machine,
  // A text about the findings, which may contain placeholders of its own.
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
  'solution-sizes': () => markdownTable(solutionSizes()),
};

/**
 * Returns the text for one placeholder, such as `time swarm ecs 10000`. The numbers come from the
 * Chromium run, unless the last word of the request names another engine.
 */
export function fact(request: string): string {
  const [name, ...words] = request.split(' ');
  if (!Object.hasOwn(FACTS, name)) throw new Error(`There is no fact called ${name}.`);
  const engine = ENGINES.find((each) => each === words.at(-1)) ?? ENGINES[0];
  return FACTS[name](recorded(engine), ...words);
}
