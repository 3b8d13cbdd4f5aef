import { type EntityId, hasComponent, query, removeEntity } from 'bitecs';
import { ROCK_SIZES } from '../../shared/kinds.ts';
import { random } from '../../shared/maths/random.ts';
import { PICKUP, ROCK } from '../../shared/tuning.ts';
import { announce } from '../edit.ts';
import { newPickup } from '../kinds/pickup.ts';
import { newRock } from '../kinds/rock.ts';
import { idOf, locationOf } from '../read.ts';
import { atZero, type World } from '../world.ts';

/**
 * Removes the entities that have no health left. A rock may leave smaller rocks and a pickup. In a
 * classic game, losing the ship costs a life.
 */
export function destroy(world: World): void {
  const { Health, Target, Rock, Player } = world.components;
  for (const eid of atZero(world, query(world, [Health]), Health.points)) {
    if (hasComponent(world, eid, Target)) announce(world, 'explosion', eid);
    if (hasComponent(world, eid, Rock)) leaveDebris(world, eid);
    if (hasComponent(world, eid, Player) && world.mode === 'classic') world.lives--;
    removeEntity(world, eid);
  }
}

function leaveDebris(world: World, eid: EntityId): void {
  const { Rock } = world.components;
  const location = locationOf(world, eid);
  for (const piece of ROCK[ROCK_SIZES[Rock.size[eid]]].splitsInto) {
    newRock(world, world.nextId++, piece, location);
  }
  if (random(world, idOf(world, eid), 'drop') < PICKUP.dropChance) {
    newPickup(world, world.nextId++, location);
  }
}
