/** The choice of what the next game will be: its mode, size, seed and field. */
import { grouped } from '../../../shared/formats/check.ts';
import type { GameOptions } from '../../../shared/formats/options.ts';
import type { Field, Mode } from '../../../shared/state.ts';
import { FIELD } from '../../../shared/tuning.ts';
import { byId } from '../../site/dom.ts';
import type { Wishes } from '../input/url-options.ts';
import type { Stored } from '../storage/stored-data.ts';

const SWARM_SIZES = [100, 1000, 2000, 5000, 10_000, 20_000, 50_000, 100_000, 200_000, 500_000];
/** For a phone held upright. It has the usual area, so scores compare. */
const UPRIGHT_FIELD: Field = { width: 800, height: 1152 };

export function makingSwarm(entities: number): string {
  return `Making a swarm of ${grouped(entities)}…`;
}

export class Setup {
  private mode: Mode;
  private entities: number;
  private readonly seed: number | undefined;
  private readonly isModeWished: boolean;
  private readonly stored: Stored;

  constructor(wishes: Wishes, stored: Stored) {
    this.stored = stored;
    this.seed = wishes.seed;
    this.isModeWished = wishes.mode !== undefined;
    // A link with a seed means the same game for everyone, whatever they last played.
    this.mode = wishes.mode ?? (wishes.seed === undefined ? stored.settings.mode : 'classic');
    this.entities = wishes.entities ?? stored.settings.entities;
  }

  /** The value of a menu of games: 0 for classic, or the size of a swarm. */
  get choice(): number {
    return this.mode === 'swarm' ? this.entities : 0;
  }

  set choice(size: number) {
    this.mode = size > 0 ? 'swarm' : 'classic';
    this.entities = size || this.entities;
    this.stored.change({ mode: this.mode, entities: this.entities });
  }

  menuOptions(): HTMLOptionElement[] {
    const sizes = [...new Set([...SWARM_SIZES, this.entities])].sort((a, b) => a - b);
    return [
      new Option('Classic', '0'),
      ...sizes.map((size) => new Option(`Swarm of ${grouped(size)}`, String(size))),
    ];
  }

  next(): GameOptions {
    const seed = this.nextSeed();
    if (this.mode === 'swarm') return { seed, mode: 'swarm', entities: this.entities };
    const { clientWidth, clientHeight } = byId('workbench');
    return { seed, field: clientHeight > clientWidth ? UPRIGHT_FIELD : FIELD };
  }

  /** The title shows a swarm only if the address asks for one: a large one is slow to make. */
  get titleSize(): number {
    return this.isModeWished ? this.choice : 0;
  }

  forTitle(): GameOptions {
    return this.titleSize > 0 ? this.next() : { seed: this.nextSeed() };
  }

  private nextSeed(): number {
    return this.seed ?? Math.floor(Math.random() * 1e9);
  }
}
