/** Builds the table and the diffs in the lesson "Growing a game". */
import {
  changesOf,
  fileCount,
  lineCount,
  OWNERS,
  type Owner,
  ROWS,
  type Row,
  TITLES,
} from './feature-changes.ts';
import { columns, diffListing, type FileChange } from './listings.ts';
import { DESIGNS, type Design, FEATURES, type Feature } from './template-files.ts';

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function sizeOf(changes: readonly FileChange[]): string {
  return `${counted(lineCount(changes), 'line')} in ${counted(fileCount(changes), 'file')}`;
}

/** The largest change comes first, because it is usually the main part of the feature. */
function listingsOf(changes: readonly FileChange[]): string {
  return changes
    .toSorted((a, b) => lineCount([b]) - lineCount([a]))
    .map(diffListing)
    .join('');
}

/** Returns one feature's diffs in a column for each design, and then the diffs that all share. */
export function featureDiffs(feature: Feature): string {
  const changes = changesOf(feature);
  const column = (design: Design): string =>
    `<h4>${TITLES[design]} <small>${sizeOf(changes[design])}</small></h4>
    <div class="diffs" tabindex="0">${listingsOf(changes[design])}</div>`;
  const shared = `<details><summary>The same in all three designs: ${sizeOf(changes.shared)}</summary>
    ${listingsOf(changes.shared)}</details>`;
  return columns(DESIGNS, column) + (changes.shared.length > 0 ? shared : '');
}

/** Returns the table of lines and files. The bars of all the features have the same scale. */
export function featureTable(): string {
  const lines = FEATURES.map(changesOf).flatMap((changes) => Object.values(changes).map(lineCount));
  const longest = Math.max(...lines);

  function tableRow(row: Row): string {
    const changes = changesOf(row);
    const isFeature = row !== 'start' && row !== 'total';
    const cell = (owner: Owner): string => {
      const count = lineCount(changes[owner]);
      const width = Math.round((100 * count) / longest);
      const bar = `<svg aria-hidden="true"><rect width="${width}%" height="100%"/></svg>`;
      const files = counted(fileCount(changes[owner]), 'file');
      return `<td data-design="${owner}"><b>${count}</b> <small>in ${files}</small>${isFeature ? bar : ''}</td>`;
    };
    const title = isFeature ? `<a href="#feature-${row}">${TITLES[row]}</a>` : TITLES[row];
    return `<tr><th scope="row">${title}</th>${OWNERS.map(cell).join('')}</tr>`;
  }

  const headings = OWNERS.map((owner) => `<th data-design="${owner}">${TITLES[owner]}</th>`);
  return `<table id="feature-sizes" class="keeps-colours">
    <thead><tr><th>Lines of code</th>${headings.join('')}</tr></thead>
    <tbody>${ROWS.map(tableRow).join('')}</tbody></table>`;
}
