/** Detects common mistakes that make two worlds differ, so that a report can suggest the cause. */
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

/** The ECS component that has the same purpose as each lens. */
const COMPONENT_OF = { shape: 'Hull', health: 'Health', bounty: 'Target', lifetime: 'Lifetime' };

/**
 * Returns true if the worlds have the same entities, but gave them ids in a different order.
 * Comparing every field but the id can miss this, because random values such as a rock's velocity
 * are computed from the id. So a second pass compares only kind, location and size.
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
 * Explains a difference in score by finding a newly destroyed entity whose bounty differs. A State
 * holds no bounties, so comparing States cannot find this cause.
 */
export function bountyDifferences([a, b]: WorldPair): WorldDifference[] {
  const { entities, score } = a.save();
  const dead = entities.find(
    (it) => 'health' in it && it.health <= 0 && a.bounty(it.id) !== b.bounty(it.id),
  );
  if (!dead || score === b.save().score) return [];
  return [{ entity: dead, field: 'bounty', values: [a.bounty(dead.id), b.bounty(dead.id)] }];
}

/** Returns a note for each kind that lacks its own component in the ECS, such as `Mine`. */
export function ownComponentNotes([a]: WorldPair, entities: readonly ComparedEntity[]): string[] {
  const notes = entities.flatMap(({ id, entityData: [, data] }) => {
    const saved = a.save().entities.find((entity) => entity.id === id);
    if (!saved || !data || 'lenses' in data) return [];
    const name = componentName(saved.kind);
    // Run the kind's `load` function alone, in an empty world. Loading a whole save always adds the
    // component, without setting its fields, and that can hide the mistake.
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
 * Returns a note for each ability that an entity has in only one world. For example, a mine may
 * have the `health` lens but no `Health` component.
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

/** Names any step that only one world has, and the first two steps whose order differs. */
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
