/** Turns source code into the HTML listings on the lessons page. */
import type { StructuredPatchHunk } from 'diff';
import { escapeHtml, highlightTypeScript } from './highlight.ts';

export interface FileChange {
  readonly path: string;
  readonly before: string;
  readonly after: string;
  readonly hunks: readonly StructuredPatchHunk[];
}

/** Each line is an element, so that learn.css can keep the indentation when a long line wraps. */
function lineElement(tag: string, html: string): string {
  const indent = html.replace(/<.*?>/g, '').search(/\S|$/);
  return `<${tag} data-indent="${indent}">${html}</${tag}>`;
}

function figure(path: string, lines: readonly string[]): string {
  return `<figure class="listing" translate="no"><figcaption>${escapeHtml(path)}</figcaption><pre><code>${lines.join('\n')}</code></pre></figure>`;
}

/** Shows `code`, with `path` as its caption. Lines that are not in `previous` are marked as new. */
export function listing(path: string, code: string, previous = code): string {
  const oldLines = new Set(previous.split('\n').map((line) => line.trim()));
  const highlighted = highlightTypeScript(code).split('\n');
  const lines = code.split('\n').map((line, index) => {
    const isNew = /\w/.test(line) && !oldLines.has(line.trim());
    return lineElement(isNew ? 'mark' : 'span', highlighted[index]);
  });
  return figure(path, lines);
}

/** Shows the parts of a file that changed. */
export function diffListing({ path, before, after, hunks }: FileChange): string {
  // Highlight the whole files, because a part of a file may not parse.
  const [oldLines, newLines] = [before, after].map((code) => highlightTypeScript(code).split('\n'));
  const parts = hunks.map(({ oldStart, newStart, lines }) => {
    let [oldIndex, newIndex] = [oldStart - 1, newStart - 1];
    return lines.flatMap(([sign]) => {
      if (sign === '-') return lineElement('del', oldLines[oldIndex++]);
      if (sign === '+') return lineElement('ins', newLines[newIndex++]);
      if (sign !== ' ') return [];
      oldIndex++;
      return lineElement('span', newLines[newIndex++]);
    });
  });
  const gap = '<span class="gap">⋯</span>';
  return figure(
    path,
    parts.flatMap((lines, index) => (index > 0 ? [gap, ...lines] : lines)),
  );
}

/** Puts each design's HTML in a column. A narrow screen shows only the chosen column. */
export function columns<Design extends string>(
  designs: readonly Design[],
  htmlOf: (design: Design) => string,
): string {
  const column = (design: Design, index: number): string =>
    `<div data-design="${design}"${index === 0 ? ' class="chosen"' : ''}>${htmlOf(design)}</div>`;
  return `<div class="columns">${designs.map(column).join('')}</div>`;
}

/**
 * Joins the lines of each comment, so that the browser can wrap it to fit any screen. A comment
 * that contains a blank or indented line is not changed.
 */
export function joinCommentLines(code: string): string {
  return code
    .replace(/\/\*\*(\n *\* \S.*)+\n *\*\//g, (comment) => comment.replace(/\n *(\* )?/g, ' '))
    .replace(/(?<=^ *\/\/ .*)\n *\/\/ /gm, ' ');
}
