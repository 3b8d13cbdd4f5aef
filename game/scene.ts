/** The game that the workshop's Run begins with. Put here whatever you would rather not wait for. */
import type { EntityState } from '../shared/kinds.ts';
import type { Progress } from '../shared/state.ts';

/** Any kind in shared/kinds.ts. It is at rest, and has that file's defaults, unless you say so. */
export type Placed = Partial<EntityState> & Pick<EntityState, 'kind' | 'location'>;

/** The field is 1280 by 720. The ship starts in the middle, unless you place a player. */
export const THINGS: Placed[] = [
  // { kind: 'saucer', location: { x: 100, y: 200 }, velocity: { x: 2, y: 0 }, health: 2 },
];

/** Also `seed`, `wave`, `lives`, `saucerIn` and the rest. A long `waveIn` keeps the rocks away. */
export const START: Partial<Progress> = {
  waveIn: 60,
};
