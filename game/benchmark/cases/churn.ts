/** The code that the entries of the `spawn` case share. Each entry provides a `Store`. */
import type { Motion, State } from '../../../shared/state.ts';
import { CHURN } from '../catalogue.ts';
import type { TimedEntry } from '../harness/job.ts';
import { digestMotion, type Position } from './motion.ts';

export interface Store {
  /** Adds bullets with zero health, so that the next call to `destroy` removes them. */
  spawn(bullets: readonly Motion[]): void;
  /** Checks every entity that has health, and removes those with none left. */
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
    // Add bullets before hashing, so that a `spawn` that adds nothing gets the wrong hash.
    digest() {
      const count = store.count();
      spawn();
      return `${count} ${digestMotion(store.all())}`;
    },
  };
}
