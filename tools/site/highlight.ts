/** Highlights at build time, with classes: a content security policy would refuse Shiki's inline styles. */
import { createCssVariablesTheme, createHighlighter } from 'shiki';

const theme = createCssVariablesTheme({ name: 'site', variablePrefix: '--' });
const highlighter = await createHighlighter({ themes: [theme], langs: ['ts', 'sh'] });

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The HTML of each line. */
export function highlightLines(code: string, language = 'ts'): string[] {
  return highlighter.codeToTokensBase(code, { lang: language as 'ts', theme }).map((tokens) =>
    tokens
      .map(({ content, color }) => {
        const name = /token-[a-z-]+/.exec(color ?? '')?.[0];
        return name ? `<span class="${name}">${escapeHtml(content)}</span>` : escapeHtml(content);
      })
      .join(''),
  );
}

export function highlight(code: string, language = 'ts'): string {
  return `<pre tabindex="0"><code>${highlightLines(code, language).join('\n')}</code></pre>`;
}
