/**
 * Measures what makes a loop over entities slow. One basic loop moves plain objects, and another
 * moves entities in typed arrays. Every other loop changes one thing in a basic loop.
 */
import { stir } from '../../../../shared/maths/random.ts';
import type { State } from '../../../../shared/state.ts';
import type { TimedEntries, TimedEntry } from '../../harness/job.ts';
import { digestMotion } from '../motion.ts';
import { Body, digestBodies, inOneList, kindOf, newBody, SUBCLASSES } from './bodies.ts';

/**
 * Creates the objects, and then allocates up to a few hundred megabytes of unused arrays. The
 * garbage collector then moves the objects to its old generation, where their order stays fixed.
 * Otherwise it would rearrange them to match a shuffled list, which would undo the shuffle.
 */
function bodiesOf({ entities }: State, kinds = 1): Body[] {
  const bodies = entities.map((each) =>
    newBody(kinds > 1 ? SUBCLASSES[kindOf(each, kinds)] : Body, each),
  );
  const garbage = [[0]];
  for (let i = 0; i < Math.min(40_000, 4 * entities.length); i++)
    garbage[0] = new Array(1000).fill(i);
  return bodies;
}

function shuffled<T>(list: T[]): T[] {
  for (let i = list.length - 1; i > 0; i--) {
    const other = (stir(1, i) >>> 0) % (i + 1);
    [list[i], list[other]] = [list[other], list[i]];
  }
  return list;
}

function moved({ id, x, y, vx, vy, angle, rotation }: Body): Body {
  return new Body(id, x + vx, y + vy, vx, vy, angle + rotation, rotation);
}

/** Moves entities in typed arrays. Like a loop over a query, it reads each index from a list. */
function inColumns(state: State, arrange: (rows: number[]) => number[]): TimedEntry {
  const bodies = bodiesOf(state);
  const [id, x, y, vx, vy, angle, rotation] = (
    ['id', 'x', 'y', 'vx', 'vy', 'angle', 'rotation'] as const
  ).map((field) => Float64Array.from(bodies, (body) => body[field]));
  const rows = arrange(bodies.map((_, row) => row));
  return {
    run() {
      for (const row of rows) {
        x[row] += vx[row];
        y[row] += vy[row];
        angle[row] += rotation[row];
      }
    },
    digest: () =>
      digestMotion(
        rows.map((row) => ({ id: id[row], location: { x: x[row], y: y[row] }, angle: angle[row] })),
      ),
  };
}

export const entries: TimedEntries = {
  objects: ({ state }) => inOneList(bodiesOf(state)),
  copied({ state }) {
    let bodies = bodiesOf(state);
    return {
      run() {
        bodies = bodies.map(moved);
      },
      digest: () => digestBodies(bodies),
    };
  },
  scattered: ({ state }) => inOneList(shuffled(bodiesOf(state))),
  'many-shapes': ({ state }) => inOneList(bodiesOf(state, 16)),
  columns: ({ state }) => inColumns(state, (rows) => rows),
  'columns-scattered': ({ state }) => inColumns(state, shuffled),
};
