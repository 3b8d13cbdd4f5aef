/**
 * Shared code for the `spawn` benchmark, which creates and removes entities. Each implementation
 * that is measured provides its own `Store` object.
 */
import type { Motion, State } from '../../../shared/state.ts';
import { CHURN } from '../catalogue.ts';
import type { TimedEntry } from '../harness/job.ts';
import { digestMotion, type Position } from './motion.ts';

export interface Store {
  /** Adds bullets with zero health, so that the next call to `destroy` removes them. */
  spawn(bullets: readonly Motion[]): void;
  /** Looks at every entity that has a health value, and removes it if the value is 0 or less. */
  destroy(): void;
  count(): number;
  all(): Iterable<Position>;
}

export function spawnEntry({ swarmSize, nextId }: State, store: Store): TimedEntry {
  const length = Math.ceil(swarmSize / CHURN);
  const bullet = (): Motion => ({
    id: nextId++,
    location: { x: 0.5, y: 0.5 },
    velocity: { x: 0.5, y: 0.5 },
    angle: 0,
    rotation: 0,
  });
  const spawn = (): void => store.spawn(Array.from({ length }, bullet));
  return {
    run() {
      spawn();
      store.destroy();
    },
    // Add more bullets before hashing the entities. If `spawn` added nothing, the hash would then
    // be wrong, and the benchmark would report a failure.
    digest() {
      const count = store.count();
      spawn();
      return `${count} ${digestMotion(store.all())}`;
    },
  };
}
