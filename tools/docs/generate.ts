/** Rewrites what lies between `<!-- generated: name -->` and `<!-- end -->` in the docs. */
import { CASES } from '../../game/bench/catalogue.ts';
import { findings } from '../../game/bench/findings.ts';
import { type Run, sizesOf } from '../../game/bench/results.ts';
import {
  BATCH_NOTE,
  conditions,
  HEADINGS,
  linesOf,
  partsOf,
  sizeName,
} from '../../game/bench/wording.ts';
import { bullets, markdownTable, recorded } from '../site/facts.ts';
import { cliffTable } from './cliff.ts';
import { targetsTable } from './targets.ts';

export const GENERATED_DOCS = ['README.md', 'docs/benchmarks.md'];

/** The page has every size. Here, a case with many entries gets one, and the others two. */
function figures(run: Run): string {
  const tables = CASES.flatMap(({ name, title, entries }) => {
    const all = sizesOf(run, name);
    const wanted = entries.length > 2 || name === 'steps' ? [10_000] : [10_000, 100_000];
    const sizes =
      name === 'swarm' || all.length === 1 ? all : all.filter((size) => wanted.includes(size));
    const rows = sizes.flatMap((size) =>
      linesOf(run, name, size).map(({ cells }) => [sizeName(size), ...cells]),
    );
    const parts = sizes.map((size) => partsOf(run, name, size)).filter((table) => table.length > 0);
    return rows.length > 0
      ? [
          `### ${title}`,
          markdownTable([['Size', ...HEADINGS], ...rows]),
          ...parts.map(markdownTable),
        ]
      : [];
  });
  return [`${conditions(run)}.`, bullets(findings(run)), `\\${BATCH_NOTE}`, ...tables].join('\n\n');
}

const SECTIONS: Readonly<Record<string, () => string>> = {
  headlines: () => `${bullets(findings(recorded('node')))}\n\n${conditions(recorded('node'))}.`,
  targets: () => targetsTable(recorded('node')),
  cliff: cliffTable,
  node: () => figures(recorded('node')),
  chromium: () => figures(recorded('chromium')),
};

export function regenerate(text: string): string {
  return text.replace(
    /(<!-- generated: (\w+) -->\n).*?(<!-- end -->)/gs,
    (_, open, name, close) => `${open}${SECTIONS[name]()}\n${close}`,
  );
}
