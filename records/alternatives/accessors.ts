/**
 * An interface of accessors. Each kind declares the shared fields, such as `location`, in its own
 * type, and provides a getter and a setter for each.
 */

import type { PickupType } from '../../shared/kinds.ts';
import type { Vector } from '../../shared/state.ts';
import type { Entity } from '../entity.ts';

export type Player = Entity & Readonly<{ kind: 'player'; health: number }>;
export type Rock = Entity & Readonly<{ kind: 'rock'; health: number }>;
export type Bullet = Entity & Readonly<{ kind: 'bullet'; health: number }>;
export type Pickup = Entity & Readonly<{ kind: 'pickup'; pickupType: PickupType }>;

export interface IsEntity<T> {
  readonly getLocation: (thing: T) => Readonly<Vector>;
  readonly setLocation: (thing: T, location: Readonly<Vector>) => T;
  readonly getVelocity: (thing: T) => Readonly<Vector>;
  readonly setVelocity: (thing: T, velocity: Readonly<Vector>) => T;
  readonly getAngle: (thing: T) => number;
  readonly setAngle: (thing: T, angle: number) => T;
  readonly getRotation: (thing: T) => number;
  readonly setRotation: (thing: T, rotation: number) => T;
}

export function move<T>(accessors: IsEntity<T>, thing: T): T {
  const location = accessors.getLocation(thing);
  const velocity = accessors.getVelocity(thing);
  const moved = accessors.setLocation(thing, {
    x: location.x + velocity.x,
    y: location.y + velocity.y,
  });
  return accessors.setAngle(moved, accessors.getAngle(thing) + accessors.getRotation(thing));
}

export function damage<T extends { readonly health: number }>(thing: T, amount: number): T {
  return { ...thing, health: thing.health - amount };
}

export const Player: IsEntity<Player> = {
  getLocation: (player) => player.location,
  setLocation: (player, location) => ({ ...player, location }),
  getVelocity: (player) => player.velocity,
  setVelocity: (player, velocity) => ({ ...player, velocity }),
  getAngle: (player) => player.angle,
  setAngle: (player, angle) => ({ ...player, angle }),
  getRotation: (player) => player.rotation,
  setRotation: (player, rotation) => ({ ...player, rotation }),
};

export const Rock: IsEntity<Rock> = {
  getLocation: (rock) => rock.location,
  setLocation: (rock, location) => ({ ...rock, location }),
  getVelocity: (rock) => rock.velocity,
  setVelocity: (rock, velocity) => ({ ...rock, velocity }),
  getAngle: (rock) => rock.angle,
  setAngle: (rock, angle) => ({ ...rock, angle }),
  getRotation: (rock) => rock.rotation,
  setRotation: (rock, rotation) => ({ ...rock, rotation }),
};

export const Bullet: IsEntity<Bullet> = {
  getLocation: (bullet) => bullet.location,
  setLocation: (bullet, location) => ({ ...bullet, location }),
  getVelocity: (bullet) => bullet.velocity,
  setVelocity: (bullet, velocity) => ({ ...bullet, velocity }),
  getAngle: (bullet) => bullet.angle,
  setAngle: (bullet, angle) => ({ ...bullet, angle }),
  getRotation: (bullet) => bullet.rotation,
  setRotation: (bullet, rotation) => ({ ...bullet, rotation }),
};

export const Pickup: IsEntity<Pickup> = {
  getLocation: (pickup) => pickup.location,
  setLocation: (pickup, location) => ({ ...pickup, location }),
  getVelocity: (pickup) => pickup.velocity,
  setVelocity: (pickup, velocity) => ({ ...pickup, velocity }),
  getAngle: (pickup) => pickup.angle,
  setAngle: (pickup, angle) => ({ ...pickup, angle }),
  getRotation: (pickup) => pickup.rotation,
  setRotation: (pickup, rotation) => ({ ...pickup, rotation }),
};
