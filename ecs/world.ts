/** Defines the ECS build's world, and helper functions that find entities in it. */
import {
  createWorld,
  type EntityId,
  hasComponent,
  Not,
  observe,
  onAdd,
  Prefab,
  type QueryResult,
  query,
  registerComponents,
} from 'bitecs';
import type { GameEvent } from '../shared/events.ts';
import { Grid } from '../shared/grid.ts';
import { centre } from '../shared/maths/torus.ts';
import { type Progress, progressOf, type Vector } from '../shared/state.ts';
import { type Component, type Components, createComponents, makeRoom } from './components.ts';
import { idOf, locationOf } from './read.ts';

/** The whole game as one mutable object: a bitECS world with our components and counters added. */
export interface World extends Progress {
  readonly components: Components;
  readonly grid: Grid;
  events: GameEvent[];
}

/**
 * A query term that matches every entity. bitECS has no term for that, but this game never uses
 * prefabs (bitECS's entity templates), so "not a prefab" matches everything.
 */
const EVERYTHING = Not(Prefab);

export function emptyWorld(progress: Progress): World {
  const components = createComponents();
  const parts = { components, grid: new Grid(), events: [] };
  const world = createWorld<World>({ ...progressOf(progress), ...parts });
  // Register the components in a fixed order, so that each gets the same mask bit in every world. A
  // snapshot from one world can then be restored into another.
  registerComponents(world, Object.values(components));
  // Grow the columns whenever an entity is added, even by a direct call to bitECS's `addEntity`.
  observe(world, onAdd(EVERYTHING), (eid) => makeRoom(components, eid));
  return world;
}

export function everything(world: World): QueryResult {
  return query(world, [EVERYTHING]);
}

/**
 * Returns the entities that have a Pilot and all of the `others`, sorted by game id. It filters one
 * shared query, because bitECS must update every query when entities are added or removed.
 */
export function pilotsWith(world: World, ...others: Component[]): EntityId[] {
  const pilots = inIdOrder(world, query(world, [world.components.Pilot]));
  return pilots.filter((eid) => others.every((each) => hasComponent(world, eid, each)));
}

/** Returns the ship's entity id, or undefined if the ship is destroyed and has not respawned. */
export function findShip(world: World): EntityId | undefined {
  return pilotsWith(world, world.components.Location)[0];
}

/**
 * Returns the point that new rocks and saucers must not appear near: the ship's location or, if
 * there is no ship, the centre of the field, where the next ship will appear.
 */
export function safeSpot(world: World): Vector {
  const ship = findShip(world);
  return ship === undefined ? centre(world.field) : locationOf(world, ship);
}

/**
 * Returns a copy of a query's result, sorted by game id. A query's own order changes as entities
 * are added and removed. A system that creates entities or events must use this fixed order, or its
 * results would differ from those of the records build.
 */
export function inIdOrder(world: World, eids: QueryResult): EntityId[] {
  return Array.from(eids).sort((a, b) => idOf(world, a) - idOf(world, b));
}

/** Returns the entities in `matches` whose value in `column` is 0 or less, sorted by game id. */
export function atZero(world: World, matches: QueryResult, column: Float64Array): EntityId[] {
  const found: EntityId[] = [];
  for (let i = 0; i < matches.length; i++) if (column[matches[i]] <= 0) found.push(matches[i]);
  return inIdOrder(world, found);
}
