/**
 * Lists how each kind is loaded and saved. No system needs this table, because systems select
 * entities by their components.
 */
import type { EntityId } from 'bitecs';
import type { KindName, Own } from '../shared/kinds.ts';
import { loadBullet, saveBullet } from './kinds/bullet.ts';
import { loadPickup, savePickup } from './kinds/pickup.ts';
import { loadPlayer, savePlayer } from './kinds/player.ts';
import { loadRock, saveRock } from './kinds/rock.ts';
import { loadSaucer, saveSaucer } from './kinds/saucer.ts';
import type { World } from './world.ts';

/** `load` attaches the components for a kind's saved fields, and `save` reads them back. */
export interface Kind<Fields> {
  load(world: World, eid: EntityId, fields: Fields): void;
  save(world: World, eid: EntityId): Fields;
}

export const KINDS: { readonly [Name in KindName]: Kind<Own<Name>> } = {
  player: { load: loadPlayer, save: savePlayer },
  rock: { load: loadRock, save: saveRock },
  bullet: { load: loadBullet, save: saveBullet },
  pickup: { load: loadPickup, save: savePickup },
  saucer: { load: loadSaucer, save: saveSaucer },
};
