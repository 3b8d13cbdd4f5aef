/**
 * A CodeMirror editor. It shows one file at a time, and remembers each file's cursor and undo
 * history.
 */
import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, redo } from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { lintKeymap, setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { Compartment, EditorState, type Extension, Transaction } from '@codemirror/state';
import {
  EditorView,
  gutters,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { element } from '../../site/dom.ts';
import type { Problem } from '../compiler/problem.ts';
import { codePoint, INVISIBLE } from './invisible-characters.ts';
import { editorTheme } from './theme.ts';

const HISTORY = new Compartment();

const BASICS: Extension = [
  editorTheme,
  typescriptLanguage,
  gutters({ fixed: false }),
  lineNumbers(),
  HISTORY.of(history()),
  highlightSpecialChars({
    specialChars: INVISIBLE,
    render: (code) =>
      element('span', { class: 'cm-invisible' }, codePoint(String.fromCodePoint(code))),
  }),
  indentOnInput(),
  closeBrackets(),
  bracketMatching(),
  highlightActiveLine(),
  EditorView.lineWrapping,
  // Tab does not indent, so that keyboard users can leave the editor. Ctrl+Enter is left to the
  // page, which uses it for Run.
  keymap.of([
    ...closeBracketsKeymap,
    ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
    ...historyKeymap,
    { key: 'Mod-Shift-z', run: redo, preventDefault: true },
    ...searchKeymap,
    ...lintKeymap,
  ]),
];

export class Editor {
  path = '';
  private readonly view: EditorView;
  private readonly states = new Map<string, EditorState>();
  private readonly extensionsFor: (path: string) => Extension;

  constructor(
    host: HTMLElement,
    extras: (path: string) => Extension,
    onEdit: (path: string, text: string) => void,
  ) {
    // Outside a shadow root, CodeMirror adds a <style> element to the page, which a content
    // security policy could block.
    const root = host.attachShadow({ mode: 'open' });
    this.view = new EditorView({ root, parent: root });
    this.extensionsFor = (path) => [
      BASICS,
      extras(path),
      EditorView.contentAttributes.of({ 'aria-label': path, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (docChanged && !transactions.some((each) => each.annotation(Transaction.remote)))
          onEdit(path, state.doc.toString());
      }),
    ];
  }

  show(path: string, text: string): void {
    const { view, states } = this;
    if (path !== this.path) {
      states.set(this.path, view.state);
      this.path = path;
      view.setState(
        states.get(path) ?? EditorState.create({ doc: text, extensions: this.extensionsFor(path) }),
      );
      this.scrollTo(view.state.selection.main.head);
    }
    const shown = view.state.doc.toString();
    if (shown === text) return;
    // The text was replaced from outside, for example by Reset. Clear the undo history, because
    // undoing an edit of the old text would damage the new text.
    view.dispatch({
      changes: changeBetween(shown, text),
      annotations: Transaction.remote.of(true),
      effects: HISTORY.reconfigure([]),
    });
    view.dispatch({ effects: HISTORY.reconfigure(history()) });
  }

  /** Forgets every file's cursor and undo history. Call this when switching to another task. */
  forget(): void {
    this.states.clear();
    this.path = '';
  }

  goTo(line: number): void {
    const { doc } = this.view.state;
    const { from, text } = doc.line(Math.max(1, Math.min(line, doc.lines)));
    this.scrollTo(from + text.search(/\S|$/));
  }

  focus(): void {
    this.view.focus();
  }

  /** Underlines the problems that are in the open file. */
  mark(problems: readonly Problem[]): void {
    const { state } = this.view;
    const marks = problems.filter(({ path, to }) => path === this.path && to <= state.doc.length);
    this.view.dispatch(setDiagnostics(state, marks));
  }

  private scrollTo(anchor: number): void {
    const effects = EditorView.scrollIntoView(anchor, { y: 'start', yMargin: 44 });
    this.view.dispatch({ selection: { anchor }, effects });
  }
}

/**
 * Returns one edit that turns `old` into `text`. It leaves their common start and end alone, so a
 * cursor in those parts stays where it is.
 */
export function changeBetween(
  old: string,
  text: string,
): { from: number; to: number; insert: string } {
  const most = Math.min(old.length, text.length);
  let [from, tail] = [0, 0];
  while (from < most && old[from] === text[from]) from++;
  while (from + tail < most && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  return { from, to: old.length - tail, insert: text.slice(from, text.length - tail) };
}
