/** Check: the list of a task's results, as they come. */
import { button, byId, element, inside, setText, show } from '../../site/dom.ts';
import { checkTask, type Result } from '../runner/page/check-task.ts';
import { Failure, type Job } from '../runner/page/runner-client.ts';
import type { Desk } from './editor-panes.ts';
import type { Game } from './game-pane.ts';
import { addToLog, clearLog } from './log.ts';
import type { Problems } from './problems.ts';
import { failureReport } from './report.ts';

export class Checklist {
  private readonly section = byId('checks');
  private readonly desk: Desk;
  private readonly problems: Problems;
  private readonly game: Game;
  private running = new AbortController();

  constructor(desk: Desk, problems: Problems, game: Game) {
    this.game = game;
    this.desk = desk;
    this.problems = problems;
  }

  /** Says whether all passed, and false if it was called off. */
  async run(job: Job): Promise<boolean> {
    this.clear();
    this.running = new AbortController();
    const { signal } = this.running;
    clearLog();
    this.announce('Checking…');
    show(this.section, true);

    let told = '';
    const onResult = ({ title, error }: Result): void => {
      // One cause often fails several checks in a row, and is told once.
      const why = error && error.message !== told ? failureReport(error, job.files, this.desk) : [];
      const script = error instanceof Failure && error.fault.game;
      // After the line that says what happened, and before the details.
      if (script)
        why.splice(
          1,
          0,
          button('Watch it', () => this.game.watch(script)),
        );
      told = error?.message ?? told;
      const item = element('li', { class: error ? 'failed' : 'passed' }, title, ...why);
      inside(this.section, 'ul').append(item);
    };
    try {
      const listeners = { onResult, onLog: addToLog };
      const results = await checkTask(job, () => this.problems.count(), signal, listeners);
      const failed = results.filter(({ error }) => error).length;
      this.announce(
        failed === 0
          ? 'Solved: every check passes'
          : `Not solved yet: ${failed} failed, ${results.length - failed} passed`,
      );
      return failed === 0;
    } catch (error) {
      if (!signal.aborted) this.announce((error as Error).message);
      return false;
    }
  }

  /** The results stay, to be read while the student mends the code. */
  outdate(): void {
    this.running.abort();
    this.announce('Checks, from before your last change');
  }

  clear(): void {
    this.outdate();
    inside(this.section, 'ul').replaceChildren();
    show(this.section, false);
  }

  private announce(text: string): void {
    setText(byId('checks-title'), text);
  }
}
