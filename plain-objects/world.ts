import type { GameEvent } from '../shared/events.ts';
import { Grid } from '../shared/grid.ts';
import { type Progress, progressOf } from '../shared/state.ts';
import type { Bullet, Pickup, Rock, Saucer, Ship, Thing } from './entities.ts';

/** An array for each kind, in order of id. */
export interface World extends Progress {
  ship: Ship | null;
  rocks: Rock[];
  bullets: Bullet[];
  saucers: Saucer[];
  pickups: Pickup[];
  events: GameEvent[];
  readonly grid: Grid;
}

export function emptyWorld(progress: Progress): World {
  const lists = { rocks: [], bullets: [], saucers: [], pickups: [] };
  return { ...progressOf(progress), ship: null, ...lists, events: [], grid: new Grid() };
}

export function population({ ship, rocks, bullets, saucers, pickups }: World): number {
  return (ship ? 1 : 0) + rocks.length + bullets.length + saucers.length + pickups.length;
}

/** Nothing listens, but the builds pay for their events, so this does too. */
export function announce(world: World, type: GameEvent['type'], { x, y, shape }: Thing): void {
  world.events.push({ type, x, y, shape: shape.id });
}
