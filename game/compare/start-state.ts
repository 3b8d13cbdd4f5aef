import { checkState } from '../../shared/formats/state-schema.ts';
import type { State } from '../../shared/state.ts';
import { emptyGame } from '../new-game.ts';
import { START, THINGS } from '../scene.ts';

const AT_REST = { velocity: { x: 0, y: 0 }, angle: 0, rotation: 0 };

/**
 * Returns the starting State for the workshop's Run button. It has the entities that are listed in
 * game/scene.ts, and the `extras` that the current exercise adds.
 */
export function startState(extras: readonly object[] = []): State {
  const empty = emptyGame({ seed: 1 });
  const ship = THINGS.some(({ kind }) => kind === 'player') ? [] : empty.entities;
  const withIds = (entities: readonly object[], firstId: number): object[] =>
    entities.map((entity, index) => ({ id: firstId + index, ...AT_REST, ...entity }));
  // Put the entities from game/scene.ts first. If an error message then mentions entity 3, the
  // student finds it at index 3 in that file.
  const placed = withIds([...THINGS, ...extras], empty.nextId);
  const nextId = empty.nextId + placed.length;
  return checkState(
    { ...empty, nextId, ...START, entities: [...placed, ...ship] },
    'The scene in game/scene.ts cannot be loaded',
  );
}
