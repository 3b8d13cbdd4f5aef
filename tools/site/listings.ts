/** Turns quoted source code into the HTML listings of the lessons page. */
import { escapeHtml, highlightTypeScript } from './highlight.ts';

/**
 * Returns a listing of `code`, with `path` as its caption. Lines that are not in `previous` are
 * marked as new. Each line is its own element, so that learn.css can indent it when it wraps.
 */
export function listing(path: string, code: string, previous = code): string {
  const oldLines = new Set(previous.split('\n').map((line) => line.trim()));
  const highlighted = highlightTypeScript(code).split('\n');
  const lines = code.split('\n').map((line, index) => {
    const tag = /\w/.test(line) && !oldLines.has(line.trim()) ? 'mark' : 'span';
    return `<${tag} data-indent="${line.search(/\S|$/)}">${highlighted[index]}</${tag}>`;
  });
  return `<figure class="listing" translate="no"><figcaption>${escapeHtml(path)}</figcaption><pre><code>${lines.join('\n')}</code></pre></figure>`;
}

/**
 * Puts each multi-line comment on one line, so that the browser can wrap it evenly at any width.
 * A comment that contains a blank or indented line keeps its layout.
 */
export function joinCommentLines(code: string): string {
  return code
    .replace(/\/\*\*(\n *\* \S.*)+\n *\*\//g, (comment) => comment.replace(/\n *(\* )?/g, ' '))
    .replace(/(?<=^ *\/\/ .*)\n *\/\/ /gm, ' ');
}
