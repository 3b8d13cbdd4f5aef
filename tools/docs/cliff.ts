/** The experiments behind "The cliff" in docs/benchmarks.md, and their tables. */
import { casesNamed } from '../../game/benchmark/catalogue.ts';
import { engineName, rounded } from '../../game/benchmark/results/format.ts';
import { grouped } from '../../shared/formats/check.ts';
import { ENGINES, each, fact, markdownTable, recorded } from '../site/recorded-figures.ts';

const [CAUSES] = casesNamed('causes');
const ROOMY = ['--min-semi-space-size=256', '--max-semi-space-size=256'];

/** Copying against changing in place, under two collector settings. Each is recorded as a case. */
export const CLIFF = {
  subject: {
    ...CAUSES,
    entries: CAUSES.entries.filter(({ name }) => name === 'objects' || name === 'copied'),
  },
  settings: [
    { name: 'Default', flags: [] },
    { name: 'Young generation of 256 MB', flags: ROOMY },
  ],
};

/** Each pair's ratio: at the smaller size in the first engine, and at the larger in all. */
export function causesTable(): string {
  const [small, large] = CAUSES.sizes;
  const columns = [
    { engine: ENGINES[0], size: small },
    ...ENGINES.map((engine) => ({ engine, size: large })),
  ];
  const rows = CAUSES.entries
    .filter(({ against }) => against)
    .map(({ name, about, against }) => [
      `\`${name}\` over \`${against}\`: ${about}`,
      ...columns.map(({ engine, size }) =>
        fact(`ratio causes ${name} ${against} ${size} ${engine}`),
      ),
    ]);
  const headings = columns.map(
    ({ engine, size }) => `${engineName(recorded(engine))}, ${grouped(size)}`,
  );
  return markdownTable([['Time of `move`', ...headings], ...rows]);
}

export function cliffTable(): string {
  const run = recorded('cliff');
  const { entries, sizes } = CLIFF.subject;
  const rows = CLIFF.settings.flatMap(({ name }) =>
    entries.map((entry) => [
      name,
      `\`${entry.name}\``,
      ...sizes.map((size) => rounded(each(run, name, entry.name, size))),
    ]),
  );
  return markdownTable([[`Collector, in ${run.engine}`, 'Entry', ...sizes.map(grouped)], ...rows]);
}
