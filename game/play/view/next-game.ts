/** Chooses the mode, the number of entities, the seed and the playing field for the next game. */
import { grouped } from '../../../shared/formats/check.ts';
import type { GameOptions } from '../../../shared/formats/options.ts';
import type { Field } from '../../../shared/state.ts';
import { FIELD } from '../../../shared/tuning.ts';
import { byId, element } from '../../site/dom.ts';
import type { UrlOptions } from '../input/url-options.ts';
import type { App } from '../state/app.ts';
import type { Stored } from '../storage/stored-data.ts';

const SWARM_SIZES = [100, 1000, 2000, 5000, 10_000, 20_000, 50_000, 100_000, 200_000, 500_000];
/** The field for a tall window. It has the normal area, so that high scores compare fairly. */
const UPRIGHT_FIELD: Field = { width: 800, height: 1152 };

export function creatingSwarmText(entities: number): string {
  return `Creating a swarm of ${grouped(entities)} entities…`;
}

function modeName(size: number): string {
  return size > 0 ? `Swarm of ${grouped(size)}` : 'Classic';
}

export class NextGame {
  /** The chosen size of swarm, or 0 for a classic game. */
  choice: number;
  /** The last size of swarm that was chosen. It is remembered while Classic is selected. */
  private entities: number;
  private readonly seed: number | undefined;
  private readonly isModeInUrl: boolean;
  private readonly stored: Stored;

  constructor(urlOptions: UrlOptions, stored: Stored) {
    this.stored = stored;
    this.seed = urlOptions.seed;
    this.isModeInUrl = urlOptions.mode !== undefined;
    // A URL with a seed ignores the stored mode, so that it starts the same game for everyone.
    const mode =
      urlOptions.mode ?? (urlOptions.seed === undefined ? stored.settings.mode : 'classic');
    this.entities = urlOptions.entities ?? stored.settings.entities;
    this.choice = mode === 'swarm' ? this.entities : 0;
  }

  /**
   * Fills the two Mode menus. The title screen's menu shows the next game, and the one in Side by
   * side shows the game on screen. `restart` is called when the player changes the second menu.
   */
  connectMenus(app: App, restart: () => void): void {
    const [next, current] = [byId<HTMLSelectElement>('mode'), byId<HTMLSelectElement>('size')];
    const choose = (size: number): void => {
      this.choice = size;
      this.entities = size || this.entities;
      this.stored.changeSettings({ mode: size > 0 ? 'swarm' : 'classic', entities: this.entities });
      next.value = String(size);
    };
    const sizes = [...new Set([0, ...SWARM_SIZES, this.entities])].sort((a, b) => a - b);
    for (const menu of [next, current]) {
      menu.append(...sizes.map((size) => new Option(modeName(size), String(size))));
      menu.value = String(this.choice);
      menu.addEventListener('change', () => {
        choose(Number(menu.value));
        if (menu === current) restart();
      });
    }
    // A save can have a size that the menu does not offer. This option only displays such a size.
    const unlisted = element('option', { hidden: '', disabled: '' });
    current.append(unlisted);
    app.on('discontinuity', () => {
      const { swarmSize } = app.session;
      unlisted.text = modeName(swarmSize);
      current.selectedIndex = sizes.includes(swarmSize) ? sizes.indexOf(swarmSize) : unlisted.index;
      // After the player continues or opens a classic game, Restart must start a classic game too.
      if (swarmSize === 0 && app.screen !== 'title' && !app.replay && this.choice > 0) choose(0);
    });
  }

  next(): GameOptions {
    const seed = this.nextSeed();
    if (this.choice > 0) return { seed, mode: 'swarm', entities: this.entities };
    const { clientWidth, clientHeight } = byId('play-area');
    return { seed, field: clientHeight > clientWidth ? UPRIGHT_FIELD : FIELD };
  }

  /**
   * Like `choice`, but for the demo. The demo is a swarm only if the URL asks for one, because a
   * swarm is slow to create.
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
