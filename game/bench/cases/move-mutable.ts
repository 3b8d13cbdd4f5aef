import { plain } from '../../../shared/maths/vector.ts';
import type { Motion, State } from '../../../shared/state.ts';
import type { Timed } from '../job.ts';
import { digestMotion } from './digest.ts';

/** Fresh objects, all of one shape. */
export function motionsOf({ entities }: State): Motion[] {
  return entities.map(({ id, location, velocity, angle, rotation }) => ({
    id,
    location: plain(location),
    velocity: plain(velocity),
    angle,
    rotation,
  }));
}

function move(things: readonly Motion[]): void {
  for (const thing of things) {
    thing.location.x += thing.velocity.x;
    thing.location.y += thing.velocity.y;
    thing.angle += thing.rotation;
  }
}

export const entries: Timed = {
  mutable({ state }) {
    const things = motionsOf(state);
    return { run: () => move(things), digest: () => digestMotion(things) };
  },
};
