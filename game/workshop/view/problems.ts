/** The errors and warnings in every file, kept up to date as the student types. */
import { byId, element, inside, setText } from '../../site/dom.ts';
import type { Compiler } from '../compiler/client.ts';
import type { Problem } from '../compiler/problem.ts';
import type { Files } from '../project.ts';
import type { Desk } from './editor-panes.ts';
import { counted } from './plural.ts';
import { linkTo } from './report.ts';

const TYPING_PAUSE_MS = 250;
const MOST_LISTED = 30;

export class Problems {
  private readonly compiler: Compiler;
  private readonly desk: Desk;
  private found: readonly Problem[] = [];
  private files: Files = {};
  private survey = new AbortController();
  private wayClear: Promise<unknown> = Promise.resolve();

  constructor(compiler: Compiler, desk: Desk) {
    this.compiler = compiler;
    this.desk = desk;
  }

  update(files: Files): void {
    this.files = files;
    this.survey.abort();
    this.survey = new AbortController();
    const { signal } = this.survey;
    this.look(files, signal).catch((error) => {
      if (!signal.aborted) setText(byId('problems-title'), `The compiler failed. ${error.message}`);
    });
  }

  /** On a small machine the survey would take a core from what the student is waiting for. */
  giveWayTo(work: Promise<unknown>): void {
    this.wayClear = Promise.allSettled([work]);
  }

  /** Another task has the same paths, but its own problems. */
  clear(): void {
    this.found = [];
    inside(byId('problems'), 'ul').replaceChildren();
  }

  /** The errors alone. Files that the survey has reached cost nothing more. */
  async count(): Promise<number> {
    return (await this.compiler('errors', this.files)).length;
  }

  /** A file at a time, so that the open ones come first, and a Run or a new edit need not wait. */
  private async look(files: Files, signal: AbortSignal): Promise<void> {
    const { compiler, desk } = this;
    await compiler('update', files);
    await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
    const open = desk.paths;
    for (const path of new Set([...open, ...Object.keys(files)])) {
      await this.wayClear;
      signal.throwIfAborted();
      const fresh = await compiler('problems', path);
      signal.throwIfAborted();
      const others = this.found.filter((each) => each.path !== path && each.path in files);
      const isNews = fresh.length > 0 || others.length < this.found.length;
      this.found = [...others, ...fresh];
      if (isNews || open.includes(path)) this.show(false);
    }
    this.show(true);
  }

  private show(isComplete: boolean): void {
    const { found, desk } = this;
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
      .slice(0, MOST_LISTED)
      .map((problem) =>
        element(
          'li',
          { class: problem.severity === 'warning' ? 'warned' : 'failed' },
          linkTo(problem, desk),
          element('p', {}, problem.message),
        ),
      );
    const list = inside(byId('problems'), 'ul');
    // Rebuilding the list would take the focus from a link in it.
    if (list.textContent !== items.map(({ textContent }) => textContent).join(''))
      list.replaceChildren(...items);
    desk.mark(found);
  }
}
