import { checkState } from '../../shared/formats/state-schema.ts';
import type { State } from '../../shared/state.ts';
import { emptyGame } from '../new-game.ts';
import { START, THINGS } from '../scene.ts';

const AT_REST = { velocity: { x: 0, y: 0 }, angle: 0, rotation: 0 };

/** The State that Run begins with: the scene in game/scene.ts, and what a task adds to it. */
export function startState(extras: readonly object[] = []): State {
  const empty = emptyGame({ seed: 1 });
  const ship = THINGS.some(({ kind }) => kind === 'player') ? [] : empty.entities;
  const withIds = (things: readonly object[], firstId: number): object[] =>
    things.map((thing, index) => ({ id: firstId + index, ...AT_REST, ...thing }));
  // The scene's own come first, so that an error counts them as that file does.
  const placed = withIds([...THINGS, ...extras], empty.nextId);
  const nextId = empty.nextId + placed.length;
  return checkState(
    { ...empty, nextId, ...START, entities: [...placed, ...ship] },
    'The scene in game/scene.ts cannot be loaded',
  );
}
