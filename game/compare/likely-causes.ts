/**
 * Detects common mistakes that make two game worlds differ, so that the error report can tell the
 * student the likely cause.
 */
import { componentName } from '../../ecs/components.ts';
import { spawn } from '../../ecs/edit.ts';
import { inspectLive } from '../../ecs/inspect.ts';
import { KINDS, type Kind } from '../../ecs/kinds.ts';
import { emptyWorld } from '../../ecs/world.ts';
import type { EntityState, KindName, Own } from '../../shared/kinds.ts';
import type { WorldDifference } from './differences.ts';
import { stepLists } from './find-step.ts';
import { type ComparedEntity, lensesOrComponents } from './report.ts';
import type { WorldPair } from './steppable-world.ts';

/**
 * Maps the name of each lens (a getter and setter pair in the records version) to the ECS component
 * that has the same purpose. For example, an entity can take damage only if it has the `health`
 * lens or the `Health` component.
 */
const COMPONENT_OF = { shape: 'Hull', health: 'Health', bounty: 'Target', lifetime: 'Lifetime' };

/**
 * Returns true if two game worlds have the same entities, but gave them ids in a different order.
 * It first compares all fields except the id. That can fail, because random values such as a rock's
 * velocity are computed from the id. So it then compares only each entity's kind, location and
 * size.
 */
export function areIdsReordered(pair: WorldPair): boolean {
  const allButId = (entity: EntityState): string[] => Object.keys(entity).filter((k) => k !== 'id');
  return [allButId, () => ['kind', 'location', 'size']].some((keysOf) => {
    const [a, b] = pair.map((world) =>
      world.save().entities.map((it) => JSON.stringify(it, [...keysOf(it).sort(), 'x', 'y'])),
    );
    return String(a) !== String(b) && String(a.sort()) === String(b.sort());
  });
}

/**
 * Explains a difference in score. Looks for an entity that has just been destroyed, and whose
 * bounty (the points for destroying it) differs between the two copies of the game. Returns the
 * first such entity. A saved State does not include bounties, so comparing saves cannot find this
 * cause.
 */
export function bountyDifferences([a, b]: WorldPair): WorldDifference[] {
  const { entities, score } = a.save();
  const dead = entities.find(
    (it) => 'health' in it && it.health <= 0 && a.bounty(it.id) !== b.bounty(it.id),
  );
  if (!dead || score === b.save().score) return [];
  return [{ entity: dead, field: 'bounty', values: [a.bounty(dead.id), b.bounty(dead.id)] }];
}

/**
 * In the ECS, each entity needs the component that is named after its kind: a mine needs `Mine`.
 * Returns a note for each kind of entity that is missing this component.
 */
export function ownComponentNotes([a]: WorldPair, entities: readonly ComparedEntity[]): string[] {
  const notes = entities.flatMap(({ id, entityData: [, data] }) => {
    const saved = a.save().entities.find((entity) => entity.id === id);
    if (!saved || !data || 'lenses' in data) return [];
    const name = componentName(saved.kind);
    // Check whether the `load` function for this kind of entity adds the kind's own component, such
    // as `Mine`. Test the function alone in an empty world. In the real world, loading a saved game
    // always adds that component (without setting its fields), which can hide the mistake.
    const world = emptyWorld(a.save());
    (KINDS[saved.kind] as Kind<Own<KindName>>).load(world, spawn(world, saved), saved);
    const hasFields = Object.keys(world.components[name]).length > 0;
    const loaded = (hasFields && inspectLive(world, id)) || data;
    if ([data, loaded].every((each) => lensesOrComponents(each).includes(name))) return [];
    return `In ecs, a ${saved.kind} is not given its own component, \`${name}\`. Attach it in the kind's \`load\` function, and call that function for every new ${saved.kind}.`;
  });
  return [...new Set(notes)];
}

/**
 * Returns a note for each ability that an entity has in only one of the two copies of the game. For
 * example, a mine may have the `health` lens in the records build, but no `Health` component in the
 * ECS.
 */
export function missingAbilityNotes([a, b]: WorldPair, all: readonly ComparedEntity[]): string[] {
  const notes = all.flatMap(({ kind, entityData: [first, second] }) => {
    if (!first || !second) return [];
    const [inA, inB] = [lensesOrComponents(first), lensesOrComponents(second)];
    const matches =
      a.build === b.build ? [...inA, ...inB].map((it) => [it, it]) : Object.entries(COMPONENT_OF);
    return matches.flatMap(([nameA, nameB]) => {
      if (inA.includes(nameA) === inB.includes(nameB)) return [];
      return inA.includes(nameA)
        ? `The ${kind} has \`${nameA}\` in ${a.name}, but no \`${nameB}\` in ${b.name}.`
        : `The ${kind} has \`${nameB}\` in ${b.name}, but no \`${nameA}\` in ${a.name}.`;
    });
  });
  return [...new Set(notes)];
}

/**
 * Compares the lists of steps (rules such as `move`) in two game worlds. Returns a note that names
 * any step that only one world has. The note also names the first two steps that are in a different
 * order.
 */
export function stepListNotes(pair: WorldPair): string[] {
  const lists = stepLists(pair);
  const [unmatched, shared] = [false, true].map((isShared) =>
    lists.map((list, index) => list.filter((step) => lists[1 - index].includes(step) === isShared)),
  );
  const notes = pair.flatMap(({ name }, index) =>
    unmatched[index].length > 0 ? `only ${name} has \`${unmatched[index].join('` and `')}\`` : [],
  );
  const at = shared[0].findIndex((step, index) => step !== shared[1][index]);
  const order = `runs \`${shared[0][at]}\` before \`${shared[1][at]}\``;
  if (at >= 0) notes.push(`${pair[0].name} ${order}, and ${pair[1].name} runs it after`);
  return notes.length > 0 ? [`The two lists of steps differ: ${notes.join('; ')}.`] : [];
}
