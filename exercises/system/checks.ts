import { hasComponent, query, removeComponent } from 'bitecs';
import { assert } from 'chai';
import * as ecs from '../../ecs/index.ts';
import { newRock } from '../../ecs/kinds/rock.ts';
import { velocityOf } from '../../ecs/read.ts';
import { pickup, rock, scene } from '../../tests/support/scene.ts';
import { playBoth } from '../check-helpers.ts';
import { mustBe } from '../mistake-hints.ts';

function declared() {
  const world = ecs.load(scene([rock([50, 50, 2, 4]), pickup([300, 50, 2, 4])]));
  const { Brake, Rock, Pickup } = world.components;
  assert(Brake, 'There is no `Brake` yet. Add it to `createComponents` in ecs/components.ts.');
  mustBe("`Brake`'s columns", Object.keys(Brake), ['keep'], "Declare it as `component('keep')`.");
  return { world, Brake, rock: query(world, [Rock])[0], pickup: query(world, [Pickup])[0] };
}

export const checks = {
  'Brake is declared': () => void declared(),

  'every rock has one'() {
    const { world, Brake, rock, pickup } = declared();
    const fresh = newRock(world, world.nextId++, 'large', { x: 0, y: 0 });
    assert(hasComponent(world, fresh, Brake), 'A rock has no `Brake`. `attach` one in `loadRock`.');
    assert(
      hasComponent(world, rock, Brake),
      'A rock from a save has no `Brake`. Attach it in `loadRock`, which `newRock` calls too.',
    );
    mustBe("A rock's `keep`", Brake.keep[rock], 0.99, 'It is the share that is kept, not lost.');
    assert(!hasComponent(world, pickup, Brake), 'A pickup has a `Brake` too. Only rocks should.');
  },

  async 'brake slows whatever has a Brake, and nothing else'() {
    const { brake } = await import('../../ecs/steps/brake.ts');
    const { world, Brake, rock, pickup } = declared();
    for (const eid of [rock, pickup]) ecs.attach(world, eid, Brake, { keep: 0.5 });
    const afterBraking = (eid) => {
      ecs.attach(world, eid, world.components.Velocity, { x: 2, y: 4 });
      brake(world);
      return velocityOf(world, eid);
    };
    mustBe(
      'With a `keep` of 0.5, a velocity of (2, 4)',
      afterBraking(rock),
      { x: 1, y: 2 },
      [{ x: 2, y: 4 }, '`brake` changes nothing yet. Write to `Velocity.x[eid]` in its loop.'],
      [{ x: 1, y: 4 }, 'Multiply `Velocity.y` too.'],
      [{ x: 1.98, y: 3.96 }, "Read each entity's own `Brake.keep[eid]`, in place of 0.99."],
      'Multiply each column of `Velocity` by `Brake.keep[eid]`.',
    );
    assert(
      afterBraking(pickup).x === 1,
      'A pickup with a `Brake` kept going. Do not ask for `Rock`.',
    );
    removeComponent(world, rock, Brake);
    assert(
      afterBraking(rock).x === 2,
      'A rock slowed after its `Brake` was removed, by a stale `keep`. Ask for `Brake` in the query.',
    );
  },

  'brake is in the tick'() {
    const steps = Object.keys(ecs.STEPS);
    assert(steps.includes('brake'), 'The tick has no `brake`. Add it to `STEPS` in ecs/step.ts.');
    const next = steps[steps.indexOf('brake') + 1] ?? 'nothing';
    mustBe('The step after `brake`', next, 'move', 'Keep the order that records/step.ts has.');
  },

  'the twins agree': () => playBoth(600),
};
