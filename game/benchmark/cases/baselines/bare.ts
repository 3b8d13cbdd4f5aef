import type { EntityState } from '../../../../shared/kinds.ts';
import { LIMITS } from '../../../../shared/limits.ts';
import type { TimedEntries, TimedEntry } from '../../harness/job.ts';
import { digestMotion } from '../motion.ts';

type Columns = Record<'x' | 'y' | 'vx' | 'vy' | 'angle' | 'rotation', Float64Array>;

function createColumns(length: number): Columns {
  const column = (): Float64Array => new Float64Array(length);
  return {
    x: column(),
    y: column(),
    vx: column(),
    vy: column(),
    angle: column(),
    rotation: column(),
  };
}

const FIXED = createColumns(LIMITS.entities);
const { x, y, vx, vy, angle, rotation } = FIXED;

/**
 * The simplest loop that moves entities, and the best that any `move` could hope for. The arrays
 * are module constants, so the engine can put their addresses into the compiled loop.
 */
function moveFixed(count: number): void {
  for (let i = 0; i < count; i++) {
    x[i] += vx[i];
    y[i] += vy[i];
    angle[i] += rotation[i];
  }
}

/**
 * The same loop, with the arrays passed as arguments. This is closer to the ECS build, where each
 * world has its own arrays and replaces them when it grows.
 */
function moveGiven({ x, y, vx, vy, angle, rotation }: Columns, count: number): void {
  for (let i = 0; i < count; i++) {
    x[i] += vx[i];
    y[i] += vy[i];
    angle[i] += rotation[i];
  }
}

function moveEntry(
  entities: readonly EntityState[],
  columns: Columns,
  run: () => void,
): TimedEntry {
  const { x, y, vx, vy, angle, rotation } = columns;
  entities.forEach((entity, i) => {
    [x[i], y[i], angle[i]] = [entity.location.x, entity.location.y, entity.angle];
    [vx[i], vy[i], rotation[i]] = [entity.velocity.x, entity.velocity.y, entity.rotation];
  });
  const ids = entities.map(({ id }) => id);
  const digest = (): string =>
    digestMotion(ids.map((id, i) => ({ id, location: { x: x[i], y: y[i] }, angle: angle[i] })));
  return { run, digest };
}

export const entries: TimedEntries = {
  bare: ({ state: { entities } }) => moveEntry(entities, FIXED, () => moveFixed(entities.length)),
  'bare-given'({ state: { entities } }) {
    const columns = createColumns(entities.length);
    return moveEntry(entities, columns, () => moveGiven(columns, entities.length));
  },
};
