/** A dialog that shows added and removed lines, for a task's solution or the student's changes. */
import type { StructuredPatchHunk } from 'diff';
import { byId, element, setText, show } from '../../site/dom.ts';
import { showInvisible } from '../editor/invisible-characters.ts';
import type { Place } from '../project.ts';
import { readPatch } from '../storage/patch.ts';
import { linkTo } from './report.ts';

const TAGS: Readonly<Record<string, 'ins' | 'del'>> = { '+': 'ins', '-': 'del' };

export function showSolution(patch: string, use: () => void): void {
  byId('use-solution').onclick = use;
  show(byId('use-solution'), true);
  showPatch('One possible solution', patch, ({ path }) => path);
}

export function showChanges(patch: string): void {
  show(byId('use-solution'), false);
  showPatch('Your changes in this task', patch, linkTo);
}

function showPatch(title: string, patch: string, label: (place: Place) => Node | string): void {
  const heading = (place: Place): HTMLElement => element('h3', {}, label(place));
  const parts = readPatch(patch).flatMap(([path, { hunks }]) =>
    hunks.length === 0
      ? [heading({ path, line: 1 })]
      : hunks.flatMap((hunk) => [heading({ path, line: firstChange(hunk) }), listing(hunk)]),
  );
  setText(byId('changes-title'), title);
  byId('diff').replaceChildren(...parts);
  byId<HTMLDialogElement>('changes').showModal();
  byId('diff').scrollTo(0, 0);
}

function firstChange({ newStart, lines }: StructuredPatchHunk): number {
  return newStart + lines.findIndex((line) => line[0] in TAGS);
}

function listing({ lines }: StructuredPatchHunk): HTMLElement {
  const pre = element('pre');
  for (const line of lines) pre.append(element(TAGS[line[0]] ?? 'span', {}, showInvisible(line)));
  return pre;
}
