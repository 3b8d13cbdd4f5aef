/** The list of type errors and warnings in all files, which is updated as the student types. */
import { byId, element, inside, setText } from '../../site/dom.ts';
import { compiler } from '../compiler/client.ts';
import type { Problem } from '../compiler/problem.ts';
import { currentWork } from '../page-state.ts';
import * as editors from './editor-panes.ts';
import { counted } from './plural.ts';
import { linkTo } from './report.ts';

const TYPING_PAUSE_MS = 250;
const MAX_LISTED = 30;

const list = inside(byId('problems'), 'ul');
let found: readonly Problem[] = [];
let listedText = '';
let typeCheck = new AbortController();
let resumed: Promise<unknown> = Promise.resolve();

/** Cancels any type check that is in progress, and starts a new one on the current files. */
export function update(): void {
  typeCheck.abort();
  typeCheck = new AbortController();
  const { signal } = typeCheck;
  checkTypes(signal).catch((error) => {
    if (!signal.aborted)
      setText(byId('problems-title'), `Types were not checked. ${error.message}`);
  });
}

/**
 * Pauses type checking until the `work` promise resolves or rejects. On a slow computer, type
 * checking would otherwise delay the start of the game.
 */
export function pauseUntil(work: Promise<unknown>): void {
  resumed = Promise.allSettled([work]);
}

/** Empties the list. Call this when switching to another task. */
export function clear(): void {
  found = [];
  show(false);
}

/**
 * Checks the types in all files, starting with the two visible files. It sends the compiler one
 * file at a time. A click on Run therefore does not have to wait until all files are checked.
 */
async function checkTypes(signal: AbortSignal): Promise<void> {
  const { files } = currentWork();
  await compiler('update', files);
  await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
  const visible = editors.openPaths();
  for (const path of new Set([...visible, ...Object.keys(files)])) {
    await resumed;
    signal.throwIfAborted();
    const latest = await compiler('problems', path);
    signal.throwIfAborted();
    const others = found.filter((each) => each.path !== path && each.path in files);
    const mayHaveChanged = latest.length > 0 || others.length < found.length;
    found = [...others, ...latest];
    if (mayHaveChanged || visible.includes(path)) show(false);
  }
  show(true);
}

function show(isComplete: boolean): void {
  const listed = found.filter(({ severity }) => severity !== 'hint');
  const warnings = listed.filter(({ severity }) => severity === 'warning').length;
  const errors = counted(listed.length - warnings, 'type error');
  const count = warnings > 0 ? `${errors}, ${counted(warnings, 'warning')}` : errors;
  setText(byId('problems-title'), isComplete ? count : 'Checking types…');
  const items = listed
    .toSorted(
      (a, b) =>
        a.severity.localeCompare(b.severity) || a.path.localeCompare(b.path) || a.from - b.from,
    )
    .slice(0, MAX_LISTED)
    .map((problem) => {
      const className = problem.severity === 'warning' ? 'warned' : 'failed';
      const message = element('p', {}, problem.message);
      return element('li', { class: className }, linkTo(problem), message);
    });
  // Replace the list only if it has changed. Replacing it makes its links lose the keyboard focus.
  const text = items.map(({ textContent }) => textContent).join('');
  if (text !== listedText) list.replaceChildren(...items);
  listedText = text;
  editors.markProblems(found);
}
