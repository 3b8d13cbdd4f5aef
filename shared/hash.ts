/**
 * Computes a 64-bit hash of a State. It is not a cryptographic hash, so it does not protect against
 * deliberate changes.
 */
import { stir, stirText } from './maths/random.ts';
import { type Motion, type Progress, type State, stateOf, type Vector } from './state.ts';

const bytes = new DataView(new ArrayBuffer(8));
const wordHashes: Record<string, number | undefined> = Object.create(null);
const sums = new Int32Array(2);

/**
 * Hashes every value in an object, including nested ones. Each value is hashed together with its
 * path (such as `field.width`), and the results are summed, so the order of keys does not matter.
 */
export function hashValue(value: object): string {
  sums.fill(0);
  addValue(value, 0);
  return digits();
}

export const hashState: (state: State) => string = hashValue;

/**
 * Returns the same hash as `hashState`, but faster, because it creates no State. `list` must call
 * `add` once for each entity, in order of id, with the entity's shared fields and then its other
 * fields.
 */
export function hashParts(
  progress: Progress,
  list: (add: (motion: Motion, own: object) => void) => void,
): string {
  sums.fill(0);
  addValue(stateOf(progress, []), 0);
  const entities = stir(0, hashWord('entities'));
  let index = 0;
  list((motion, own) => {
    const path = stir(entities, index++);
    addMotion(motion, path);
    addFields(own, path);
  });
  return digits();
}

function digits(): string {
  return Array.from(sums, (sum) => (sum >>> 0).toString(16).padStart(8, '0')).join('');
}

function addValue(value: unknown, path: number): void {
  if (typeof value === 'number') {
    addNumber(value, path);
  } else if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) addValue(value[i], stir(path, i));
  } else if (typeof value === 'object') {
    addFields(value as object, path);
  } else {
    addLeaf(path, -1, hashWord(String(value)));
  }
}

function addFields(fields: object, path: number): void {
  for (const key in fields) addValue(fields[key as keyof object], stir(path, hashWord(key)));
}

const [ID, LOCATION, VELOCITY, X, Y, ANGLE, ROTATION] = [
  'id',
  'location',
  'velocity',
  'x',
  'y',
  'angle',
  'rotation',
].map(hashWord);

/**
 * Gives the same result as `addFields`, but faster, because the hashes of the field names are
 * computed in advance.
 */
function addMotion({ id, location, velocity, angle, rotation }: Motion, path: number): void {
  addNumber(id, stir(path, ID));
  addVector(location, stir(path, LOCATION));
  addVector(velocity, stir(path, VELOCITY));
  addNumber(angle, stir(path, ANGLE));
  addNumber(rotation, stir(path, ROTATION));
}

function addVector({ x, y }: Vector, path: number): void {
  addNumber(x, stir(path, X));
  addNumber(y, stir(path, Y));
}

function addNumber(value: number, path: number): void {
  bytes.setFloat64(0, value + 0); // Adding 0 turns -0 into 0, so both hash the same.
  addLeaf(path, bytes.getInt32(0), bytes.getInt32(4));
}

function addLeaf(path: number, high: number, low: number): void {
  sums[0] += stir(stir(path, high), low);
  sums[1] += stir(stir(~path, low), high);
}

/** A State contains only a few dozen different strings, so every result is cached. */
function hashWord(word: string): number {
  wordHashes[word] ??= stirText(0, word);
  return wordHashes[word];
}
