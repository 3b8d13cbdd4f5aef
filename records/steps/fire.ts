import type { Input } from '../../shared/input.ts';
import { polar } from '../../shared/maths/trig.ts';
import { add } from '../../shared/maths/vector.ts';
import { GUN } from '../../shared/tuning.ts';
import { announce, eventAt, spawn } from '../edit.ts';
import { canShoot, reload } from '../gun.ts';
import { type Bullet, newBullet } from '../kinds/bullet.ts';
import { Player } from '../kinds/player.ts';
import type { World } from '../world.ts';

/**
 * Fires the ship's gun. The power-ups can be combined: rapid shortens the wait between shots,
 * spread fires more bullets, and pierce lets each bullet hit several targets.
 */
export function fire(world: World, input: Input): World {
  const player = world.players.at(0);
  if (!input.fire || !player || !canShoot(Player, player)) return world;

  const { rapid, spread } = player.powerUps;
  const offsets = spread > 0 ? GUN.spreadAngles : [0];
  const bullets = offsets.map((offset, i) => shoot(player, world.nextId + i, offset));
  const players = [reload(Player, player, rapid > 0 ? GUN.rapidCooldown : GUN.cooldown)];
  return announce(spawn({ ...world, players }, bullets), [eventAt('shot', player)]);
}

function shoot({ entity: ship, powerUps }: Player, id: number, offset: number): Bullet {
  const angle = ship.angle + offset;
  const location = add(ship.location, polar(ship.angle, GUN.muzzle));
  const velocity = add(ship.velocity, polar(angle, GUN.bulletSpeed));
  const health = powerUps.pierce > 0 ? GUN.pierceHealth : 1;
  return newBullet({ id, location, velocity, angle, rotation: 0 }, 'player', health);
}
