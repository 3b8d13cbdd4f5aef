import { addComponent, createWorld } from 'bitecs';
import { Components } from './entity.ts';
import type { Rng, Vector } from './maths.ts';
import { GAME } from './settings.ts';

/** All the data of one game. The systems modify it directly. */
export interface World {
  readonly components: Components;
  rng: Rng;
  score: number;
  lives: number;
  wave: number;
  respawnTicks: number;
}

/** Returns an empty world. The first tick adds the ship and the rocks. */
export function newWorld(seed: number): World {
  const counters = { score: 0, lives: GAME.lives, wave: 0, respawnTicks: 0 };
  return createWorld({ components: new Components(), rng: { state: seed }, ...counters });
}

/** Gives an entity a component whose fields are numbers. A missing value does not compile. */
export function attach<Field extends string>(
  world: World,
  eid: number,
  component: Record<Field, number[]>,
  values: NoInfer<Readonly<Record<Field, number>>>,
): void {
  addComponent(world, eid, component);
  for (const field in component) component[field][eid] = values[field];
}

export function locationOf(world: World, eid: number): Vector {
  const { Location } = world.components;
  return { x: Location.x[eid], y: Location.y[eid] };
}
