/** Keeps the classic game in progress in storage, so that a reload carries on with it. */
import type { App } from '../state/app.ts';
import type { Session } from '../state/session.ts';
import type { Stored } from './stored-data.ts';

const EVERY_TICKS = 600;
/** A staged scene can be too large for storage, and too slow to write during play. */
const MOST_ENTITIES = 2000;

export function keepGameInProgress(app: App, stored: Stored): void {
  // A tab that has played nothing since its last write must not overwrite another tab's game.
  let isUnsaved = false;
  // Nor may a demonstration, which the autopilot began, even if a stray key takes it over.
  const demonstrations = new WeakSet<Session>();
  const mayStore = new WeakMap<Session, boolean>();

  function noteWhoFlies(): void {
    const { session } = app;
    if (app.screen === 'title' || mayStore.has(session)) return;
    if (app.onAutopilot) demonstrations.add(session);
    else if (session.frame.population <= MOST_ENTITIES)
      mayStore.set(session, !demonstrations.has(session) || stored.resume.read() === null);
  }

  function store(): void {
    stored.flush();
    const { session, ranked } = app;
    if (!isUnsaved || session.frame.population > MOST_ENTITIES) return;
    isUnsaved = false;
    stored.resume.write({
      version: 1,
      ranked,
      state: session.sim.save(),
      replay: session.toReplay(),
    });
  }

  function isOwnClassicGame(): boolean {
    return (
      mayStore.get(app.session) === true && !app.replay && app.session.frame.mode === 'classic'
    );
  }

  app.on('tick', () => {
    noteWhoFlies();
    isUnsaved = isOwnClassicGame();
    if (app.session.position % EVERY_TICKS === 0) store();
  });
  app.on('cut', () => {
    const { position, length } = app.session;
    const isJustOpened = app.screen === 'paused' && length === 0;
    if (app.screen === 'paused') noteWhoFlies();
    isUnsaved = isOwnClassicGame() && (position < length || isJustOpened);
    if (isJustOpened) store();
  });
  app.on('over', () => {
    isUnsaved = false;
    if (isOwnClassicGame()) stored.resume.write(null);
  });
  app.on('pause', store);
  app.on('leave', store);
  window.addEventListener('pagehide', store);
}
