/** The editor's styles. They are here because the site's CSS does not reach into a shadow root. */
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const theme = EditorView.theme(
  {
    '&': { height: '100%', background: 'var(--space)', fontSize: 'var(--code-size)' },
    '&.cm-focused': { outline: '2px solid var(--quiet)', outlineOffset: '-1px' },
    '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.5' },
    // When a long line wraps onto several rows, indent every row after the first.
    '.cm-line': { paddingLeft: '5ch', textIndent: '-4ch' },
    '.cm-gutters': { border: 'none', background: 'var(--space)', color: '#8490bd' },
    '.cm-activeLine, .cm-activeLineGutter': { background: 'rgb(157 180 255 / 0.09)' },
    '.cm-panels, .cm-tooltip': { background: 'var(--panel)', color: 'var(--text)' },
    '.cm-tooltip': { maxWidth: 'min(38rem, 92vw)', border: '1px solid var(--quiet)' },
    '.cm-type-info': { padding: '0.3rem 0.5rem', maxHeight: '16rem', overflow: 'auto' },
    '.cm-type-info code': { display: 'block', fontFamily: 'var(--mono)', whiteSpace: 'pre-wrap' },
    // CodeMirror normally underlines with a background image. High-contrast mode hides such images,
    // and a content security policy may block them.
    '.cm-lintRange.cm-lintRange': {
      backgroundImage: 'none',
      textDecoration: 'underline wavy var(--bad)',
      textDecorationSkipInk: 'none',
      textUnderlineOffset: '3px',
    },
    '.cm-lintRange.cm-lintRange-warning': { textDecoration: 'underline dashed var(--records)' },
    '.cm-lintRange.cm-lintRange-hint': { textDecoration: 'underline dotted var(--quiet)' },
    '.cm-invisible': {
      padding: '0 2px',
      border: '1px solid',
      color: 'var(--bad)',
      fontSize: '0.8em',
    },
    '@media (forced-colors: active)': {
      '.cm-matchingBracket, .cm-searchMatch': { outline: '1px dotted' },
      '.cm-searchMatch-selected, li[aria-selected]': {
        outline: '2px solid',
        outlineOffset: '-2px',
      },
    },
  },
  { dark: true },
);

/** The lessons highlight code in the same colours. */
const colours = HighlightStyle.define([
  { tag: tags.keyword, color: '#d79bff' },
  { tag: tags.string, color: '#9be8b4' },
  { tag: tags.comment, color: '#8f9cc9' },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName), tags.typeName],
    color: '#7fd8ff',
  },
  { tag: [tags.number, tags.bool, tags.null], color: '#ffd08f' },
  { tag: tags.punctuation, color: 'var(--quiet)' },
]);

export const editorTheme: Extension = [theme, syntaxHighlighting(colours)];
