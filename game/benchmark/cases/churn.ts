/** What every entry of the spawn case does, whatever holds its entities. */
import type { Motion, State } from '../../../shared/state.ts';
import { CHURN } from '../catalogue.ts';
import type { TimedEntry } from '../harness/job.ts';
import { digestMotion, type Position } from './motion.ts';

export interface Store {
  /** Adds bullets, which are born with no health. */
  spawn(bullets: readonly Motion[]): void;
  /** Looks through all that has health, and removes what has none left. */
  destroy(): void;
  count(): number;
  all(): Iterable<Position>;
}

export function churning({ swarmSize, nextId }: State, store: Store): TimedEntry {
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
    // With one more lot alive, to show that they do arrive.
    digest() {
      const count = store.count();
      spawn();
      return `${count} ${digestMotion(store.all())}`;
    },
  };
}
