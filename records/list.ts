/**
 * List functions that return the original array, instead of a copy, when they change nothing. The
 * worlds before and after a tick can then share every list that did not change.
 */

export function mapShared<T>(list: readonly T[], change: (item: T) => T): readonly T[] {
  // Calling `map` and then comparing the two arrays would make a large game's tick clearly slower.
  let copy: T[] | undefined;
  for (let i = 0; i < list.length; i++) {
    const item = change(list[i]);
    if (item === list[i]) continue;
    copy ??= list.slice();
    copy[i] = item;
  }
  return copy ?? list;
}

export function filterShared<T>(list: readonly T[], keep: (item: T) => boolean): readonly T[] {
  const kept = list.filter(keep);
  return kept.length === list.length ? list : kept;
}

export function append<T>(list: readonly T[], more: readonly T[]): readonly T[] {
  return more.length === 0 ? list : list.concat(more);
}

/** Splits a list in two: the items that pass the test, and the items that fail it. */
export function partition<T>(
  list: readonly T[],
  passes: (item: T) => boolean,
): [readonly T[], readonly T[]] {
  // Nearly every item passes, and trimming a copy of a long list is faster than growing a new one.
  const passed = list.slice();
  const failed: T[] = [];
  for (let i = 0; i < list.length; i++) {
    if (passes(list[i])) passed[i - failed.length] = list[i];
    else failed.push(list[i]);
  }
  passed.length -= failed.length;
  return [failed.length === 0 ? list : passed, failed];
}
