import type { GameEvent } from '../shared/events.ts';
import { Grid } from '../shared/grid.ts';
import { type Progress, progressOf } from '../shared/state.ts';
import type { Bullet, Entity, Pickup, Rock, Saucer, Ship } from './entities.ts';

/** Each kind has its own array, sorted by game id. */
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

/**
 * The benchmark never reads events. The builds spend time creating them, so this game does too, to
 * keep the comparison fair.
 */
export function addEvent(world: World, type: GameEvent['type'], { x, y, shape }: Entity): void {
  world.events.push({ type, x, y, shape: shape.id });
}
