/** Recognises the common mistakes that make two worlds differ, so that a report can name them. */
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

/** Maps each lens of the records build to the ECS component that gives the same ability. */
const COMPONENT_OF = { shape: 'Hull', health: 'Health', bounty: 'Target', lifetime: 'Lifetime' };

/**
 * Returns true if both worlds have the same entities, but have given them their ids in a different
 * order. Random fields such as a rock's velocity depend on the id, so the entities are compared
 * twice: by all their fields, and by only their kind, location and size.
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
 * If the scores differ, returns the first entity that has just been destroyed and is worth
 * different points in the two worlds. A State does not store these points, so comparing saves
 * cannot find the difference.
 */
export function bountyDifferences([a, b]: WorldPair): WorldDifference[] {
  const { entities, score } = a.save();
  const dead = entities.find(
    (it) => 'health' in it && it.health <= 0 && a.bounty(it.id) !== b.bounty(it.id),
  );
  if (!dead || score === b.save().score) return [];
  return [{ entity: dead, field: 'bounty', values: [a.bounty(dead.id), b.bounty(dead.id)] }];
}

/** Names the kinds whose entities lack the ECS component with the kind's name, such as `Mine`. */
export function ownComponentNotes([a]: WorldPair, entities: readonly ComparedEntity[]): string[] {
  const notes = entities.flatMap(({ id, entityData: [, data] }) => {
    const saved = a.save().entities.find((entity) => entity.id === id);
    if (!saved || !data || 'lenses' in data) return [];
    const name = componentName(saved.kind);
    // Loading a save adds this component even if the kind's `load` does not, but leaves its fields
    // unset. To detect that case, run the kind's `load` by itself in an empty world.
    const world = emptyWorld(a.save());
    (KINDS[saved.kind] as Kind<Own<KindName>>).load(world, spawn(world, saved), saved);
    const hasFields = Object.keys(world.components[name]).length > 0;
    const loaded = (hasFields && inspectLive(world, id)) || data;
    if ([data, loaded].every((each) => lensesOrComponents(each).includes(name))) return [];
    return `In ecs, a ${saved.kind} is not given its own component, \`${name}\`. Attach it in the kind's \`load\` function, and call that function for every new ${saved.kind}.`;
  });
  return [...new Set(notes)];
}

/** Names each lens or component that an entity has in one world, and has no match for in the other. */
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

/** Names the steps that only one build has, and the first two steps that are in a different order. */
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
