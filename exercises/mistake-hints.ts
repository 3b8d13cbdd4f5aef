/** Words a failed check: what is wrong, and the slip that would have led to just that value. */
import { assert } from 'chai';

/** A number to four places, a vector as (x, y), and a list with commas. */
function shown(value) {
  if (typeof value === 'number') return String(Number(value.toFixed(4)));
  if (Array.isArray(value)) return value.map(shown).join(', ') || 'none';
  if (typeof value !== 'object' || value === null) return String(value);
  return 'x' in value ? `(${shown(value.x)}, ${shown(value.y)})` : JSON.stringify(value);
}

/**
 * Fails unless the two values are shown alike. Each slip is `[a wrong value, advice]`, and the
 * last is advice alone, for any other value.
 */
export function mustBe(thing, found, wanted, ...slips) {
  const advice = slips.find((slip) => Array.isArray(slip) && shown(slip[0]) === shown(found));
  assert(
    shown(found) === shown(wanted),
    `${thing} should be ${shown(wanted)}, not ${shown(found)}. ${advice?.[1] ?? slips.at(-1)}`,
  );
}
