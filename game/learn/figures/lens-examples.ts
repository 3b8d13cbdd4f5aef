/** What the lens figure runs. It shows each of these as it is written here. */
import { location, velocity } from '../../../records/entity.ts';
import { compose, field, type Lens, over, Rock } from '../../../records/index.ts';
import { length, scale } from '../../../shared/maths/vector.ts';
import type { Vector } from '../../../shared/state.ts';

export function nudge(rock: Rock): Rock {
  const place = compose(Rock.entity, location);
  return over(compose(place, field('x')), rock, (x) => x + 1);
}

export function heal(rock: Rock): Rock {
  return over(Rock.health, rock, (health) => health + 1);
}

/** No field holds the speed: it is worked out. (A rock at rest has no direction to keep.) */
const speed: Lens<Vector, number> = {
  get: (vector) => length(vector),
  set: (vector, wanted) => scale(vector, wanted / length(vector)),
};

export function hurry(rock: Rock): Rock {
  const course = compose(Rock.entity, velocity);
  return over(compose(course, speed), rock, (now) => now + 1);
}

export function leave(rock: Rock): Rock {
  return over(Rock.health, rock, (health) => health);
}
