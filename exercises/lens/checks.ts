import { assert } from 'chai';
import { compose, damage, field, move } from '../../records/index.ts';
import { differingFields } from '../../shared/difference.ts';
import { mustBe } from '../check-helpers.ts';

const hubAt = (x, y, plates) => ({
  body: { id: 1, location: { x, y }, velocity: { x: 3, y: 4 }, angle: 0, rotation: 0 },
  plates,
});

/** Calls `check` with two different stations, so that hard-coded values cannot pass. */
async function forEachStation(check) {
  // The import is dynamic, because station.ts does not exist until the student starts the task.
  const answer = await import('../../records/station.ts');
  check(answer, { name: 'Mir', hub: hubAt(10, 20, 5) });
  check(answer, { name: 'Skylab', hub: hubAt(70, 50, 8) });
}

/** Returns true if the same helper (`field` or `compose`) created both lenses. */
const isMadeLike = (lens, model) => String(lens.get) === String(model.get);

/** `get` can throw if the student passed the arguments to `compose` in the wrong order. */
function tryGet(lens, station) {
  try {
    return lens.get(station);
  } catch {
    return undefined;
  }
}

/** Throws unless `update` leaves `station` unchanged, and returns a copy of it with this `hub`. */
function mustReturnCopy(call, station, update, hub, advice) {
  const old = JSON.stringify(station);
  const copy = update();
  assert(JSON.stringify(station) === old, `${call} modified the old station. Return a copy.`);
  assert(copy, `${call} returns nothing. Put parentheses around the object: \`=> ({ … })\`.`);
  for (const { field: path, values } of differingFields(copy, { ...station, hub }, null))
    mustBe(`After ${call}, \`station.${path}\``, ...values, advice);
  return copy;
}

export const checks = {
  "hub.get returns a station's hub": () =>
    forEachStation(({ hub }, station) => {
      assert(hub?.get, '`hub` has no `get` yet. It should take a station, and return its hub.');
      assert(!isMadeLike(hub, field('hub')), '`field` would work, but write this lens by hand.');
      assert(hub.get(station) === station.hub, '`hub.get` should return `station.hub` itself.');
    }),

  'hub.set returns a changed copy, and does not modify the old station': () =>
    forEachStation(({ hub }, station) => {
      assert(hub?.set, '`hub` has no `set` yet. It should take a station and a new hub.');
      const newHub = hubAt(99, 99, 9);
      const advice = 'Copy all other fields with `...station`, and write `hub:` after the spread.';
      const copy = mustReturnCopy(
        '`hub.set`',
        station,
        () => hub.set(station, newHub),
        newHub,
        advice,
      );
      assert(copy.hub === newHub, '`hub.set` should store the new hub itself, not a copy of it.');
    }),

  'move works on a station': () =>
    forEachStation(({ Station }, station) => {
      assert(Station?.entity, '`Station` has no `entity` lens yet. Compose `hub` and `body`.');
      assert(
        tryGet(Station.entity, station)?.location,
        '`Station.entity` does not lead to the Entity. In `compose`, `hub` comes first, then `body`.',
      );
      assert(
        isMadeLike(Station.entity, compose(field('hub'), field('body'))),
        '`Station.entity` is written by hand. Use `compose` to make it from `hub` and `body`.',
      );
      const { x, y } = station.hub.body.location;
      const moved = hubAt(x + 3, y + 4, station.hub.plates);
      const advice = 'Check the `set` functions of `hub` and `body`.';
      mustReturnCopy('`move`', station, () => move(Station, station), moved, advice);
    }),

  "damage reduces a station's plates": () =>
    forEachStation(({ Station }, station) => {
      assert(Station?.health, '`Station` has no `health` lens yet. It should lead to `plates`.');
      const advice = "Compose `hub` with `field('plates')`, in that order.";
      const { body, plates } = station.hub;
      mustBe('The result of `Station.health.get`', tryGet(Station.health, station), plates, advice);
      const hit = () => damage(Station, station, plates - 3);
      const copy = mustReturnCopy('`damage`', station, hit, { body, plates: 3 }, advice);
      assert(copy.hub.body === body, `\`damage\` should share \`body\`, not copy it. ${advice}`);
    }),
};
