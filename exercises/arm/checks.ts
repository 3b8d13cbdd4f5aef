import { hasComponent } from 'bitecs';
import { assert } from 'chai';
import * as ecs from '../../ecs/index.ts';
import { newRock } from '../../ecs/kinds/rock.ts';
import { builds } from '../../game/index.ts';
import * as records from '../../records/index.ts';
import { scene, stage } from '../../tests/support/scene.ts';
import { playBoth } from '../check-helpers.ts';
import { mustBe } from '../mistake-hints.ts';

const NEW_WAVE = { waveIn: 1 };

/** The ticks at which ecs's first rock shoots. There is no ship, and so nothing else to shoot. */
function shots() {
  const world = ecs.load(scene([]));
  assert(
    hasComponent(world, newRock(world, 1, 'large', { x: 0, y: 0 }), world.components.Gun),
    'A rock has no `Gun`. Writing to its columns is not enough: `attach` one in `loadRock`.',
  );
  const game = stage(builds.ecs, [], NEW_WAVE).run();
  const [{ id }] = game.all('rock');
  const ticks = [];
  for (let tick = 2; tick <= 300 && ticks.length < 2; tick++) {
    const { events } = game.run().frame;
    const { x, y } = game.byId(id)?.location ?? {};
    const isNear = (shot) => Math.hypot(shot.x - x, shot.y - y) < 10;
    if (events.some((event) => event.type === 'shot' && isNear(event))) ticks.push(tick);
  }
  assert(ticks.length === 2, 'A rock did not fire twice in 300 ticks. Give both columns 90.');
  return ticks;
}

export const checks = {
  'ecs: a new rock shoots every 90 ticks'() {
    const [first, second] = shots();
    const advice = '`reload` is the gap. `cooldown` is only the wait for the first shot.';
    mustBe('The ticks between two shots', second - first, 90, advice);
  },

  'ecs: it took no new system'() {
    assert(
      String(Object.keys(ecs.STEPS)) === String(Object.keys(records.STEPS)),
      'The steps of ecs have changed. Revert ecs/step.ts: `attack` fires any `Gun` already.',
    );
  },

  'the twins agree until the first shot': () => playBoth(shots()[0] - 1, scene([], NEW_WAVE)),
};
