/** Adds syntax highlighting when the site is built. The colours are in game/site/site.css. */
import { highlightCode, tagHighlighter, tags } from '@lezer/highlight';
import { parser } from '@lezer/javascript';

const TYPESCRIPT = parser.configure({ dialect: 'ts' });
const TOKEN_CLASSES = tagHighlighter([
  { tag: tags.keyword, class: 'token-keyword' },
  { tag: tags.string, class: 'token-string' },
  { tag: tags.comment, class: 'token-comment' },
  { tag: [tags.number, tags.bool, tags.typeName], class: 'token-constant' },
  { tag: [tags.variableName, tags.propertyName].map(tags.function), class: 'token-function' },
]);

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Every `<span>` ends on the line where it starts, so the caller can split the HTML into lines. */
export function highlightTypeScript(code: string): string {
  const html: string[] = [];
  const addToken = (text: string, name: string): number =>
    html.push(name ? `<span class="${name}">${escapeHtml(text)}</span>` : escapeHtml(text));
  highlightCode(code, TYPESCRIPT.parse(code), TOKEN_CLASSES, addToken, () => html.push('\n'));
  return html.join('');
}

/** Languages other than TypeScript are escaped, but not highlighted. */
export function highlight(code: string, language = 'ts'): string {
  const html = language === 'ts' ? highlightTypeScript(code) : escapeHtml(code);
  return `<pre tabindex="0" translate="no"><code>${html}</code></pre>`;
}
