import { assert } from 'chai';
import { KINDS as IN_ECS } from '../../ecs/kinds.ts';
import { KINDS as IN_RECORDS } from '../../records/kinds.ts';
import { KIND_NAMES } from '../../shared/kinds.ts';
import { bullet, ship, stage } from '../../tests/support/scene.ts';
import { inEachBuild, playBoth, startState } from '../check-helpers.ts';
import { mustBe } from '../mistake-hints.ts';

const mine = (x, y, health = 1) => ({
  kind: 'mine',
  location: { x, y },
  velocity: { x: 0, y: 1 },
  angle: 0,
  rotation: 0,
  health,
});

/** The workshop's Run begins with these on the field. */
export const extras = [mine(100, 100, 3), mine(1100, 600), mine(1200, 50)];

/** What each build needs for a mine to be saved, drawn and hit. */
const NEEDS = {
  records: {
    saved: "Its lenses need the tag 'mine'.",
    drawn: 'Its lenses need a `shape`.',
    hit: 'To be hit, it needs `bounty` and `health` among its lenses.',
  },
  ecs: {
    saved: '`loadMine` should attach `Health`, and `saveMine` should read it back.',
    drawn: '`loadMine` should call `attachHull`.',
    hit: 'To be hit, it needs `Target`, `Health` and a hull from `loadMine`.',
  },
};

function mustBeDeclared(name) {
  assert(KIND_NAMES.includes('mine'), "Declare the kind 'mine' in `KINDS` in shared/kinds.ts.");
  const isListed = name === 'ecs' ? IN_ECS.mine : IN_RECORDS.mines;
  assert(isListed, `${name} does not know of mines. Add them to \`KINDS\` in ${name}/kinds.ts.`);
}

function afterATick(build, name, things) {
  mustBeDeclared(name);
  return stage(build, things).run();
}

export const checks = {
  ...inEachBuild({
    'with no ship, a mine drifts, and is saved and drawn'(build, name) {
      const game = afterATick(build, name, [mine(100, 100, 2)]);
      const saved = game.byId(1);
      assert(saved?.kind === 'mine', `The save has no mine in it. ${NEEDS[name].saved}`);
      mustBe("The saved mine's health", saved.health, 2, NEEDS[name].saved);
      mustBe('Its velocity', saved.velocity, { x: 0, y: 1 }, 'With no ship, `home` does nothing.');
      mustBe('Its location', saved.location, { x: 100, y: 101 }, 'Leave the moving to `move`.');
      mustBe('The number of things drawn', game.frame.count, 1, NEEDS[name].drawn);
    },

    'it homes in on the ship, the short way round'(build, name) {
      const { velocity, location } = afterATick(build, name, [
        ship([20, 180]),
        mine(1240, 100),
      ]).byId(2);
      const isLate = velocity.x !== 0 && location.x === 1240;
      assert(!isLate, 'The mine turned only after it had moved. List `home` before `move`.');
      mustBe(
        'With the ship 60 to its right, over the edge, and 80 below, its velocity',
        velocity,
        { x: 0.9, y: 1.2 },
        [{ x: 0, y: 1 }, `Nothing steers it. Write \`home\`, and list it in ${name}/step.ts.`],
        [{ x: -0.9, y: -1.2 }, 'It flees. `towards` takes the mine first, and then the ship.'],
        [{ x: -1.4968, y: 0.0981 }, 'That is the long way. `towards` knows that the field wraps.'],
        [{ x: 0.9, y: 2.2 }, 'Replace the velocity, and do not add to it.'],
        'Scale the gap to the ship by 1.5 over its length.',
      );
      mustBe('Its location', location, { x: 1240.9, y: 101.2 }, 'Leave the moving to `move`.');
    },

    'its last hit scores 150'(build, name) {
      const bullets = [bullet([100, 101]), bullet([100, 101])];
      const { score, entities } = afterATick(build, name, [mine(100, 100, 2), ...bullets]).state;
      mustBe('The score', score, 150, [0, NEEDS[name].hit], 'Its bounty should be 150.');
      const left = entities.map(({ kind }) => kind);
      mustBe('The things left', left, [], 'It needs no rule in `destroy`: it leaves nothing.');
    },

    'it costs the ship one armour, even from right on top'(build, name) {
      const game = afterATick(build, name, [ship([300, 300]), mine(300, 300)]);
      assert(
        !game.all('mine').some(({ velocity }) => Number.isNaN(velocity.x)),
        "The mine's velocity is NaN. On top of the ship the gap is 0, so do not divide by it.",
      );
      mustBe("The ship's armour of 3", game.ship.health, 2, NEEDS[name].hit);
      mustBe('The number of mines left', game.all('mine').length, 0, NEEDS[name].hit);
    },
  }),

  'the twins agree'() {
    for (const name of Object.keys(NEEDS)) mustBeDeclared(name);
    playBoth(600, startState(extras));
  },
};
