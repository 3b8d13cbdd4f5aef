/** Fills in the game-over screen and the table of high scores. */
import { grouped } from '../../../shared/formats/check.ts';
import { HELD_BY_CODE } from '../../site/controls/controls.ts';
import { byId, element, isComposing, show, table } from '../../site/dom.ts';
import type { App } from '../state/app.ts';
import type { UnrankedReason } from '../state/page-state.ts';
import { NAME_LENGTH, type Score, type Stored } from '../storage/stored-data.ts';

const REASONS: Readonly<Record<UnrankedReason, string>> = {
  rewound: ', because it was rewound',
  autopilot: ', because the autopilot flew the ship',
  file: ', because it was opened from a file or a link',
  unknown: '',
};

/** After this long without a flying key, the player has noticed that the game is over. */
const STOPPED_FLYING_MS = 1000;

export function connectHighScores(app: App, stored: Stored): void {
  const name = byId<HTMLInputElement>('name');
  name.maxLength = NAME_LENGTH;
  let entry: Score | null = null;
  let isUntouched = false;
  let lastFlownAt = 0;

  function list(): void {
    for (const holder of document.querySelectorAll('.scores'))
      holder.replaceChildren(scoreTable(stored.scores, entry));
  }

  // Store the score now, under the last name used, so that it is not lost if the page closes.
  app.on('gameOver', () => {
    const { score, wave } = app.session.frame;
    const date = new Date().toISOString();
    entry = { id: `${date} ${Math.random()}`, name: stored.settings.name, score, wave, date };
    const reason = app.unrankedReason;
    if (reason || score === 0 || !stored.addScore(entry)) entry = null;
    byId('result').replaceChildren(
      element('b', {}, grouped(score)),
      ` points, wave ${wave}. `,
      element('small', {}, reason ? `This game sets no high score${REASONS[reason]}.` : ''),
    );
    show(byId('naming'), entry !== null);
    name.value = entry?.name ?? '';
    list();
    if (!entry) return;
    // Focus the name now, so that typed letters do not trigger shortcuts.
    show(byId('over'), true);
    name.focus();
    name.select();
    isUntouched = true;
    lastFlownAt = performance.now();
  });

  name.addEventListener('input', () => {
    isUntouched = false;
    if (!entry) return;
    entry = { ...entry, name: name.value.trim() || 'Pilot' };
    stored.addScore(entry);
    stored.changeSettings({ name: entry.name });
    list();
  });
  name.addEventListener('keydown', (event) => {
    if (isComposing(event)) return;
    // The player may still be flying when the game ends, and those keys must not overwrite the
    // name. A name can also start with W, A, S or D, so they count after a pause, or with Shift.
    const isRecent = performance.now() - lastFlownAt < STOPPED_FLYING_MS;
    const isFlying = event.code in HELD_BY_CODE && isRecent && !event.shiftKey;
    if (isUntouched && (isFlying || event.repeat || event.key === ' ')) {
      event.preventDefault();
      lastFlownAt = performance.now();
    }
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
