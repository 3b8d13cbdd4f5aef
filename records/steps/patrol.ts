import { randomIndex } from '../../shared/maths/random.ts';
import { SAUCER, SAUCERS } from '../../shared/tuning.ts';
import { velocity } from '../entity.ts';
import { Saucer } from '../kinds/saucer.ts';
import { compose, over } from '../lens.ts';
import { mapShared } from '../list.ts';
import type { World } from '../world.ts';

const saucerVelocity = compose(Saucer.entity, velocity);

/** Makes saucers zigzag. At regular intervals, each chooses to fly up, down or level. */
export function patrol(world: World): World {
  const saucers = mapShared(world.saucers, (saucer) => {
    if (saucer.lifetime % SAUCERS.ticksPerLeg !== 0) return saucer;
    const course = randomIndex(world, saucer.entity.id, 'course', 3) - 1;
    const y = course * SAUCERS.slant * SAUCER[saucer.size].speed;
    return over(saucerVelocity, saucer, ({ x }) => ({ x, y }));
  });
  return { ...world, saucers };
}
