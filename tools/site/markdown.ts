/** Markdown for the pages. `{{time move ecs 10000}}` is a figure or a table: see facts.ts. */
import { Marked } from 'marked';
import { highlight } from './highlight.ts';
import { fact } from './recorded-figures.ts';

export function slug(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^a-z0-9 -]/g, '')
    .replaceAll(' ', '-');
}

const marked = new Marked({
  renderer: {
    heading({ tokens, depth, text }) {
      return `<h${depth} id="${slug(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    code: ({ text, lang }) => highlight(text, lang),
  },
});

/** `path` is where the text came from, for an error to name. */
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
    .replaceAll('<table>', '<div class="scrolls" tabindex="0"><table>')
    .replaceAll('</table>', '</table></div>');
}
