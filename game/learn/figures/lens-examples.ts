/** Examples of updating a rock with a lens. The figure in lesson 5 shows and runs them. */
import { location, velocity } from '../../../records/entity.ts';
import { compose, field, type Lens, over, Rock } from '../../../records/index.ts';
import { length, scale } from '../../../shared/maths/vector.ts';
import type { Vector } from '../../../shared/state.ts';

export function nudge(rock: Rock): Rock {
  const rockLocation = compose(Rock.entity, location);
  return over(compose(rockLocation, field('x')), rock, (x) => x + 1);
}

export function heal(rock: Rock): Rock {
  return over(Rock.health, rock, (health) => health + 1);
}

/**
 * A lens for the speed, which is computed from a velocity and is not stored in any field. Setting
 * the speed keeps the direction. A zero velocity has no direction, so its speed cannot be set.
 */
const speed: Lens<Vector, number> = {
  get: (vector) => length(vector),
  set: (vector, wanted) => scale(vector, wanted / length(vector)),
};

export function speedUp(rock: Rock): Rock {
  const rockVelocity = compose(Rock.entity, velocity);
  return over(compose(rockVelocity, speed), rock, (current) => current + 1);
}

export function keep(rock: Rock): Rock {
  return over(Rock.health, rock, (health) => health);
}
