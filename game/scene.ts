/** The starting scene for the workshop's Run button. Add entities here to see them immediately. */
import type { EntityState } from '../shared/kinds.ts';
import type { Progress } from '../shared/state.ts';

/**
 * An entity to place in the scene, of any kind in shared/kinds.ts. Only `kind` and `location` are
 * required. By default it does not move, and its other fields get the defaults from that file.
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
