/** The status under the game. It says whether the builds match, or why the game stopped. */
import { BUILD_NAMES } from '../../builds.ts';
import { button, byId, element } from '../../site/dom.ts';
import type { Files } from '../project.ts';
import type { Playthrough } from '../runner/page/playthrough.ts';
import * as field from './game-field.ts';
import { differenceReport, failureReport } from './report.ts';

/** A summary of the shown status, which is redrawn only when this changes. */
let shownState = '';

export function showStarting(): void {
  shownState = '';
  show('waiting', 'Starting…');
}

export function showError(error: unknown, files: Files): void {
  show('failed', 'The game stopped.', failureReport(error, files));
}

/** Shows a game's status. `files` holds the code that is running. Call this in every frame. */
export function showStatus(game: Playthrough, files: Files, playAgain: () => void): void {
  const { builds, started, frame, latest, isOver } = game;
  const { report, ticks } = latest;
  const state = `${builds} ${report !== null} ${isOver} ${ticks > 0}`;
  if (state === shownState) return;
  shownState = state;

  const isAlone = builds.length < 2;
  const without = `The game started without this task's new entities, because they cannot be loaded yet: ${started.refusal}`;
  const matching = started.refusal ? 'waiting' : 'passed';
  const details = started.refusal ? [element('p', {}, without)] : [];
  if (report) {
    const choices = BUILD_NAMES.map((name) =>
      button(`${name} only`, () => {
        game.continueWith(name);
        field.focus();
      }),
    );
    const why = differenceReport(report, files);
    show('failed', report.headline, why, 'Continue with', ...choices);
  } else if (isOver) {
    const matched = isAlone ? '' : ` The builds matched for all ${frame.tick} ticks.`;
    const again = button('Play again', playAgain);
    show(isAlone ? 'waiting' : matching, `Game over.${matched}`, details, again);
  } else if (isAlone) {
    show('waiting', `Only the ${builds[0]} build is running, so nothing is compared.`, details);
  } else if (ticks > 0) {
    show(matching, 'The builds match.', details);
  } else {
    show('waiting', 'No tick has been compared yet.', details);
  }
}

function show(
  outcome: 'waiting' | 'passed' | 'failed',
  headline: string,
  details: readonly Node[] = [],
  ...choices: (Node | string)[]
): void {
  const row = choices.length > 0 ? [element('div', { class: 'row' }, ...choices)] : [];
  byId('run-status').replaceChildren(
    element('div', { class: outcome }, element('b', {}, headline), ...row),
    element('div', { class: 'details' }, ...details),
  );
}
