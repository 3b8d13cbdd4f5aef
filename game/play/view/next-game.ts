/** Chooses the options for the next game: its mode, size, seed and field. */
import { grouped } from '../../../shared/formats/check.ts';
import type { GameOptions } from '../../../shared/formats/options.ts';
import type { Field } from '../../../shared/state.ts';
import { FIELD } from '../../../shared/tuning.ts';
import { byId } from '../../site/dom.ts';
import type { UrlOptions } from '../input/url-options.ts';
import type { App } from '../state/app.ts';
import type { Stored } from '../storage/stored-data.ts';

const SWARM_SIZES = [100, 1000, 2000, 5000, 10_000, 20_000, 50_000, 100_000, 200_000, 500_000];
/**
 * The field for a portrait window. It has the same area as the normal field, so that scores are
 * comparable.
 */
const UPRIGHT_FIELD: Field = { width: 800, height: 1152 };

export function creatingSwarmText(entities: number): string {
  return `Creating a swarm of ${grouped(entities)} entities…`;
}

export class NextGame {
  /** The value selected in the Mode menus: 0 for a classic game, or the size of a swarm. */
  choice: number;
  /** The last swarm size that was chosen. It is remembered while Classic is selected. */
  private entities: number;
  private readonly seed: number | undefined;
  private readonly isModeInUrl: boolean;
  private readonly stored: Stored;

  constructor(urlOptions: UrlOptions, stored: Stored) {
    this.stored = stored;
    this.seed = urlOptions.seed;
    this.isModeInUrl = urlOptions.mode !== undefined;
    // A URL with a seed should start the same game for everyone, so it ignores the stored mode.
    const mode =
      urlOptions.mode ?? (urlOptions.seed === undefined ? stored.settings.mode : 'classic');
    this.entities = urlOptions.entities ?? stored.settings.entities;
    this.choice = mode === 'swarm' ? this.entities : 0;
  }

  /** Fills both Mode menus. `restart` is called when the player changes the mode during a game. */
  connectMenus(app: App, restart: () => void): void {
    const menus = [byId<HTMLSelectElement>('mode'), byId<HTMLSelectElement>('size')];
    const choose = (size: number): void => {
      this.choice = size;
      this.entities = size || this.entities;
      this.stored.changeSettings({ mode: size > 0 ? 'swarm' : 'classic', entities: this.entities });
      for (const menu of menus) menu.value = String(size);
    };
    const sizes = [...new Set([0, ...SWARM_SIZES, this.entities])].sort((a, b) => a - b);
    for (const menu of menus) {
      for (const size of sizes)
        menu.append(new Option(size > 0 ? `Swarm of ${grouped(size)}` : 'Classic', String(size)));
      menu.value = String(this.choice);
      menu.addEventListener('change', () => {
        choose(Number(menu.value));
        if (app.screen !== 'title') restart();
      });
    }
    // When the player resumes or opens a classic game, select Classic in the menus, so that
    // Restart starts the same kind of game.
    app.on('discontinuity', () => {
      const isClassic = app.screen !== 'title' && app.session.frame.mode === 'classic';
      if (isClassic && !app.replay && this.choice > 0) choose(0);
    });
  }

  next(): GameOptions {
    const seed = this.nextSeed();
    if (this.choice > 0) return { seed, mode: 'swarm', entities: this.entities };
    const { clientWidth, clientHeight } = byId('play-area');
    return { seed, field: clientHeight > clientWidth ? UPRIGHT_FIELD : FIELD };
  }

  /**
   * The number of entities in the title screen's demo swarm, or 0 for a classic demo. The demo is a
   * swarm only if the URL asks for one, because a large swarm is slow to create.
   */
  get titleSize(): number {
    return this.isModeInUrl ? this.choice : 0;
  }

  forTitle(): GameOptions {
    return this.titleSize > 0 ? this.next() : { seed: this.nextSeed() };
  }

  private nextSeed(): number {
    return this.seed ?? Math.floor(Math.random() * 1e9);
  }
}
