import type { PickupType } from '../../shared/kinds.ts';
import { MISS } from '../../shared/maths/impact.ts';
import { POWER_UP_TICKS, SHIP } from '../../shared/tuning.ts';
import { announce, eventAt } from '../edit.ts';
import { isAlive } from '../health.ts';
import { Player, powerUp } from '../kinds/player.ts';
import type { World } from '../world.ts';
import { timeOfTouch } from './contacts.ts';

/** Removes each pickup that the ship touched in this tick, and gives the ship its effect. */
export function collect(world: World): World {
  const player = world.players.at(0);
  if (!player || !isAlive(Player, player)) return world;
  const taken = world.pickups.filter((pickup) => timeOfTouch(world, player, pickup) !== MISS);
  if (taken.length === 0) return world;

  const players = [taken.map((pickup) => pickup.pickupType).reduce(grant, player)];
  const gone = new Set(taken);
  const pickups = world.pickups.filter((pickup) => !gone.has(pickup));
  const events = taken.map((pickup) => eventAt('pickup', pickup));
  return announce({ ...world, players, pickups }, events);
}

/** A power-up is a timer in the ship's record, so collecting it again restarts that timer. */
export function grant(player: Player, type: PickupType): Player {
  if (type === 'repair') return Player.health.set(player, Math.max(player.health, SHIP.armour));
  return powerUp(type).set(player, POWER_UP_TICKS[type]);
}
