/** The compiler's errors in every file, kept up to date as the student types. */
import { byId, element, inside, setText } from '../../site/dom.ts';
import type { Compiler } from '../compiler/client.ts';
import type { Problem } from '../compiler/problem.ts';
import type { Files } from '../project.ts';
import type { Desk } from './desk.ts';
import { linkTo } from './report.ts';

const TYPING_PAUSE_MS = 250;
const MOST_LISTED = 30;

export class Problems {
  private readonly compiler: Compiler;
  private readonly desk: Desk;
  private found: readonly Problem[] = [];
  private files: Files = {};
  private survey = Promise.resolve();

  constructor(compiler: Compiler, desk: Desk) {
    this.compiler = compiler;
    this.desk = desk;
  }

  update(files: Files): void {
    this.files = files;
    this.survey = this.look(files);
    this.survey.catch((error) =>
      setText(byId('problems-title'), `The compiler failed. ${error.message}`),
    );
  }

  /** Waits until the compiler has caught up. */
  async count(): Promise<number> {
    for (let awaited = null; awaited !== this.survey; await awaited) awaited = this.survey;
    return this.found.length;
  }

  /** A file at a time, so that the open ones come first, and a Run or a new edit need not wait. */
  private async look(files: Files): Promise<void> {
    const { compiler, desk } = this;
    await compiler('update', files);
    await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
    const open = desk.paths;
    const order = [...new Set([...open, ...Object.keys(files)])];
    for (const path of order) {
      const fresh = files === this.files ? await compiler('problems', path) : [];
      if (files !== this.files) return;
      const others = this.found.filter((each) => each.path !== path && each.path in files);
      const isNews = fresh.length > 0 || others.length < this.found.length;
      this.found = [...others, ...fresh];
      if (isNews || open.includes(path)) this.show(false);
    }
    this.show(true);
  }

  private show(isComplete: boolean): void {
    const { found, desk } = this;
    const count = `${found.length || 'No'} type ${found.length === 1 ? 'error' : 'errors'}`;
    setText(byId('problems-title'), isComplete ? count : 'Checking types…');
    const items = found
      .toSorted((a, b) => a.path.localeCompare(b.path) || a.from - b.from)
      .slice(0, MOST_LISTED)
      .map((problem) =>
        element(
          'li',
          { class: 'failed' },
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
