/** A 64-bit fingerprint of a State. It finds accidents; it is no defence against forgery. */
import { stir, stirText } from './maths/random.ts';
import type { State } from './state.ts';

const bytes = new DataView(new ArrayBuffer(8));
const wordHashes = new Map<string, number>();
const sums = new Int32Array(2);

/**
 * Each value is hashed with the path that leads to it, and the results are added up. So no field
 * can be forgotten, and the order of keys makes no difference.
 */
export function hashValue(value: object): string {
  sums.fill(0);
  addValue(value, 0);
  return Array.from(sums, (sum) => (sum >>> 0).toString(16).padStart(8, '0')).join('');
}

export const hashState: (state: State) => string = hashValue;

function addValue(value: unknown, path: number): void {
  if (typeof value === 'number') {
    bytes.setFloat64(0, value + 0); // -0 counts as 0
    addLeaf(path, bytes.getInt32(0), bytes.getInt32(4));
  } else if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) addValue(value[i], stir(path, i));
  } else if (typeof value === 'object') {
    const fields = value as Record<string, unknown>;
    for (const key in fields) addValue(fields[key], stir(path, hashWord(key)));
  } else {
    addLeaf(path, -1, hashWord(String(value)));
  }
}

function addLeaf(path: number, high: number, low: number): void {
  sums[0] += stir(stir(path, high), low);
  sums[1] += stir(stir(~path, low), high);
}

/** A State has only a few dozen different keys and words. */
function hashWord(word: string): number {
  let hash = wordHashes.get(word);
  if (hash === undefined) {
    hash = stirText(0, word);
    wordHashes.set(word, hash);
  }
  return hash;
}
