import type { World } from '../../../records/world.ts';
import type { Motion } from '../../../shared/state.ts';
import type { Timed } from '../job.ts';
import { movingRecords } from './move.ts';

function advance(entity: Motion): void {
  entity.location.x += entity.velocity.x;
  entity.location.y += entity.velocity.y;
  entity.angle += entity.rotation;
}

/** The records build's own objects, against its rules, so that only the copying differs from by-hand. */
function move(world: World): World {
  for (const player of world.players) advance(player.entity);
  for (const rock of world.rocks) advance(rock.entity);
  for (const bullet of world.bullets) advance(bullet.entity);
  for (const pickup of world.pickups) advance(pickup.entity);
  for (const saucer of world.saucers) advance(saucer.entity);
  return world;
}

export const entries: Timed = { mutable: ({ state }) => movingRecords(state, move) };
