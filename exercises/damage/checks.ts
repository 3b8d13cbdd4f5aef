import { query } from 'bitecs';
import { assert } from 'chai';
import * as inEcs from '../../ecs/kinds/pickup.ts';
import * as inRecords from '../../records/kinds/pickup.ts';
import { scene } from '../../tests/support/scene.ts';
import {
  buildsMustMatch,
  inEachBuild,
  MANY_ENTITIES,
  mustBe,
  mustChangeOnly,
  runIn,
} from '../check-helpers.ts';

const state = scene(MANY_ENTITIES);

/** Calls the student's `wear` on the pickup at `index`. */
const WEAR = {
  records(world, index, ticks) {
    assert(inRecords.wear, '`records/kinds/pickup.ts` does not export a function `wear` yet.');
    try {
      const worn = inRecords.wear(world.pickups[index], ticks);
      assert(worn?.entity, '`wear` should return the whole pickup, as `damage` does.');
      return { ...world, pickups: world.pickups.with(index, worn) };
    } catch (error) {
      // Without a `health` lens, `damage` throws a confusing TypeError.
      if (!(error instanceof TypeError && /\bget\b|\blens\b/.test(error.message))) throw error;
      assert.fail('`damage` found no `health` lens. Pass it an object whose `health` is a lens.');
    }
  },
  ecs(world, index, ticks) {
    assert(inEcs.wear, '`ecs/kinds/pickup.ts` does not export a function `wear` yet.');
    inEcs.wear(world, query(world, [world.components.Pickup])[index], ticks);
  },
};

const IF_UNCHANGED = {
  records: 'The lens that you pass to `damage` should lead to `lifetime`.',
  ecs: "The game never reads a pickup's `Health`. Write to `Lifetime.ticks[eid]`.",
};

export const checks = {
  ...inEachBuild({
    'wear shortens the lifetime of one pickup, and changes nothing else'(name) {
      const before = runIn[name](state, (world) => world);
      for (const [index, ticks] of [30, 7].entries()) {
        const after = runIn[name](state, (world) => WEAR[name](world, index, ticks));
        mustChangeOnly('lifetime', before, after, '`wear` should change only `lifetime`.');
        const { id, lifetime } = before.entities.filter(({ kind }) => kind === 'pickup')[index];
        const subject = `After \`wear\` with ${ticks} ticks, a lifetime of ${lifetime}`;
        const hints = [[lifetime, IF_UNCHANGED[name]], 'Subtract `ticks` from the lifetime.'];
        const [worn] = after.entities.splice(id - 1, 1, before.entities[id - 1]);
        mustBe(subject, worn.lifetime, lifetime - ticks, ...hints);
        mustChangeOnly(null, before, after, 'Change only the pickup that `wear` receives.');
      }
    },
  }),

  'the builds match': () => buildsMustMatch(),
};
