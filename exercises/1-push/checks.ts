import { assert } from 'chai';
import * as ecs from '../../ecs/index.ts';
import * as records from '../../records/index.ts';
import { bullet, pickup, rock, saucer, scene, ship } from '../../tests/support/scene.ts';
import { mustBe } from '../mistake-hints.ts';

const everyKind = scene([rock, ship, bullet, pickup, saucer].map((make) => make([50, 60, 1, 3])));
const gust = { x: 0.5, y: -2 };

/** `advice` is for when nothing was pushed, and for when only some kinds were. */
function mustBePushed({ entities }, advice) {
  const { entities: before } = records.save(records.load(everyKind));
  mustBe('The number of things', entities.length, before.length, 'A gust adds and removes none.');
  const isNonePushed = entities.every(({ velocity }) => velocity.x === 1 && velocity.y === 3);
  for (const [index, { velocity, ...others }] of entities.entries()) {
    for (const [name, value] of Object.entries(others))
      mustBe(`The ${others.kind}'s ${name}`, value, before[index][name], 'Change only velocity.');
    mustBe(
      `After a gust of (0.5, -2), the ${others.kind}'s velocity of (1, 3)`,
      velocity,
      { x: 1.5, y: 1 },
      [{ x: 1, y: 3 }, isNonePushed ? advice.none : advice.some],
      [gust, 'Add the gust to the old velocity, and do not put it in its place.'],
      'Add `gust.x` to x and `gust.y` to y, once each.',
    );
  }
}

export const checks = {
  async 'records: push changes every velocity, and shares the rest with an untouched old world'() {
    const { push } = await import('../../records/steps/push.ts');
    const before = records.load(everyKind);
    const after = push(before, gust);
    assert(after?.rocks, '`push` should give back a world. Return what `overLists` gives.');
    const [was, is] = [before.rocks[0].entity, after.rocks[0]?.entity];
    assert(was.velocity.x === 1, 'The old world has changed. Assign to nothing: `over` copies.');
    assert(is, 'The list of rocks holds no rock. Does the function in your `map` return one?');
    mustBePushed(records.save(after), {
      none: 'Nothing changed. Records are never changed in place, so return each new one.',
      some: 'Some kinds were missed. `overLists` reaches them all.',
    });
    assert(is.location === was.location, 'A location was copied for nothing. `over` shares it.');
  },

  async 'ecs: push changes every velocity'() {
    const { push } = await import('../../ecs/steps/push.ts');
    const world = ecs.load(everyKind);
    push(world, gust);
    mustBePushed(ecs.save(world), {
      none: 'Nothing changed. Write to `Velocity.x[eid]` and `Velocity.y[eid]`.',
      some: 'Some kinds were missed. Ask for `Velocity` alone.',
    });
  },
};
