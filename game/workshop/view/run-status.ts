/** What the game pane says of a Run. It claims nothing that has not been seen. */
import { BUILD_NAMES, type BuildName } from '../../builds.ts';
import { button, byId, element } from '../../site/dom.ts';
import type { Files } from '../project.ts';
import type { Playthrough } from '../runner/page/playthrough.ts';
import type { Desk } from './editor-panes.ts';
import { differenceReport, failureReport } from './report.ts';

interface Choices {
  playOnWith(build: BuildName): void;
  playAgain(): void;
}

export class Verdict {
  private readonly desk: Desk;
  /** The files that are being run. */
  private files: Files = {};
  private said = '';

  constructor(desk: Desk) {
    this.desk = desk;
  }

  clear(): void {
    byId('verdict').replaceChildren();
  }

  starting(files: Files): void {
    this.files = files;
    this.said = '';
    this.say('waiting', 'Starting…');
  }

  /** Call it in each frame. */
  show(game: Playthrough, choices: Choices): void {
    const { builds, started, frame, latest, isOver } = game;
    const { report, ticks } = latest;
    const state = `${builds} ${report !== null} ${isOver} ${ticks > 0}`;
    if (state === this.said) return;
    this.said = state;

    const isAlone = builds.length < 2;
    const without = `The game began without what this task adds, which does not load yet: ${started.refusal}`;
    const details = started.refusal ? [element('p', {}, without)] : [];
    if (report) {
      const offers = BUILD_NAMES.map((name) =>
        button(`${name} alone`, () => choices.playOnWith(name)),
      );
      const why = differenceReport(report, this.files, this.desk);
      this.say('failed', report.headline, why, 'Play on with', ...offers);
    } else if (isOver) {
      const agreed = isAlone ? '' : ` The twins agreed for all ${frame.tick} ticks.`;
      const again = button('Play again', choices.playAgain);
      this.say(isAlone ? 'waiting' : 'passed', `Game over.${agreed}`, details, again);
    } else if (isAlone) {
      this.say('waiting', `Only ${builds[0]} is playing, so nothing is compared.`, details);
    } else if (ticks > 0) {
      this.say('passed', 'The twins agree.', details);
    } else {
      this.say('waiting', 'No tick has been compared yet.', details);
    }
  }

  stopped(error: unknown): void {
    this.say('failed', 'The game stopped.', failureReport(error, this.files, this.desk));
  }

  private say(
    mood: 'waiting' | 'passed' | 'failed',
    headline: string,
    details: readonly Node[] = [],
    ...offers: (Node | string)[]
  ): void {
    const row = offers.length > 0 ? [element('div', { class: 'row' }, ...offers)] : [];
    byId('verdict').replaceChildren(
      element('div', { class: mood }, element('b', {}, headline), ...row),
      element('div', { class: 'details' }, ...details),
    );
  }
}
