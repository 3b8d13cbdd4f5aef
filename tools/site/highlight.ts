/** Highlights at build time, with classes: a content security policy would refuse Shiki's inline styles. */
import { createCssVariablesTheme, createHighlighter } from 'shiki';

const theme = createCssVariablesTheme({ name: 'site', variablePrefix: '--' });
const highlighter = await createHighlighter({ themes: [theme], langs: ['ts', 'sh', 'diff'] });

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function highlight(code: string, language = 'ts'): string {
  const lines = highlighter
    .codeToTokensBase(code, { lang: language as 'ts', theme })
    .map((tokens) =>
      tokens
        .map(({ content, color }) => {
          const name = /token-[a-z-]+/.exec(color ?? '')?.[0];
          return name ? `<span class="${name}">${escapeHtml(content)}</span>` : escapeHtml(content);
        })
        .join(''),
    );
  return `<pre tabindex="0"><code>${lines.join('\n')}</code></pre>`;
}
