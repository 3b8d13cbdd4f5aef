import { assert } from 'chai';
import { createComponents } from '../../ecs/components.ts';
import { KINDS as IN_ECS } from '../../ecs/kinds.ts';
import { KINDS as IN_RECORDS } from '../../records/kinds.ts';
import { KIND_NAMES } from '../../shared/kinds.ts';
import { SHAPES } from '../../shared/shapes.ts';
import { bullet, rock, ship } from '../../tests/support/scene.ts';
import {
  afterOneTick,
  buildsMustMatch,
  inEachBuild,
  mustBe,
  mustHave,
  newAndLoaded,
} from '../check-helpers.ts';

const DRIFTING = { velocity: { x: 0, y: 1 }, angle: 0, rotation: 0 };
const mine = (x, y, health = 1) => ({ kind: 'mine', location: { x, y }, ...DRIFTING, health });

/** Run adds these entities to the game. */
export const extras = [mine(100, 100, 3), mine(1100, 600), mine(1200, 50)];

/** The advice to show if a mine is not saved, is not drawn, or cannot be hit. */
const ADVICE = {
  records: {
    saved: "The mine's lenses need `tag: 'mine'`.",
    drawn: "The mine's lenses need a `shape`.",
    hit: 'A mine can be hit only if its lenses include `bounty` and `health`.',
  },
  ecs: {
    saved: '`loadMine` should store `health` in `Health`, and `saveMine` should read it back.',
    drawn: '`loadMine` should call `attachHull`.',
    hit: 'A mine can be hit only if `loadMine` attaches `Target`, `Health` and a hull.',
  },
};

/** True if the student has begun the task's challenge, in which rocks may steer too. */
const HAS_HOMING = 'Homing' in createComponents();

function mustBeDeclared(name) {
  assert(KIND_NAMES.includes('mine'), 'Declare the kind `mine` in `KINDS` in `shared/kinds.ts`.');
  const isListed = name === 'ecs' ? IN_ECS.mine : IN_RECORDS.mines;
  assert(isListed, `This build has no mines yet. Add them to \`KINDS\` in \`${name}/kinds.ts\`.`);
  if (name === 'ecs') return;
  mustBe(
    "The `tag` of the mine's lenses",
    isListed.tag,
    'mine',
    'Set it in `records/kinds/mine.ts`.',
  );
  for (const member of ['entity', 'shape'])
    assert(isListed[member], `The mine's lenses need \`${member}\`, as the rock's lenses have.`);
}

function play(name, ...entities) {
  mustBeDeclared(name);
  return afterOneTick(name, entities);
}

export const checks = {
  ...inEachBuild({
    'with no ship, mines keep their velocity, and are saved and drawn'(name) {
      const game = play(name, mine(100, 100, 2), mine(500, 100, 5));
      const [mines, { count, shape }] = [game.all('mine'), game.frame];
      const healths = mines.map(({ health }) => health);
      mustBe('The health of two saved mines', healths, [2, 5], ADVICE[name].saved);
      for (const { velocity, location } of mines) {
        mustBe("A mine's velocity", velocity, DRIFTING.velocity, 'With no ship, do not change it.');
        mustBe("A mine's `location.y`", location.y, 101, 'Only `move` should move a mine.');
      }
      mustBe('The number of mines that are drawn', count, 2, ADVICE[name].drawn);
      const { radius } = SHAPES[shape[0]];
      assert(radius >= 7 && radius <= 28, `A mine's radius should be about 14, not ${radius}.`);
    },

    'every mine steers towards the ship by the shortest route'(name) {
      // One mine is at the ship's location. `grace` stops the two from colliding.
      const mines = [mine(20, 180), mine(1240, 100), mine(215, 640)];
      const game = play(name, ship([20, 180], { grace: 9 }), ...mines, rock([600, 400]));
      const [onShip, left, above] = game.all('mine');
      const isLate = left.velocity.x !== 0 && left.location.x === 1240;
      assert(!isLate, 'A mine turned only after it had moved. List `home` before `move`.');
      mustBe(
        'The ship is 60 to the right of a mine, across the edge of the field, and 80 below it. Its velocity',
        left.velocity,
        { x: 0.9, y: 1.2 },
        [DRIFTING.velocity, `Steer every mine in \`home\`, and list it in \`${name}/step.ts\`.`],
        [{ x: -0.9, y: -1.2 }, "It flies away. Pass the mine's location to `towards` first."],
        [{ x: -1.4968, y: 0.0981 }, 'That is the long route. `towards` allows for the edges.'],
        [{ x: 0.9, y: 2.2 }, 'Replace the velocity, instead of adding to it.'],
        'Multiply the vector to the ship by 1.5, and divide it by its length.',
      );
      mustBe("A mine's location", left.location, { x: 1240.9, y: 101.2 }, 'Only `move` moves it.');
      const advice = 'Steer each mine from its own location. The top and bottom edges join too.';
      mustBe("Another mine's velocity", above.velocity, { x: -0.9, y: 1.2 }, advice);
      const ifZero = 'Its distance is 0, so do not divide by it. Keep the old velocity.';
      mustBe('The velocity of a mine on the ship', onShip.velocity, DRIFTING.velocity, ifZero);
      if (HAS_HOMING) return;
      mustBe("A rock's velocity", game.byId(5).velocity, { x: 0, y: 0 }, 'Steer only mines.');
    },

    'shooting a mine until it is destroyed scores 150'(name) {
      const bullets = [100, 100, 500].map((x) => bullet([x, 101]));
      const mines = [100, 500].map((x) => mine(x, 100, 2));
      const { score, entities } = play(name, ...mines, ...bullets).state;
      mustBe('The score', score, 150, [0, ADVICE[name].hit], "A mine's bounty should be 150.");
      const remaining = entities.map(({ kind }) => kind);
      const advice = 'A mine leaves nothing behind, so `destroy` needs no new rule.';
      mustBe('After one of two mines is destroyed, the entities', remaining, ['mine'], advice);
    },

    'ramming a mine destroys it, and costs the ship 1 health'(name) {
      const game = play(name, ship([300, 300]), mine(300, 300));
      mustBe("The ship's health, which was 3,", game.ship.health, 2, ADVICE[name].hit);
      mustBe('The number of mines that remain', game.all('mine').length, 0, ADVICE[name].hit);
    },
  }),

  async 'ecs: if there is a newMine, its mines have the same components as loaded mines'() {
    mustBeDeclared('ecs');
    // Answers that were saved with earlier releases must still pass. They may have no
    // `newMine(world, id, location)`, and one release told students not to attach `Mine`. Such an
    // answer works, because loading a save always attaches the kind's component.
    const { newMine } = await import('../../ecs/kinds/mine.ts').catch(() => ({}));
    if (newMine?.length !== 3) return;
    for (const specimen of newAndLoaded(mine(100, 100), newMine))
      for (const name of ['Mine', 'Health', 'Target', 'Hull']) mustHave(specimen, name, 'loadMine');
  },

  'the builds match, unless rocks have Homing'() {
    for (const name of Object.keys(ADVICE)) mustBeDeclared(name);
    buildsMustMatch(extras, HAS_HOMING ? 'rock' : undefined);
  },
};
