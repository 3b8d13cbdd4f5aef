/** A patch, shown over the page: a task's solution, or the student's own changes. */
import type { StructuredPatchHunk } from 'diff';
import { button, byId, element, setText, show } from '../../site/dom.ts';
import { revealed } from '../editor/invisible-characters.ts';
import type { Place } from '../project.ts';
import { readPatch } from '../storage/patch.ts';

const TAGS: Readonly<Record<string, 'ins' | 'del'>> = { '+': 'ins', '-': 'del' };

export function showSolution(patch: string, use: () => void): void {
  byId('use-solution').onclick = use;
  showPatch('One solution', patch, null);
}

export function showChanges(patch: string, go: (place: Place) => void): void {
  showPatch('Your changes in this task', patch, go);
}

/** With `go`, the lines are in the student's files, and each place is a link. */
function showPatch(title: string, patch: string, go: ((place: Place) => void) | null): void {
  const dialog = byId<HTMLDialogElement>('changes');
  function heading(place: Place): HTMLElement {
    if (!go) return element('h3', {}, place.path);
    const link = button(`${place.path}:${place.line}`, () => {
      dialog.close();
      go(place);
    });
    link.className = 'link';
    return element('h3', {}, link);
  }
  const parts = readPatch(patch).flatMap(([path, { hunks }]) =>
    hunks.length === 0
      ? [heading({ path, line: 1 })]
      : hunks.flatMap((hunk) => [heading({ path, line: firstChange(hunk) }), listing(hunk)]),
  );
  setText(byId('changes-title'), title);
  show(byId('use-solution'), go === null);
  byId('diff').replaceChildren(...parts);
  dialog.showModal();
  byId('diff').scrollTo(0, 0);
}

function firstChange({ newStart, lines }: StructuredPatchHunk): number {
  return newStart + lines.findIndex((line) => line[0] in TAGS);
}

function listing({ lines }: StructuredPatchHunk): HTMLElement {
  const pre = element('pre');
  for (const line of lines) pre.append(element(TAGS[line[0]] ?? 'span', {}, revealed(line)));
  return pre;
}
