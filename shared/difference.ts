/** Says where two States differ, once their hashes have said that they do. */
import type { State } from './state.ts';

/** Names the tick, entity and field of the first difference, or gives null if there is none. */
export function firstDifference(a: State, b: State): string | null {
  const { entities: entitiesA, ...progressA } = a;
  const { entities: entitiesB, ...progressB } = b;
  for (let i = 0; i < Math.max(entitiesA.length, entitiesB.length); i++) {
    const [idA, idB] = [entitiesA[i]?.id ?? Infinity, entitiesB[i]?.id ?? Infinity];
    const { id, kind } = idA <= idB ? entitiesA[i] : entitiesB[i];
    const found =
      idA === idB
        ? differingField(entitiesA[i], entitiesB[i], '')
        : `only in the ${idA < idB ? 'first' : 'second'}`;
    if (found) return `tick ${a.tick}, entity ${id} (${kind}), ${found}`;
  }
  const found = differingField(progressA, progressB, '');
  return found && `tick ${a.tick}, ${found}`;
}

function differingField(a: unknown, b: unknown, path: string): string | null {
  if (!isObject(a) || !isObject(b)) return a === b ? null : `field ${path}: ${a} against ${b}`;
  for (const key in a) {
    const found = differingField(a[key], b[key], path ? `${path}.${key}` : key);
    if (found) return found;
  }
  for (const key in b) if (!(key in a)) return `field ${key}: only in the second`;
  return null;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
