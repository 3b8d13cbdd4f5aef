/**
 * Converts Markdown to HTML for the site's pages, with two additions to the syntax:
 *
 *   {{time move ecs 10000}}   inserts a benchmark result (see recorded-figures.ts)
 *   ## Title {#some-id}       sets a heading's id, so that links still work if the title changes
 */
import { Marked } from 'marked';
import { highlight } from './highlight.ts';
import { fact } from './recorded-figures.ts';

export const HEADING_ID = / \{#([\w-]+)\}$/;

/** Returns a heading's id: `intro` for "My title {#intro}", and `my-title` for "My title". */
export function slug(heading: string): string {
  const words = HEADING_ID.exec(heading)?.[1] ?? heading.toLowerCase();
  return words.replace(/[^a-z0-9 -]/g, '').replaceAll(' ', '-');
}

const marked = new Marked({
  renderer: {
    heading({ tokens, depth, text }) {
      const title = this.parser.parseInline(tokens).replace(HEADING_ID, '');
      return `<h${depth} id="${slug(text)}">${title}</h${depth}>\n`;
    },
    code: ({ text, lang }) => highlight(text, lang),
  },
});

/** `path` is the source file, and is used only in error messages. */
export function renderMarkdown(text: string, path: string): string {
  const filled = text.replace(/\{\{(.+?)\}\}/g, (_, request: string) => {
    try {
      return fact(request);
    } catch (cause) {
      throw new Error(`${path}: ${cause instanceof Error ? cause.message : cause}`, { cause });
    }
  });
  return marked
    .parse(filled, { async: false })
    .replace(/<(code|kbd)>/g, '<$1 translate="no">')
    .replace(/<table>.*?<\/table>/gs, '<div class="scrolls" tabindex="0">$&</div>');
}
