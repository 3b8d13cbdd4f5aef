/**
 * An interface for each operation, such as `Movable`. Each kind implements those that it supports.
 */
import { moveEntity } from '../steps/move.ts';
import type * as Kinds from './composition.ts';

export interface Movable<T> {
  readonly move: (thing: T) => T;
}

export interface Damageable<T> {
  readonly damage: (thing: T, amount: number) => T;
}

export function move<T>(operations: Movable<T>, thing: T): T {
  return operations.move(thing);
}

export function damage<T>(operations: Damageable<T>, thing: T, amount: number): T {
  return operations.damage(thing, amount);
}

export const Player: Movable<Kinds.Player> & Damageable<Kinds.Player> = {
  move: (player) => ({ ...player, entity: moveEntity(player.entity) }),
  damage: (player, amount) => ({ ...player, health: player.health - amount }),
};

export const Rock: Movable<Kinds.Rock> & Damageable<Kinds.Rock> = {
  move: (rock) => ({ ...rock, entity: moveEntity(rock.entity) }),
  damage: (rock, amount) => ({ ...rock, health: rock.health - amount }),
};

export const Bullet: Movable<Kinds.Bullet> & Damageable<Kinds.Bullet> = {
  move: (bullet) => ({ ...bullet, entity: moveEntity(bullet.entity) }),
  damage: (bullet, amount) => ({ ...bullet, health: bullet.health - amount }),
};

export const Pickup: Movable<Kinds.Pickup> = {
  move: (pickup) => ({ ...pickup, entity: moveEntity(pickup.entity) }),
};
