import { query } from 'bitecs';
import { assert } from 'chai';
import * as ecs from '../../ecs/index.ts';
import * as inEcs from '../../ecs/kinds/pickup.ts';
import * as records from '../../records/index.ts';
import * as inRecords from '../../records/kinds/pickup.ts';
import { pickup, scene } from '../../tests/support/scene.ts';
import { mustBe } from '../mistake-hints.ts';

const state = scene([pickup([50, 50], { lifetime: 100 })]);

function mustBeWorn(lifetime, ifUntouched) {
  const [thing, otherwise] = ['Worn by 30, a lifetime of 100', 'Subtract `ticks` from it.'];
  mustBe(thing, lifetime, 70, [100, ifUntouched], otherwise);
}

/** With no `health` lens to hand it, `damage` throws from deep inside `over`. */
function worn(pickup) {
  try {
    return inRecords.wear(pickup, 30);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    assert.fail('`damage` found no `health` lens. Give it an object whose `health` is a lens.');
  }
}

export const checks = {
  'records: wear gives a pickup with less time to live, and leaves the old one alone'() {
    assert(inRecords.wear, 'records/kinds/pickup.ts does not export a `wear` yet.');
    const [before] = records.load(state).pickups;
    const after = worn(before);
    assert(before.lifetime === 100, '`wear` changed the old pickup. Give back a copy instead.');
    assert(after?.entity, '`wear` should give back the whole pickup. Return what `damage` gives.');
    mustBeWorn(after.lifetime, 'The lens should lead to `lifetime`.');
  },

  'ecs: wear leaves a pickup with less time to live'() {
    assert(inEcs.wear, 'ecs/kinds/pickup.ts does not export a `wear` yet.');
    const world = ecs.load(state);
    inEcs.wear(world, query(world, [world.components.Pickup])[0], 30);
    mustBeWorn(
      ecs.save(world).entities[0].lifetime,
      'Nothing reads the `Health` column of a pickup. Write to `Lifetime.ticks[eid]`.',
    );
  },
};
