import { assert } from 'chai';
import { PICKUP_TYPES } from '../../shared/kinds.ts';
import { PICKUP_SHAPES } from '../../shared/shapes.ts';
import { pickup, rock, saucer, ship, stage } from '../../tests/support/scene.ts';
import { inEachBuild } from '../check-helpers.ts';
import { mustBe } from '../mistake-hints.ts';

const nova = pickup([50, 50], { pickupType: 'nova' });
const large = rock([400, 400], { size: 'large', health: 3 });

/** The workshop's Run begins with these on the field. */
export const extras = [pickup([640, 60, 0, 1.5], { pickupType: 'nova' })];

function afterATick(build, things) {
  assert(PICKUP_TYPES.includes('nova'), "Add 'nova' to `PICKUP_TYPES` in shared/kinds.ts.");
  assert(
    PICKUP_SHAPES.nova,
    'A nova has no shape. Add one to `PICKUP_SHAPES` in shared/shapes.ts.',
  );
  return stage(build, things).run();
}

export const checks = inEachBuild({
  'a nova takes one health from every rock, and from nothing else'(build, name) {
    const game = afterATick(build, [ship([50, 50]), nova, large, saucer([900, 90], { health: 2 })]);
    const untouched = {
      records: 'In records/steps/collect.ts, put the damaged rocks in the world that it returns.',
      ecs: 'In ecs/steps/collect.ts, take 1 from `Health.points` of each rock.',
    };
    const healthOf = (kind) => game.all(kind)[0]?.health ?? 0;
    mustBe("The rock's health of 3", healthOf('rock'), 2, [3, untouched[name]], 'Take 1, once.');
    const onlyRocks = name === 'ecs' ? 'Ask for `Rock` too.' : 'Damage only `world.rocks`.';
    mustBe("The saucer's health", healthOf('saucer'), 2, onlyRocks);
    mustBe("The ship's health", healthOf('player'), 3, onlyRocks);
    assert(game.all('pickup').length === 0, 'The nova is still there. Remove it like any pickup.');
    assert(!('nova' in game.ship.powerUps), 'The ship keeps a nova. `grant` should give it none.');
  },

  'rocks that die of it split, for no score'(build) {
    const game = afterATick(build, [ship([50, 50]), nova, rock([400, 400], { size: 'medium' })]);
    mustBe(
      'What is left of a medium rock with 1 health',
      game.all('rock').map(({ size }) => size),
      ['small', 'small'],
      [[], 'Do not remove it yourself: `destroy` splits a rock that has no health.'],
      'The nova has to take its health in `collect`, before `destroy` runs.',
    );
    mustBe('The score', game.state.score, 0, 'A nova earns nothing, so just take the health.');
  },

  'two take two, and other pickups still work'(build) {
    const hurt = ship([50, 50], { health: 1 });
    const game = afterATick(build, [hurt, nova, nova, pickup([50, 50]), large]);
    mustBe(
      "After two novas and a repair, the rock's health of 3",
      game.all('rock')[0]?.health,
      1,
      [2, 'Count the novas that were taken, and do not just ask whether there was one.'],
      'Take 1 for each nova, and nothing for any other pickup.',
    );
    mustBe(
      "The repaired ship's health",
      game.ship.health,
      3,
      '`grant` still has to get the repair.',
    );
  },
});
