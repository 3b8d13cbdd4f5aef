/**
 * The player's game is the one unfinished classic game that the page keeps in storage. It stays
 * there while the page shows something else, such as a replay, a swarm or a friend's save.
 */
import type { StoredValue } from '../../site/stored-value.ts';
import type { StoredGame } from '../storage/stored-data.ts';
import type { Session } from './session.ts';

const AUTOSAVE_TICKS = 600;
/**
 * A larger game, which can come from an edited save, may be too big for storage and too slow to
 * write during play.
 */
const MAX_ENTITIES = 2000;

type Store = Pick<StoredValue<StoredGame>, 'read' | 'write'>;

export function canBeKept({ frame }: Session): boolean {
  return frame.mode === 'classic' && frame.lives > 0 && frame.population <= MAX_ENTITIES;
}

export class PlayersGame {
  /** Whether storage held a game when we last used it. Reading is too slow for every frame. */
  exists = false;
  /** True while the page shows the player's game or its replay. */
  isOnScreen = false;
  private readonly store: Store;
  /**
   * The progress that is not stored yet. Nothing is written without progress, so an idle tab never
   * overwrites the game of another tab.
   */
  private unsaved: { readonly session: Session; readonly ranked: boolean } | null = null;

  constructor(store: Store) {
    this.store = store;
    this.read();
  }

  /** Returns the player's game at its latest tick. */
  read(): StoredGame | null {
    this.save();
    const game = this.store.read();
    this.exists = game !== null;
    return game;
  }

  /** Makes `session` the player's game, in place of the stored one. */
  replaceWith(session: Session, ranked: boolean): void {
    this.isOnScreen = true;
    this.unsaved = { session, ranked };
    this.save();
  }

  /** Call this after each new tick of any game. */
  noteTick(session: Session, ranked: boolean): void {
    if (!this.isOnScreen) return;
    this.unsaved = { session, ranked };
    if (session.position % AUTOSAVE_TICKS === 0) this.save();
  }

  /** Stores the latest tick. Call this before the session goes back to an earlier tick. */
  save(): void {
    if (!this.unsaved) return;
    const { session, ranked } = this.unsaved;
    this.write({ version: 1, ranked, state: session.sim.save(), replay: session.toReplay() });
  }

  /** Call this when any game ends. */
  noteGameOver(): void {
    if (this.isOnScreen) this.write(null);
    this.isOnScreen = false;
  }

  /** Another tab has stored its game, so the game on this screen is no longer the player's game. */
  noteOtherTab(): void {
    this.isOnScreen = false;
    this.unsaved = null;
    this.read();
  }

  private write(game: StoredGame | null): void {
    this.store.write(game);
    this.exists = game !== null;
    this.unsaved = null;
  }
}
