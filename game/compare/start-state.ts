import { checkState } from '../../shared/formats/state-schema.ts';
import type { State } from '../../shared/state.ts';
import { emptyGame } from '../new-game.ts';
import { START, THINGS } from '../scene.ts';

const AT_REST = { velocity: { x: 0, y: 0 }, angle: 0, rotation: 0 };

/** Returns the State that Run starts from: the entities in game/scene.ts, and a task's `extras`. */
export function startState(extras: readonly object[] = []): State {
  const empty = emptyGame({ seed: 1 });
  const ship = THINGS.some(({ kind }) => kind === 'player') ? [] : empty.entities;
  const withIds = (entities: readonly object[], firstId: number): object[] =>
    entities.map((entity, index) => ({ id: firstId + index, ...AT_REST, ...entity }));
  // The scene's entities come first, so that an index in an error message is their index there.
  const placed = withIds([...THINGS, ...extras], empty.nextId);
  const nextId = empty.nextId + placed.length;
  return checkState(
    { ...empty, nextId, ...START, entities: [...placed, ...ship] },
    'The scene in game/scene.ts cannot be loaded',
  );
}
