/** Compares two States, and describes the entities and fields in which they differ. */
import type { State } from './state.ts';

export interface Difference {
  /** The entity that differs, or null if the difference is in a game-wide field like the score. */
  readonly entity: { readonly id: number; readonly kind: string } | null;
  /** The field that differs, such as `velocity.x`. It is empty if only one State has the entity. */
  readonly field: string;
  /** The value in each State. A missing value is undefined. */
  readonly values: readonly [unknown, unknown];
}

/** Yields the differences in entities, in order of id, and then those in game-wide fields. */
export function* differences(a: State, b: State): Generator<Difference> {
  const { entities: entitiesA, ...progressA } = a;
  const { entities: entitiesB, ...progressB } = b;
  for (let i = 0, j = 0; i < entitiesA.length || j < entitiesB.length; ) {
    const order = (entitiesA[i]?.id ?? Infinity) - (entitiesB[j]?.id ?? Infinity);
    const inA = order > 0 ? undefined : entitiesA[i++];
    const inB = order < 0 ? undefined : entitiesB[j++];
    if (isSame(inA, inB)) continue;
    const { id, kind } = inA ?? entitiesB[j - 1];
    yield* differingFields(inA, inB, { id, kind });
  }
  yield* differingFields(progressA, progressB, null);
}

export function findDifference(a: State, b: State): Difference | null {
  const [first = null] = differences(a, b);
  return first;
}

/** Names the tick, entity and field of the first difference, or returns null if there is none. */
export function firstDifference(a: State, b: State, names?: readonly string[]): string | null {
  const found = findDifference(a, b);
  return found && `tick ${a.tick}, ${describeDifference(found, names)}`;
}

export function describeDifference(
  { entity, field, values }: Difference,
  names: readonly string[] = ['the first', 'the second'],
): string {
  const what = values.includes(undefined)
    ? `only in ${names[values[0] === undefined ? 1 : 0]}`
    : `${values[0]} in ${names[0]}, ${values[1]} in ${names[1]}`;
  const where = entity ? `entity ${entity.id} (${entity.kind}), ` : '';
  return `${where}${field && `field ${field}: `}${what}`;
}

export function* differingFields(
  a: unknown,
  b: unknown,
  entity: Difference['entity'],
  field = '',
): Generator<Difference> {
  if (isSame(a, b)) return;
  if (!isObject(a) || !isObject(b)) return yield { entity, field, values: [a, b] };
  for (const key in { ...a, ...b })
    yield* differingFields(a[key], b[key], entity, field ? `${field}.${key}` : key);
}

/** Compares two values deeply. It treats 0 and -0 as equal, and NaN as equal to NaN. */
export function isSame(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return a === b || Object.is(a, b);
  for (const key in a) if (!isSame(a[key], b[key])) return false;
  for (const key in b) if (!(key in a) && b[key] !== undefined) return false;
  return true;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
