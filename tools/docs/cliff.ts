/** The experiment that takes the records build's cliff apart, and its table. */
import { grouped } from '../../shared/formats/check.ts';
import { markdownTable, recorded, required } from '../site/facts.ts';

const ROOMY = ['--min-semi-space-size=128', '--max-semi-space-size=128'];

export const CLIFF = {
  sizes: [10_000, 30_000, 100_000],
  settings: [
    { name: 'Default', flags: [] },
    { name: 'No pretenuring', flags: ['--no-allocation-site-pretenuring'] },
    { name: 'Young generation × 8', flags: ROOMY },
  ],
};

export function cliffTable(): string {
  const run = recorded('cliff');
  const rows = CLIFF.settings.flatMap(({ name }) =>
    Object.entries({ records: 'one array', chunked: 'arrays of 1,024' }).map(([entry, lists]) => [
      name,
      lists,
      ...CLIFF.sizes.map((size) =>
        ((required(run, name, entry, size).mean * 1e6) / size).toFixed(0),
      ),
    ]),
  );
  return markdownTable([['Collector', 'Rocks are in', ...CLIFF.sizes.map(grouped)], ...rows]);
}
