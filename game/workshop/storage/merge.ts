/** Brings an edit that was made on an older site up to date. */
import { diff3Merge } from 'node-diff3';

/** A merge may compare every line with every other. Past this, the page could hang. */
const MOST_PAIRS = 250_000;

/** Joins two sets of changes to `base`. Null if they touch the same or neighbouring lines. */
export function merged(base: string | null, mine: string, theirs: string): string | null {
  if (base === theirs || mine === theirs) return mine;
  if (base === null) return null;
  const [own, old, other] = [mine, base, theirs].map((text) => text.split('\n'));
  if (old.length * Math.max(own.length, other.length) > MOST_PAIRS) return null;
  const regions = diff3Merge(own, old, other, { excludeFalseConflicts: true });
  if (regions.some(({ conflict }) => conflict)) return null;
  return regions.flatMap(({ ok = [] }) => ok).join('\n');
}
