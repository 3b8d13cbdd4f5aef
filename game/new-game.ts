import { load, save } from '../records/save.ts';
import { step } from '../records/step.ts';
import type { GameOptions } from '../shared/formats/options.ts';
import { checkState } from '../shared/formats/state-schema.ts';
import { centre } from '../shared/maths/torus.ts';
import type { State } from '../shared/state.ts';
import { SHIP } from '../shared/tuning.ts';
import { emptyState } from './empty-state.ts';

/** Returns the State of a new game, which already contains the ship and the first rocks. */
export function newGame(options: GameOptions = {}): State {
  const empty = emptyGame(options);
  // Play one tick, so that the normal rules create the first rocks. The records build plays it, and
  // a test checks that the ECS build would create the same rocks.
  return { ...save(step(load(empty))), tick: 0 };
}

/** Returns the State of a game that has a ship, but no rocks or saucers yet. */
export function emptyGame(options: GameOptions): State {
  const empty = emptyState(options);
  const atRest = { velocity: { x: 0, y: 0 }, angle: SHIP.startAngle, rotation: 0 };
  const ship = { id: 1, kind: 'player', location: centre(empty.field), health: SHIP.armour };
  return checkState({ ...empty, nextId: 2, entities: [{ ...ship, ...atRest }] });
}
