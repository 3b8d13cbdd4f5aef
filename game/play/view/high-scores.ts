/** The game-over card and the table of high scores. */
import { grouped } from '../../../shared/formats/check.ts';
import { byId, element, show, table } from '../../site/dom.ts';
import type { App } from '../state/app.ts';
import { NAME_LENGTH, type Score, type Stored } from '../storage/stored-data.ts';

export function keepScores(app: App, stored: Stored): void {
  const name = byId<HTMLInputElement>('name');
  name.maxLength = NAME_LENGTH;
  let entry: Score | null = null;
  let isUntouched = false;

  function list(): void {
    for (const holder of document.querySelectorAll('.scores'))
      holder.replaceChildren(scoreTable(stored.scores, entry));
  }

  // The score is stored at once, under the last name used, and renamed as the player types.
  app.on('over', () => {
    const { score, wave } = app.session.frame;
    const date = new Date().toISOString();
    entry = { id: `${date} ${Math.random()}`, name: stored.settings.name, score, wave, date };
    if (!app.ranked || score === 0 || !stored.enter(entry)) entry = null;
    const unranked = app.ranked ? '' : 'Rewound, opened and autopilot games set no high score.';
    byId('result').replaceChildren(
      element('b', {}, grouped(score)),
      ` points, wave ${wave}. `,
      element('small', {}, unranked),
    );
    show(byId('naming'), entry !== null);
    name.value = entry?.name ?? '';
    list();
    if (!entry) return;
    // Typing should go to the name, not to the game's shortcuts.
    show(byId('over'), true);
    name.focus();
    name.select();
    isUntouched = true;
  });

  name.addEventListener('input', () => {
    isUntouched = false;
    if (!entry) return;
    entry = { ...entry, name: name.value.trim() || 'Pilot' };
    stored.enter(entry);
    stored.change({ name: entry.name });
    list();
  });
  name.addEventListener('keydown', (event) => {
    // These keys belong to an input method. Safari ends the composition first, and sends 229.
    if (event.isComposing || event.keyCode === 229) return;
    // The player may still be holding a key, or hammering fire.
    if (isUntouched && (event.repeat || event.key === ' ')) event.preventDefault();
    if (event.key === 'Escape') name.blur();
    if (event.key !== 'Enter' || event.repeat) return;
    name.blur();
    byId('again').click();
  });
  window.addEventListener('storage', list);
  list();
}

function scoreTable(scores: readonly Score[], own: Score | null): HTMLElement {
  if (scores.length === 0) return element('p', {}, 'No high scores yet.');
  const rows = scores.map(({ id, name, score, wave }, rank) => [
    String(rank + 1),
    element(id === own?.id ? 'mark' : 'span', {}, element('bdi', {}, name)),
    grouped(score),
    String(wave),
  ]);
  return table(['Rank', 'Name', 'Score', 'Wave'], rows);
}
