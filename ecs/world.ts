/** Defines `World`, and functions that find entities in it. */
import {
  createWorld,
  type EntityId,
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
import { countObservers } from './internals.ts';
import { idOf, locationOf } from './read.ts';

/**
 * A bitECS world, with our components added. It also holds the game-wide values, such as the score,
 * which other ECS libraries call resources or singletons.
 */
export interface World extends Progress {
  readonly components: Components;
  readonly grid: Grid;
  events: GameEvent[];
}

/**
 * A query term that matches every entity. Unlike `getAllEntities`, a query can be observed, and is
 * not copied. A prefab is a template for entities, and this game never creates one.
 */
const EVERYTHING = Not(Prefab);

export function emptyWorld(progress: Progress): World {
  const components = createComponents();
  const parts = { components, grid: new Grid(), events: [] };
  const world = createWorld<World>({ ...progressOf(progress), ...parts });
  countObservers(world);
  // Register the components in the same order in every world. The order decides which bit stands
  // for each component. Two worlds must use the same bits, or one world could not restore a
  // snapshot of the other.
  registerComponents(world, Object.values(components));
  // Make room in the component arrays for each new entity, even if the entity was created by
  // calling bitECS's `addEntity` directly.
  observe(world, onAdd(EVERYTHING), (eid) => makeRoom(components, eid));
  return world;
}

export function everything(world: World): QueryResult {
  return query(world, [EVERYTHING]);
}

/** Returns undefined from the ship's destruction until the next ship appears. */
export function findShip(world: World): EntityId | undefined {
  const { Pilot, Location } = world.components;
  return inIdOrder(world, query(world, [Pilot, Location]))[0];
}

/**
 * Returns the point that new rocks and saucers must stay away from: the ship's location, or the
 * centre of the playing field, where the next ship will appear.
 */
export function safeSpot(world: World): Vector {
  const ship = findShip(world);
  return ship === undefined ? centre(world.field) : locationOf(world, ship);
}

/**
 * Returns a copy of a query's result, sorted by game id. A system that creates entities or events
 * must use this order to match the records build, because a query's own order changes as entities
 * are added and removed.
 */
export function inIdOrder(world: World, eids: QueryResult): EntityId[] {
  return Array.from(eids).sort((a, b) => idOf(world, a) - idOf(world, b));
}

/** Returns the matches whose value in `column`, such as health, is 0 or less, in game id order. */
export function atZero(world: World, matches: QueryResult, column: Float64Array): EntityId[] {
  // `matches.filter` would make a large game's tick clearly slower than this loop does.
  const found: EntityId[] = [];
  for (const eid of matches) if (column[eid] <= 0) found.push(eid);
  return inIdOrder(world, found);
}

/** @deprecated Name the components in a query. Students' saved work uses this function. */
export function pilotsWith(world: World, ...others: Component[]): EntityId[] {
  return inIdOrder(world, query(world, [world.components.Pilot, ...others]));
}
