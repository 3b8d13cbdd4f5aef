import { assert } from 'chai';
import { load } from '../../records/index.ts';
import { add } from '../../shared/maths/vector.ts';
import { scene } from '../../tests/support/scene.ts';
import {
  buildsMustMatch,
  format,
  inEachBuild,
  MANY_ENTITIES,
  mustBe,
  mustChangeOnly,
  runIn,
} from '../check-helpers.ts';

const state = scene(MANY_ENTITIES);
// biome-ignore format: a short list
const GUSTS = [{ x: 0.5, y: -2 }, { x: 0, y: 6 }, { x: -3, y: 0 }];

/** The advice to show when `push` does not change a velocity. */
const IF_UNCHANGED = {
  records: 'Use `overLists`, `map` over the whole of each list, and return each new record.',
  ecs: 'Query only for `Velocity`, and write to `Velocity.x[eid]` and `.y[eid]` for every result.',
};

const NEEDLESS_COPY = 'An unchanged `location` was copied. Use `over` to copy only what changes.';

export const checks = {
  ...inEachBuild({
    async 'push adds the gust to every velocity, and changes nothing else'(name) {
      const { push } = await import(`../../${name}/steps/push.ts`);
      const before = runIn[name](state, (world) => world);
      for (const gust of GUSTS) {
        const after = runIn[name](state, (world) => push(world, { ...gust }));
        mustChangeOnly('velocity', before, after, '`push` should change only velocities.');
        for (const [index, { kind, velocity }] of before.entities.entries())
          mustBe(
            `After a gust of ${format(gust)}, a ${kind}'s velocity of ${format(velocity)}`,
            after.entities[index].velocity,
            add(velocity, gust),
            [velocity, IF_UNCHANGED[name]],
            [gust, 'Add the gust to the old velocity, instead of replacing the velocity.'],
            "Add `gust.x` to the entity's own x, and `gust.y` to its own y, once each.",
          );
      }
      const code = String(push).replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, '');
      assert(!/\b(rocks|Rock)\b/.test(code), '`push` should not mention any kind by name.');
    },
  }),

  async 'records: the new world shares every location with the old world'() {
    const { push } = await import('../../records/steps/push.ts');
    const world = load(state);
    for (const [i, { entity }] of push(world, GUSTS[0]).rocks.entries())
      assert(entity.location === world.rocks[i].entity.location, NEEDLESS_COPY);
  },

  'the builds match': () => buildsMustMatch(),
};
