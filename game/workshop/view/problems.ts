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

/** Restarts the type check on the current files. */
export function update(): void {
  typeCheck.abort();
  typeCheck = new AbortController();
  const { signal } = typeCheck;
  checkTypes(signal).catch((error) => {
    if (!signal.aborted)
      setText(byId('problems-title'), `Types were not checked. ${error.message}`);
  });
}

/** Pauses type checking until `work` settles, so that it does not delay the start of a game. */
export function pauseUntil(work: Promise<unknown>): void {
  resumed = Promise.allSettled([work]);
}

/** Empties the list. Call this when switching to another task. */
export function clear(): void {
  found = [];
  show(false);
}

/**
 * Checks the visible files first. It sends one file at a time, so that Run need not wait for all.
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
  // Replacing an unchanged list would take the keyboard focus from its links.
  const text = items.map(({ textContent }) => textContent).join('');
  if (text !== listedText) list.replaceChildren(...items);
  listedText = text;
  editors.markProblems(found);
}
