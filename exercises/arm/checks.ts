import { assert } from 'chai';
import * as ecs from '../../ecs/index.ts';
import { newRock } from '../../ecs/kinds/rock.ts';
import { builds } from '../../game/index.ts';
import * as records from '../../records/index.ts';
import { ROCK_SIZES } from '../../shared/kinds.ts';
import { pickup, scene, stage } from '../../tests/support/scene.ts';
import { mustBe, playBoth } from '../check-helpers.ts';

const HOW_TO_ARM =
  'In `loadRock`, call `attach` to give every rock a `Gun`, with both fields set to 90. Writing to the arrays of `Gun` does not attach it.';

/**
 * Plays a game with a pickup and one new rock. Returns the ticks in which the rock fired a bullet.
 */
function shotTimes(size) {
  const world = ecs.load(scene([pickup([50, 50])]));
  const rock = newRock(world, world.nextId++, size, { x: 600, y: 400 });
  // Stop the rock, so that we can recognise its shots by their x position. Give it 99 health, so
  // that it survives if it is hit.
  ecs.attach(world, rock, world.components.Velocity, { x: 0, y: 0 });
  ecs.attach(world, rock, world.components.Health, { points: 99 });
  const times = [];
  for (let tick = 1; tick <= 300; tick++) {
    ecs.step(world);
    for (const { x } of world.events.filter(({ type }) => type === 'shot')) {
      assert(x === 600, 'Other entities shoot too. Attach the `Gun` only in `loadRock`.');
      times.push(tick);
    }
  }
  return times;
}

export const checks = {
  'ecs: every new rock shoots every 90 ticks, and nothing else shoots'() {
    for (const size of ROCK_SIZES) {
      const [first, second] = shotTimes(size);
      assert(first, `A ${size} rock did not shoot in 300 ticks. ${HOW_TO_ARM}`);
      assert(second, 'A rock shot only once in 300 ticks. Set both fields of `Gun` to 90.');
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
