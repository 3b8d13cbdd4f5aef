/**
 * Measures what makes a loop over entities slow. There are two basic loops: one moves plain
 * objects, and one moves entities stored in typed arrays. Every other loop here differs from a
 * basic loop in one way, so the difference in time is the cost of that one change.
 */
import { stir } from '../../../../shared/maths/random.ts';
import type { State } from '../../../../shared/state.ts';
import type { TimedEntries, TimedEntry } from '../../harness/job.ts';
import { digestMotion } from '../motion.ts';
import { Body, digestBodies, inOneList, kindOf, newBody, SUBCLASSES } from './bodies.ts';

/**
 * Creates the objects, and then allocates up to a few hundred megabytes of unused arrays. This
 * makes the garbage collector move the objects to its area for long-lived objects (the old
 * generation), where their order stays fixed. One benchmark shuffles a list of these objects, so
 * that it reads memory in a random order. Without this step, the garbage collector would rearrange
 * the objects to match the shuffled list.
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

/**
 * Sets up a benchmark that moves entities stored in typed arrays. The loop reads each array index
 * from a list, like a loop over the result of an ECS query.
 */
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
