import { query } from 'bitecs';
import { assert } from 'chai';
import * as ecs from '../../ecs/index.ts';
import { newRock } from '../../ecs/kinds/rock.ts';
import { builds } from '../../game/index.ts';
import * as records from '../../records/index.ts';
import { bullet, pickup, scene, stage } from '../../tests/support/scene.ts';
import { mustBe, mustHave, newAndLoadedRocks, playBoth } from '../check-helpers.ts';

/**
 * An earlier release asked for the `Gun` in `newRock`, and answers from then must still pass. We
 * recognise them by their copy of rock.ts, in which `newRock` does not call `loadRock`.
 */
const IS_EARLIER_ANSWER = !String(newRock).includes('loadRock');

/** Plays 300 ticks, and returns the ticks in which a rock fired. */
function shotTimes({ world, eid }) {
  // Stop the rock, so that we can recognise its shots by their x position. Give it 99 health, so
  // that it survives if it is hit.
  ecs.attach(world, eid, world.components.Velocity, { x: 0, y: 0 });
  ecs.attach(world, eid, world.components.Health, { points: 99 });
  const times = [];
  for (let tick = 1; tick <= 300; tick++) {
    ecs.step(world);
    if (world.events.some(({ type, x }) => type === 'shot' && x === 600)) times.push(tick);
  }
  return times;
}

export const checks = {
  'ecs: bullets and pickups have no Gun'() {
    const world = ecs.load(scene([bullet([50, 50]), pickup([99, 99])]));
    const armed = query(world, [world.components.Gun]);
    assert(armed.length === 0, 'Other entities shoot too. Attach the `Gun` only in `loadRock`.');
  },

  'ecs: every rock shoots every 90 ticks'() {
    for (const rock of newAndLoadedRocks()) {
      if (IS_EARLIER_ANSWER && rock.origin === 'loaded') continue;
      mustHave(rock, 'Gun', 'loadRock');
      const [first, second] = shotTimes(rock);
      const howOften = first ? 'shot only once' : 'did not shoot';
      assert(second, `${rock.subject} ${howOften} in 300 ticks. Set both fields of \`Gun\` to 90.`);
      const advice = '`reload` is the time between shots. `cooldown` only delays the first shot.';
      mustBe('The number of ticks between two shots', second - first, 90, advice);
    }
  },

  'ecs: no system was added'() {
    assert(
      String(Object.keys(ecs.STEPS)) === String(Object.keys(records.STEPS)),
      'The list of steps has changed. Undo your changes to `ecs/step.ts`: `attack` already fires every `Gun`.',
    );
  },

  'the builds match until the first shot'() {
    const game = stage(builds.ecs, [], { waveIn: 1 });
    let ticks = 0;
    while (ticks < 300 && !game.run().frame.events.some(({ type }) => type === 'shot')) ticks++;
    playBoth(ticks, scene([], { waveIn: 1 }));
  },
};
