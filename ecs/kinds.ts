/**
 * Lists how each kind of entity is loaded and saved. Only loading and saving need this table,
 * because systems select entities by their components.
 */
import type { EntityId } from 'bitecs';
import type { KindName, Own } from '../shared/kinds.ts';
import { loadBullet, saveBullet } from './kinds/bullet.ts';
import { loadPickup, savePickup } from './kinds/pickup.ts';
import { loadPlayer, savePlayer } from './kinds/player.ts';
import { loadRock, saveRock } from './kinds/rock.ts';
import { loadSaucer, saveSaucer } from './kinds/saucer.ts';
import type { World } from './world.ts';

/**
 * Converts one kind of entity between its saved fields and its components. The `load` function
 * attaches the components, to a saved entity or a new one. The `save` function reads the fields
 * back from the components.
 */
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
