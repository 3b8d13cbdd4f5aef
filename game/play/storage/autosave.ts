/** Stores the classic game in progress in localStorage, so that it continues after a reload. */
import type { App } from '../state/app.ts';
import type { Session } from '../state/session.ts';
import type { Stored } from './stored-data.ts';

const AUTOSAVE_TICKS = 600;
/**
 * Larger games are not stored. A hand-edited save can be too big for localStorage, and too slow to
 * write during play.
 */
const MAX_ENTITIES = 2000;

export function connectAutosave(app: App, stored: Stored): void {
  // True if this tab has played since it last stored its game. A tab that has not must not
  // overwrite a game that another tab has stored.
  let isUnsaved = false;
  // Games that the autopilot started. Such a game never overwrites a stored game, because the
  // player may have taken it over by pressing a key accidentally.
  const autopilotGames = new WeakSet<Session>();
  const mayStore = new WeakMap<Session, boolean>();

  /** Decides whether the current game may be stored, the first time that the player controls it. */
  function decideWhetherToStore(): void {
    const { session } = app;
    if (app.screen === 'title' || mayStore.has(session)) return;
    if (app.onAutopilot) autopilotGames.add(session);
    else if (session.frame.population <= MAX_ENTITIES)
      mayStore.set(session, !autopilotGames.has(session) || stored.resume.read() === null);
  }

  function store(): void {
    stored.flush();
    const { session } = app;
    if (!isUnsaved || session.frame.population > MAX_ENTITIES) return;
    isUnsaved = false;
    const [state, ranked] = [session.sim.save(), app.unrankedReason === null];
    stored.resume.write({ version: 1, ranked, state, replay: session.toReplay() });
  }

  const isOwnClassicGame = (): boolean =>
    mayStore.get(app.session) === true && !app.replay && app.session.frame.mode === 'classic';

  app.on('tick', () => {
    decideWhetherToStore();
    isUnsaved = isOwnClassicGame();
    if (app.session.position % AUTOSAVE_TICKS === 0) store();
  });
  app.on('discontinuity', () => {
    const { position, length } = app.session;
    const isJustOpened = app.screen === 'paused' && length === 0;
    if (app.screen === 'paused') decideWhetherToStore();
    isUnsaved = isOwnClassicGame() && (position < length || isJustOpened);
    if (isJustOpened) store();
  });
  app.on('gameOver', () => {
    isUnsaved = false;
    if (isOwnClassicGame()) stored.resume.write(null);
  });
  app.on('pause', store);
  app.on('beforeReplace', store);
  window.addEventListener('pagehide', store);
}
