/** The entities that a game starts with when you press Run in the workshop. */
import type { EntityState } from '../shared/kinds.ts';
import type { Progress } from '../shared/state.ts';

/**
 * Only `kind` and `location` are required. By default, the entity does not move. shared/kinds.ts
 * lists the kinds, and the defaults for the other fields.
 */
export type Placed = Partial<EntityState> & Pick<EntityState, 'kind' | 'location'>;

/** The entities to add. The playing field is 1280 by 720. By default the ship is in the centre. */
export const THINGS: Placed[] = [
  // { kind: 'saucer', location: { x: 100, y: 200 }, velocity: { x: 2, y: 0 }, health: 2 },
];

/**
 * Game-wide starting values, such as `seed`, `wave`, `lives` and `saucerIn`. `waveIn` is the number
 * of ticks until the first rocks appear, so make it large if you want no rocks.
 */
export const START: Partial<Progress> = {
  waveIn: 60,
};
