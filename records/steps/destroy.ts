import { random } from '../../shared/maths/random.ts';
import { PICKUP, ROCK } from '../../shared/tuning.ts';
import { announce, eventAt, spawn } from '../edit.ts';
import { hasHealth, isAlive } from '../health.ts';
import { newPickup } from '../kinds/pickup.ts';
import { newRock, type Rock } from '../kinds/rock.ts';
import { idOf, lensesOf, type Thing } from '../kinds.ts';
import { partition } from '../list.ts';
import { overLists, type World } from '../world.ts';

/**
 * Removes the entities that have no health left. A rock may leave smaller rocks and a pickup. In a
 * classic game, losing the ship costs a life.
 */
export function destroy(world: World): World {
  let dead: readonly Thing[] = [];
  const cleared = overLists(world, (lenses, list) => {
    if (!hasHealth(lenses)) return list;
    const [living, destroyed] = partition(list, (thing) => isAlive(lenses, thing));
    dead = [...dead, ...destroyed];
    return living;
  });
  if (dead.length === 0) return world;

  const shipsLost = world.mode === 'classic' ? world.players.length - cleared.players.length : 0;
  const debris = debrisOf(
    world,
    dead.filter((thing) => thing.kind === 'rock'),
  );
  const events = dead
    .filter((thing) => lensesOf(thing).bounty)
    .sort((a, b) => idOf(a) - idOf(b))
    .map((thing) => eventAt('explosion', thing));
  return announce(spawn({ ...cleared, lives: world.lives - shipsLost }, debris), events);
}

function debrisOf(world: World, rocks: readonly Rock[]): readonly Thing[] {
  const debris: Thing[] = [];
  const nextId = (): number => world.nextId + debris.length;
  for (const { entity, size } of rocks) {
    for (const piece of ROCK[size].splitsInto) {
      debris.push(newRock(world, nextId(), piece, entity.location));
    }
    if (random(world, entity.id, 'drop') < PICKUP.dropChance) {
      debris.push(newPickup(world, nextId(), entity.location));
    }
  }
  return debris;
}
