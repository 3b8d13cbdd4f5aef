/**
 * Plain composition. Each kind contains an `Entity`, and each operation needs a wrapper function
 * for every kind.
 */
import type { PickupType } from '../../shared/kinds.ts';
import type { Entity } from '../entity.ts';
import { moveEntity } from '../steps/move.ts';

export type Player = Readonly<{ kind: 'player'; entity: Entity; health: number }>;
export type Rock = Readonly<{ kind: 'rock'; entity: Entity; health: number }>;
export type Bullet = Readonly<{ kind: 'bullet'; entity: Entity; health: number }>;
export type Pickup = Readonly<{ kind: 'pickup'; entity: Entity; pickupType: PickupType }>;

export function movePlayer(player: Player): Player {
  return { ...player, entity: moveEntity(player.entity) };
}

export function moveRock(rock: Rock): Rock {
  return { ...rock, entity: moveEntity(rock.entity) };
}

export function moveBullet(bullet: Bullet): Bullet {
  return { ...bullet, entity: moveEntity(bullet.entity) };
}

export function movePickup(pickup: Pickup): Pickup {
  return { ...pickup, entity: moveEntity(pickup.entity) };
}

export function damagePlayer(player: Player, amount: number): Player {
  return { ...player, health: player.health - amount };
}

export function damageRock(rock: Rock, amount: number): Rock {
  return { ...rock, health: rock.health - amount };
}

export function damageBullet(bullet: Bullet, amount: number): Bullet {
  return { ...bullet, health: bullet.health - amount };
}
