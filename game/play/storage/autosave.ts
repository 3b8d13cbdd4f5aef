/**
 * Saves the current game in localStorage, so that the player can continue it after reloading the
 * page. Only games in classic mode are saved.
 */
import type { App } from '../state/app.ts';
import type { Session } from '../state/session.ts';
import type { Stored } from './stored-data.ts';

const AUTOSAVE_TICKS = 600;
/**
 * A game with more entities than this is not saved automatically. Such a game can come from a save
 * file that someone has edited. It may be too big for localStorage, and too slow to write during
 * play.
 */
const MAX_ENTITIES = 2000;

export function connectAutosave(app: App, stored: Stored): void {
  // True if the game in this browser tab has changed since it was last saved. Save only when this
  // is true, so that an unused tab does not overwrite a game that another tab has saved.
  let isUnsaved = false;
  // The games that began with the autopilot flying. Such a game never overwrites a saved game, even
  // after the player takes control. Pressing a key is enough to take control, and that can happen
  // by accident.
  const autopilotGames = new WeakSet<Session>();
  const mayStore = new WeakMap<Session, boolean>();

  /**
   * Decides whether the current game may be saved automatically. The decision is made once for each
   * game, when the player first controls the ship.
   */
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
