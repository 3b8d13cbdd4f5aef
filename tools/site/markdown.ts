/**
 * Markdown for the pages. Three things are added to it:
 *
 *   [over](../../records/lens.ts "quote")   alone in a paragraph, quotes those declarations;
 *                                           with the file's name as its text, the whole file
 *   {{ratio move records by-hand 10000}}    a figure or a table: see facts.ts
 *   <!-- figure: lens -->                   a place for one of game/learn/figures/
 */
import { dirname, join, relative } from 'node:path';
import { Marked, type Tokens } from 'marked';
import { fact } from './facts.ts';
import { escapeHtml, highlight } from './highlight.ts';
import { snippet } from './snippets.ts';

export function slug(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^a-z0-9 -]/g, '')
    .replaceAll(' ', '-');
}

export function quote(path: string, names: readonly string[] = []): string {
  const name = escapeHtml(path.replaceAll('\\', '/'));
  return `<figure class="quote"><figcaption>${name}</figcaption>${highlight(snippet(path, names))}</figure>`;
}

/** `path` is where the text came from, which its links are relative to. */
export function renderMarkdown(text: string, path: string): string {
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth, text }) {
        return `<h${depth} id="${slug(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      code: ({ text, lang }) => highlight(text, lang),
      paragraph({ tokens }) {
        const link = tokens[0] as Tokens.Link;
        if (link.title !== 'quote') return false;
        const names = link.text.endsWith('.ts') ? [] : link.text.split(', ');
        return quote(relative('.', join(dirname(path), link.href)), names);
      },
    },
  });
  const filled = text.replace(/\{\{(.+?)\}\}/g, (_, request: string) => fact(request));
  return marked
    .parse(filled, { async: false })
    .replaceAll('<table>', '<div class="scrolls" tabindex="0"><table>')
    .replaceAll('</table>', '</table></div>')
    .replace(
      /<!-- figure: (\S+) -->/g,
      '<div class="panel" id="figure-$1"><p class="hint">With JavaScript, there is a figure to play with here.</p></div>',
    );
}
