/** Turns source code into the HTML listings on the lessons page. */
import { escapeHtml, highlightTypeScript } from './highlight.ts';

/**
 * Returns HTML that shows `code`, with `path` as its caption. Lines that are not in `previous` are
 * marked as new. Each line is a separate element, so that learn.css can keep the indentation when a
 * long line wraps.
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
 * Joins the lines of each comment into one long line, so that the browser can wrap the comment to
 * fit any screen. A comment that contains a blank or indented line is not changed.
 */
export function joinCommentLines(code: string): string {
  return code
    .replace(/\/\*\*(\n *\* \S.*)+\n *\*\//g, (comment) => comment.replace(/\n *(\* )?/g, ' '))
    .replace(/(?<=^ *\/\/ .*)\n *\/\/ /gm, ' ');
}
