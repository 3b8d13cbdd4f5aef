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
 * takes the fields and attaches the matching components to an entity. The `save` function does the
 * opposite: it reads the components and returns the fields.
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
