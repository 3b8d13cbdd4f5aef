import { checkState } from '../../shared/formats/state-schema.ts';
import type { State } from '../../shared/state.ts';
import { emptyGame } from '../new-game.ts';
import { START, THINGS } from '../scene.ts';

const AT_REST = { velocity: { x: 0, y: 0 }, angle: 0, rotation: 0 };

/** Returns the State that the workshop's Run starts from: game/scene.ts, plus a task's entities. */
export function startState(extras: readonly object[] = []): State {
  const empty = emptyGame({ seed: 1 });
  const ship = THINGS.some(({ kind }) => kind === 'player') ? [] : empty.entities;
  const withIds = (entities: readonly object[], firstId: number): object[] =>
    entities.map((entity, index) => ({ id: firstId + index, ...AT_REST, ...entity }));
  // The entities of game/scene.ts come first, so that an index in an error message is also the
  // entity's index in that file.
  const placed = withIds([...THINGS, ...extras], empty.nextId);
  const nextId = empty.nextId + placed.length;
  return checkState(
    { ...empty, nextId, ...START, entities: [...placed, ...ship] },
    'The scene in game/scene.ts cannot be loaded',
  );
}
