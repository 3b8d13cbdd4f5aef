/**
 * Editor features that use the compiler: suggesting names, showing types and going to a definition.
 */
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
import { compiler } from '../compiler/client.ts';
import type { Suggestion, TypeInfo } from '../compiler/service.ts';
import type { Place } from '../project.ts';

export function languageFeatures(path: string, goTo: (place: Place) => void): Extension {
  const hover = hoverTooltip(async (_, at) => {
    const info = await compiler('typeAt', path, at);
    if (!info) return null;
    return { pos: info.from, end: info.to, create: () => ({ dom: tooltip(info) }) };
  });

  function showType(view: EditorView): boolean {
    activateHover(view, view.state.selection.main.head, 1, {
      until: ({ docChanged, selection }) => docChanged || selection !== undefined,
    });
    return true;
  }

  function goToDefinition(at: number | null): boolean {
    if (at !== null) compiler('definition', path, at).then((place) => place && goTo(place));
    return true;
  }

  return [
    hover,
    autocompletion({ override: [(context) => complete(context, path)], icons: false }),
    keymap.of([
      { key: 'Tab', run: acceptCompletion },
      { key: 'F2', run: showType },
      { key: 'F4', run: (view) => goToDefinition(view.state.selection.main.head) },
    ]),
    EditorView.domEventHandlers({
      mousedown: (event, view) =>
        (event.ctrlKey || event.metaKey) && goToDefinition(view.posAtCoords(event)),
    }),
  ];
}

async function complete(
  context: CompletionContext,
  path: string,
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
        return details && tooltip(details);
      },
      async apply(view, _, from, to) {
        view.dispatch(insertCompletionText(view.state, name, from, to));
        if (!source) return;
        const before = view.state.doc;
        const details = await compiler('details', path, from + name.length, suggestion);
        // The student may have typed while the compiler worked. Add the import only if the text
        // before the name is unchanged, because its position could otherwise be wrong.
        const fits = before.slice(0, from).eq(view.state.doc.slice(0, from));
        if (details && fits) view.dispatch({ changes: details.imports });
      },
    };
  }

  const options = (await compiler('suggestions', path, pos)).map(option);
  return { from: word?.from ?? pos, options, validFor: word ? /^[\w$]+$/ : undefined };
}

function tooltip({ type, comment }: TypeInfo): HTMLElement {
  return element('div', { class: 'cm-type-info' }, element('code', {}, type), comment);
}
