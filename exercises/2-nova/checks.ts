import { assert } from 'chai';
import { PICKUP_TYPES } from '../../shared/kinds.ts';
import { PICKUP_SHAPES } from '../../shared/shapes.ts';
import { pickup, rock } from '../../tests/support/scene.ts';
import {
  afterOneTick,
  buildsMustMatch,
  inEachBuild,
  MANY_ENTITIES,
  mustBe,
  mustChangeOnly,
} from '../check-helpers.ts';

/** Returns a pickup that the ship collects in the first tick. */
const onShip = (pickupType) => pickup([640, 360], { pickupType });
const nova = onShip('nova');

/** Run adds these entities to the game. */
export const extras = [pickup([640, 60, 0, 1.5], { pickupType: 'nova' })];

function mustBeDeclared() {
  assert(PICKUP_TYPES.includes('nova'), "Add `'nova'` to `PICKUP_TYPES` in `shared/kinds.ts`.");
  assert(PICKUP_SHAPES.nova, 'Add a shape for `nova` to `PICKUP_SHAPES` in `shared/shapes.ts`.');
}

/** Plays one tick with every kind, a nova that is out of reach, and the entities in `more`. */
function play(name, ...more) {
  mustBeDeclared();
  return afterOneTick(name, [...MANY_ENTITIES, ...extras, ...more]);
}

const ROCK_HEALTH = [3, 4, 5];
const healthOfRocks = (game) => game.all('rock').map(({ health }) => health);
const reducedBy = (amount) => ROCK_HEALTH.map((health) => health - amount);

const IF_UNCHANGED = {
  records: 'In `records/steps/collect.ts`, put the damaged rocks in the world that you return.',
  ecs: 'In `ecs/steps/collect.ts`, subtract 1 from the `Health.points` of each rock.',
};

export const checks = {
  ...inEachBuild({
    'a nova takes 1 health from every rock, and changes nothing else'(name) {
      const [without, game] = [play(name), play(name, nova)];
      const subject = `The health of three rocks, which was ${ROCK_HEALTH.join(', ')},`;
      mustBe(subject, healthOfRocks(without), ROCK_HEALTH, 'No nova has been collected yet.');
      const hints = [[ROCK_HEALTH, IF_UNCHANGED[name]], 'Subtract 1 from every rock, once.'];
      mustBe(subject, healthOfRocks(game), reducedBy(1), ...hints);
      const [before, after] = [without, game].map(({ state }) => {
        return { ...state, entities: state.entities.filter(({ kind }) => kind !== 'rock') };
      });
      mustChangeOnly(null, before, after, 'A nova affects only rocks, and is then removed.');
    },

    'a rock that a nova destroys splits, and gives no points'(name) {
      const game = play(name, nova, rock([400, 400], { size: 'medium' }));
      const pieces = game.all('rock').slice(ROCK_HEALTH.length);
      mustBe(
        'The rocks that remain of a medium rock with 1 health',
        pieces.map(({ size }) => size),
        ['small', 'small'],
        [[], 'Do not remove the rock yourself: `destroy` splits any rock that has no health.'],
        'Reduce its health to 0 in `collect`, which runs before `destroy`.',
      );
      mustBe('The score', game.state.score, 0, 'A nova gives no points. Only reduce the health.');
    },

    'two novas take 2 health, and other pickups still work'(name) {
      const game = play(name, nova, onShip('repair'), nova, onShip('shield'));
      mustBe(
        `After two novas and two other pickups, the rocks' health of ${ROCK_HEALTH.join(', ')}`,
        healthOfRocks(game),
        reducedBy(2),
        [reducedBy(1), 'Count the novas that were collected, instead of testing for one.'],
        'Subtract 1 for each nova, and nothing for any other pickup.',
      );
      const { health, powerUps } = game.ship;
      assert(health === 3 && powerUps.shield > 0, '`grant` must still apply the other pickups.');
    },
  }),

  'the builds match'() {
    mustBeDeclared();
    buildsMustMatch([...extras, nova]);
  },
};
