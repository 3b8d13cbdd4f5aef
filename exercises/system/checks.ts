import { query, removeComponent } from 'bitecs';
import { assert } from 'chai';
import * as ecs from '../../ecs/index.ts';
import { newBullet } from '../../ecs/kinds/bullet.ts';
import { OWNERS } from '../../shared/kinds.ts';
import { scale } from '../../shared/maths/vector.ts';
import { bullet, scene } from '../../tests/support/scene.ts';
import {
  buildsMustMatch,
  format,
  has,
  MANY_ENTITIES,
  mustBe,
  mustChangeOnly,
  mustHave,
  newAndLoaded,
  newAndLoadedRocks,
  runIn,
} from '../check-helpers.ts';

const state = scene(MANY_ENTITIES);

/** The advice to show when `brake` does not slow an entity, by the game id of the first one. */
const IF_UNCHANGED = {
  2: '`brake` did not change it. In the loop, write to `Velocity.x[eid]` and `Velocity.y[eid]`.',
  3: 'Only some rocks were slowed. Loop over every entity that the query returns.',
  7: 'Any entity can have a `Brake`, so query only for `Brake` and `Velocity`.',
};

/** Returns the `Brake` component, or throws unless it is declared with the one field `keep`. */
function brakeOf({ components: { Brake } }) {
  assert(Brake, 'There is no `Brake` yet. Add it to `createComponents` in `ecs/components.ts`.');
  mustBe('The fields of `Brake`', Object.keys(Brake), ['keep'], "Declare `component('keep')`.");
  return Brake;
}

/** Uses an empty world, because `loadRock` throws if it attaches a `Brake` that is not declared. */
const mustBeDeclared = () => brakeOf(ecs.load(scene([])));

export const checks = {
  'the component Brake is declared': () => void mustBeDeclared(),

  'every rock has a Brake'() {
    mustBeDeclared();
    for (const rock of newAndLoadedRocks()) {
      mustHave(rock, 'Brake', 'loadRock');
      const keep = brakeOf(rock.world).keep[rock.eid];
      mustBe("A rock's `keep`", keep, 0.99, 'It is the fraction that is kept.');
    }
  },

  'the ship, saucers and pickups have no Brake'() {
    mustBeDeclared();
    const world = ecs.load(scene(MANY_ENTITIES.filter(({ kind }) => !/rock|bullet/.test(kind))));
    const slowed = query(world, [brakeOf(world)]);
    assert(slowed.length === 0, 'Other entities have a `Brake` too. Attach it in `loadRock`.');
  },

  async 'brake slows every entity that has a Brake, and no others'() {
    mustBeDeclared();
    const { brake } = await import('../../ecs/steps/brake.ts');
    // Maps game ids to values of `keep`. Ids 2 to 4 are rocks, and 7 is a pickup. The other
    // entities lose their Brake, but leave a value in `Brake.keep` that `brake` must ignore.
    const keeps = { 2: 0.5, 3: 0.25, 7: 0.75 };
    const before = ecs.save(ecs.load(state));
    const after = runIn.ecs(state, (world) => {
      const [Brake, { Serial }] = [brakeOf(world), world.components];
      for (const eid of query(world, [Serial])) {
        ecs.attach(world, eid, Brake, { keep: keeps[Serial.id[eid]] ?? 0.1 });
        if (!keeps[Serial.id[eid]]) removeComponent(world, eid, Brake);
      }
      brake(world);
    });
    mustChangeOnly('velocity', before, after, '`brake` should change only `Velocity`.');
    for (const [index, { id, kind, velocity }] of before.entities.entries()) {
      const [actual, keep] = [after.entities[index].velocity, keeps[id]];
      const subject = `With ${keep ? `a \`keep\` of ${keep}` : 'no `Brake`'}, a ${kind}'s velocity of ${format(velocity)}`;
      if (!keep) mustBe(subject, actual, velocity, 'Include `Brake` in the query.');
      mustBe(
        subject,
        actual,
        scale(velocity, keep ?? 1),
        [velocity, IF_UNCHANGED[id]],
        [{ x: velocity.x * keep, y: velocity.y }, 'Multiply `Velocity.y` too.'],
        [scale(velocity, 0.99), "Read each entity's own `Brake.keep[eid]` instead of 0.99."],
        'Multiply `Velocity.x[eid]` and `Velocity.y[eid]` by `Brake.keep[eid]`.',
      );
    }
  },

  'brake runs in each tick, just before move'() {
    const steps = Object.keys(ecs.STEPS);
    assert(steps.includes('brake'), '`brake` never runs. Add it to `STEPS` in `ecs/step.ts`.');
    const next = steps[steps.indexOf('brake') + 1] ?? 'nothing';
    mustBe('The step after `brake`', next, 'move', 'Use the same order as `records/step.ts`.');
  },

  'the builds match, unless bullets have a Brake'() {
    mustBeDeclared();
    const bullets = OWNERS.flatMap((owner) =>
      newAndLoaded(bullet([9, 9], { owner }), (world, id) => newBullet(world, { id }, owner, 1)),
    );
    buildsMustMatch([], bullets.some((each) => has(each, 'Brake')) ? 'bullet' : undefined);
  },
};
