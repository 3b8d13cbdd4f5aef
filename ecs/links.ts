/**
 * Copies and restores the links that relations make between entities. The game has no relations,
 * but a program that imports the package may.
 */
import {
  addComponent,
  addComponents,
  type EntityId,
  entityExists,
  getEntityComponents,
  type Relation,
  removeComponent,
  Wildcard,
} from 'bitecs';
import { partsOf, relatedEntities } from './internals.ts';

/** If a missile has the component `Chases(rock)`, the link is `[missile, Chases, rock]`. */
export type Link = readonly [subject: EntityId, relation: Relation<object>, target: EntityId];

export function linksOf(world: object): Link[] {
  return relatedEntities(world).flatMap((subject) =>
    getEntityComponents(world, subject)
      .map(partsOf)
      .filter(([relation, target]) => relation !== Wildcard && typeof target === 'number')
      .map((parts) => [subject, ...parts] as Link),
  );
}

/** Removes each link that is not in `wanted`. Returns true if it found one. */
export function removeLinks(world: object, wanted: readonly Link[]): boolean {
  const subjects = new Map<object, Set<EntityId>>();
  for (const [subject, relation, target] of wanted)
    subjects.set(relation(target), (subjects.get(relation(target)) ?? new Set()).add(subject));
  const extra = linksOf(world).filter(
    ([subject, relation, target]) => !subjects.get(relation(target))?.has(subject),
  );
  for (const [subject, relation, target] of extra)
    if (entityExists(world, subject)) removeComponent(world, subject, relation(target));
  return extra.length > 0;
}

/** Adds each link in `wanted` that is missing. Returns true if it found one. */
export function addLinks(world: object, wanted: readonly Link[]): boolean {
  // First remove any link to an entity that no longer exists. bitECS leaves such links on a prefab,
  // and would throw an error when we add a link that copies that prefab's components.
  for (const eid of relatedEntities(world))
    for (const component of getEntityComponents(world, eid)) {
      const [, target] = partsOf(component);
      if (typeof target === 'number' && !entityExists(world, target))
        removeComponent(world, eid, component);
    }
  let wasMissing = false;
  for (const [subject, relation, target] of wanted) {
    if (!entityExists(world, subject) || !entityExists(world, target)) continue;
    if (addComponent(world, subject, relation(target))) wasMissing = true;
    // To answer queries such as "what links to this target?", bitECS also gives both entities
    // `Wildcard` components. It drops them when it removes a link, even if another link still needs
    // them, so we add them again.
    addComponent(world, subject, Wildcard(target));
    addComponents(world, target, Wildcard(subject), Wildcard(relation));
  }
  return wasMissing;
}
