/** What the compiler adds to an editor: completion, types on hover, and the way to a definition. */
import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { activateHover, EditorView, hoverTooltip, keymap } from '@codemirror/view';
import { element } from '../../site/dom.ts';
import type { Compiler } from '../compiler/client.ts';
import type { Meaning, Suggestion } from '../compiler/service.ts';
import type { Place } from '../project.ts';

export function assist(path: string, compiler: Compiler, goTo: (place: Place) => void): Extension {
  const hover = hoverTooltip(async (_, at) => {
    const meaning = await compiler('meaning', path, at);
    if (!meaning) return null;
    return { pos: meaning.from, end: meaning.to, create: () => ({ dom: card(meaning) }) };
  });

  function showType(view: EditorView): boolean {
    activateHover(view, view.state.selection.main.head, 1, {
      until: ({ docChanged, selection }) => docChanged || selection !== undefined,
    });
    return true;
  }

  function define(at: number | null): boolean {
    if (at !== null) compiler('definition', path, at).then((place) => place && goTo(place));
    return true;
  }

  return [
    hover,
    autocompletion({ override: [(context) => complete(context, path, compiler)], icons: false }),
    keymap.of([
      { key: 'Tab', run: acceptCompletion },
      { key: 'F2', run: showType },
      { key: 'F4', run: (view) => define(view.state.selection.main.head) },
    ]),
    EditorView.domEventHandlers({
      mousedown: (event, view) =>
        (event.ctrlKey || event.metaKey) && define(view.posAtCoords(event)),
    }),
  ];
}

async function complete(
  context: CompletionContext,
  path: string,
  compiler: Compiler,
): Promise<CompletionResult | null> {
  const { pos, explicit } = context;
  const word = context.matchBefore(/[A-Za-z_$][\w$]*/);
  if (!word && !explicit && !context.matchBefore(/[^\d.]\./)) return null;

  function option(suggestion: Suggestion): Completion {
    const { name, source, rank } = suggestion;
    return {
      label: name,
      detail: source,
      boost: -rank,
      async info() {
        const details = await compiler('details', path, pos, suggestion);
        return details && card(details);
      },
      async apply(view, _, from, to) {
        view.dispatch(insertCompletionText(view.state, name, from, to));
        if (!source) return;
        const before = view.state.doc;
        const details = await compiler('details', path, from + name.length, suggestion);
        // Imports come above what is being typed, so they still fit if that is all that changed.
        const fits = before.slice(0, from).eq(view.state.doc.slice(0, from));
        if (details && fits) view.dispatch({ changes: details.imports });
      },
    };
  }

  const options = (await compiler('suggestions', path, pos)).map(option);
  return { from: word?.from ?? pos, options, validFor: word ? /^[\w$]+$/ : undefined };
}

function card({ type, comment }: Meaning): HTMLElement {
  return element('div', { class: 'cm-meaning' }, element('code', {}, type), comment);
}
