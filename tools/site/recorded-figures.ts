/** The numbers that lessons and docs quote. They come from the recorded runs and the solutions. */
import { readFileSync } from 'node:fs';
import { casesNamed } from '../../game/benchmark/catalogue.ts';
import { findings } from '../../game/benchmark/findings/findings.ts';
import { nanosecondsEach } from '../../game/benchmark/findings/loops.ts';
import {
  amount,
  conditions,
  engineName,
  rounded,
  times,
} from '../../game/benchmark/results/format.ts';
import {
  type Figures,
  figuresOf,
  type Run,
  readRun,
} from '../../game/benchmark/results/run-file.ts';
import { solutionSizes } from './exercises.ts';

/** The recorded runs. The first gives the headlines everywhere, since games run in browsers. */
export const ENGINES = ['chromium', 'node', 'firefox', 'jsc'] as const;

export function recorded(name: string): Run {
  return readRun(readFileSync(`game/benchmark/recorded/${name}.json`));
}

export function required(run: Run, name: string, entry: string, size: number): Figures {
  const figures = figuresOf(run, name, entry, size);
  if (!figures) throw new Error(`The recorded run has no ${name}, ${entry}, ${size}.`);
  return figures;
}

export function markdownTable([headings, ...rows]: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

export function bullets(sentences: readonly string[]): string {
  return sentences.map((sentence) => `- ${sentence}`).join('\n');
}

/** Nanoseconds for each thing, to two digits. */
export function each(run: Run, name: string, entry: string, size: number): number {
  return Number(nanosecondsEach(required(run, name, entry, size).mean, name, size).toPrecision(2));
}

const [KINDS] = casesNamed('kinds');

function kindsIn(run: Run): Record<string, number[]> {
  return Object.fromEntries(
    KINDS.entries.map(({ name }) => [
      name,
      KINDS.sizes.map((kinds) => each(run, 'kinds', name, kinds)),
    ]),
  );
}

/** Each takes the words that follow its name. All times are means. */
const FACTS: Readonly<Record<string, (run: Run, ...words: string[]) => string>> = {
  time: (run, name, entry, size) => amount(required(run, name, entry, +size).mean),
  each: (run, name, entry, size) => amount(each(run, name, entry, +size) / 1e6),
  ratio: (run, name, above, below, size) =>
    times(required(run, name, above, +size).mean / required(run, name, below, +size).mean),
  growth: (run, name, entry, from, to) =>
    times(required(run, name, entry, +to).mean / required(run, name, entry, +from).mean),
  conditions,
  findings: () =>
    bullets(
      findings(ENGINES.map(recorded)).map(({ claim, evidence }) => `**${claim}** ${evidence}`),
    ),
  'kinds-table': (run) =>
    markdownTable([
      ['Kinds', ...KINDS.sizes.map(String)],
      ...Object.entries(kindsIn(run)).map(([name, times]) => [name, ...times.map(rounded)]),
    ]),
  'kinds-json': () =>
    JSON.stringify({
      kinds: KINDS.sizes,
      entries: KINDS.entries.map(({ name, about }) => ({ name, about })),
      engines: ENGINES.map(recorded).map((run) => ({ engine: engineName(run), ns: kindsIn(run) })),
    }),
  'solution-sizes': () => markdownTable(solutionSizes()),
};

/** Such as `time swarm ecs 10000`. It is Chromium's, unless its last word is another engine. */
export function fact(request: string): string {
  const [name, ...words] = request.split(' ');
  if (!Object.hasOwn(FACTS, name)) throw new Error(`There is no fact called ${name}.`);
  const engine = ENGINES.find((each) => each === words.at(-1)) ?? ENGINES[0];
  return FACTS[name](recorded(engine), ...words);
}
