/** The two editors. One has the files of records and the other those of ecs; either has the rest. */
import { BUILD_NAMES, type BuildName, otherBuild } from '../../builds.ts';
import { button, byId, element, setText } from '../../site/dom.ts';
import { tell } from '../../site/notices.ts';
import type { Compiler } from '../compiler/client.ts';
import type { Problem } from '../compiler/problem.ts';
import { changeBetween, Editor } from '../editor/editor.ts';
import { assist } from '../editor/language-features.ts';
import type { Destination, Task } from '../project.ts';
import type { Work } from '../storage/task-work.ts';
import { showFinder } from './file-finder.ts';
import { askForPath } from './new-file.ts';
import { showTab } from './tabs.ts';

interface Pane {
  readonly editor: Editor;
  readonly menu: HTMLButtonElement;
  readonly revert: HTMLButtonElement;
}

export class Desk {
  private readonly panes: Readonly<Record<BuildName, Pane>>;
  private readonly work: () => Work;
  private problems: readonly Problem[] = [];
  private lastUsed: BuildName = 'records';

  constructor(work: () => Work, compiler: Compiler) {
    this.work = work;
    this.panes = { records: this.pane('records', compiler), ecs: this.pane('ecs', compiler) };
  }

  /** The files on show, with the one in use first. */
  get paths(): string[] {
    return [this.lastUsed, otherBuild(this.lastUsed)].map((side) => this.panes[side].editor.path);
  }

  /** Opens the files that a task begins in, or else those that the student was last changing. */
  begin({ opens }: Task): void {
    const { files } = this.work();
    this.problems = [];
    for (const [index, side] of BUILD_NAMES.entries()) {
      const [path, name] = opens[index].split('#');
      const lines = files[path].split('\n');
      const line = lines.findIndex(
        (text) => name && new RegExp(`^\\w[\\w ]* ${name}\\b`).test(text),
      );
      this.panes[side].editor.forget();
      this.show(side, { path, line: line + 1 });
    }
    this.showChanges();
  }

  showChanges(): void {
    const { start, files, changed } = this.work();
    for (const side of BUILD_NAMES) {
      const path = changed.findLast((each) => this.sideOf(each, 'records') === side);
      if (!path) continue;
      const { from } = changeBetween(start[path] ?? '', files[path]);
      this.show(side, { path, line: files[path].slice(0, from).split('\n').length });
    }
  }

  /** Goes there, ready to type, and shows the file's twin in the other editor. */
  open(place: Destination, preferred = this.lastUsed): void {
    const side = this.sideOf(place.path, preferred);
    showTab(side);
    this.showWithTwin(side, place);
    this.panes[side].editor.focus();
  }

  find(side = this.lastUsed): void {
    showFinder(this.work(), side, this.panes[side].editor.path, (place) => this.open(place, side));
  }

  create(path: string): void {
    this.work().create(path);
    this.open({ path });
  }

  /** Catches up with the work, which may have changed in any way. */
  update(): void {
    const { files } = this.work();
    for (const side of BUILD_NAMES) {
      const { path } = this.panes[side].editor;
      this.show(side, { path: path in files ? path : `${side}/step.ts` });
    }
  }

  mark(problems: readonly Problem[]): void {
    this.problems = problems;
    for (const { editor } of Object.values(this.panes)) this.markIn(editor);
  }

  private pane(side: BuildName, compiler: Compiler): Pane {
    const host = element('div', { class: 'code' });
    const editor = new Editor(
      host,
      (path) => assist(path, compiler, (place) => this.open(place)),
      (path, text) => this.work().write(path, text),
    );
    const menu = button('', () => this.find(side));
    menu.className = `path ${side}`;
    menu.title = 'Choose a file (Ctrl+P)';
    menu.ariaHasPopup = 'dialog';
    const add = button('New file', () =>
      askForPath(editor.path.replace(/[^/]*$/, ''), (path) => this.create(path)),
    );
    const revert = button('Revert', () => {
      this.work().revert(editor.path);
      editor.focus();
      tell('You can undo that, under the task.');
    });
    byId(side).append(element('div', { class: 'bar' }, menu, revert, add), host);
    byId(side).addEventListener('focusin', () => {
      this.lastUsed = side;
    });
    return { editor, menu, revert };
  }

  private sideOf(path: string, otherwise: BuildName): BuildName {
    return BUILD_NAMES.find((side) => path.startsWith(`${side}/`)) ?? otherwise;
  }

  private showWithTwin(side: BuildName, place: Destination): void {
    const other = otherBuild(side);
    const twin = place.path.replace(new RegExp(`^${side}/`), `${other}/`);
    // A shared file in the other editor was put there on purpose, and stays.
    if (twin !== place.path && this.panes[other].editor.path.startsWith(other))
      this.show(other, { path: twin });
    this.show(side, place);
  }

  private show(side: BuildName, { path, line }: Destination): void {
    const { start, files, changed } = this.work();
    if (!(path in files)) return;
    const { editor, menu, revert } = this.panes[side];
    const isAnother = path !== editor.path;
    editor.show(path, files[path]);
    if (isAnother) this.markIn(editor);
    if (line !== undefined) editor.goTo(line);

    setText(menu, changed.includes(path) ? `${path} •` : path);
    setText(revert, path in start ? 'Revert' : 'Delete');
    revert.disabled = !changed.includes(path);
  }

  private markIn(editor: Editor): void {
    editor.mark(this.problems.filter(({ path }) => path === editor.path));
  }
}
