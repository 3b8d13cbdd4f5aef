import { assert } from 'chai';
import { compose, damage, field, move } from '../../records/index.ts';
import { mustBe } from '../mistake-hints.ts';

const hubAt = (x, plates) => ({
  body: { id: 1, location: { x, y: 20 }, velocity: { x: 3, y: 4 }, angle: 0, rotation: 0 },
  plates,
});
const newStation = () => ({ name: 'Mir', hub: hubAt(10, 5) });

/** A clone has this file only once the task has begun. */
const answers = () => import('../../records/station.ts');

/** One function makes all of its lenses from the same text. */
const isMadeLike = (lens, model) => String(lens.get) === String(model.get);

/** A lens that is joined in the wrong order reads a field that is not there. */
function seenThrough(lens) {
  try {
    return lens.get(newStation());
  } catch {
    return undefined;
  }
}

export const checks = {
  async "hub.get gives a station's hub"() {
    const { hub } = await answers();
    assert(hub?.get, '`hub` has no `get` yet. It is a function from a station to its hub.');
    assert(!isMadeLike(hub, field('hub')), '`field` would do it, but write this one by hand.');
    const station = newStation();
    assert(hub.get(station) === station.hub, '`hub.get` should give `station.hub` itself.');
  },

  async 'hub.set gives a changed copy, and leaves the old station alone'() {
    const { hub } = await answers();
    assert(hub?.set, '`hub` has no `set` yet. It is a function of a station and a new hub.');
    const [station, newHub] = [newStation(), hubAt(99, 9)];
    const copy = hub.set(station, newHub);
    assert(station.hub.plates === 5, '`hub.set` changed the old station. Make a copy instead.');
    assert(copy, '`hub.set` gives nothing back. Put brackets round the object: `=> ({ … })`.');
    assert(!('plates' in copy), '`hub.set` should give a station, with the hub in its `hub`.');
    assert(
      copy.hub === newHub,
      "The copy's `hub` is not the new one. Write `hub:` and the new hub, after the spread.",
    );
    assert(copy.name === 'Mir', 'The copy has lost its name. `...station` keeps the other fields.');
  },

  async 'move serves a station'() {
    const { Station } = await answers();
    assert(Station?.entity, '`Station` has no `entity` lens yet. Join `hub` and `body`.');
    assert(
      seenThrough(Station.entity)?.location,
      '`Station.entity` does not lead to the Entity. In `compose`, `hub` comes first, then `body`.',
    );
    assert(
      isMadeLike(Station.entity, compose(field('hub'), field('body'))),
      '`Station.entity` is written out. Let `compose` make it, from `hub` and `body`.',
    );
    const { location } = move(Station, newStation())?.hub?.body ?? {};
    mustBe("The moved station's location", location, { x: 13, y: 24 }, 'Mend `hub.set` first.');
  },

  async 'damage knocks off its plates'() {
    const { Station } = await answers();
    assert(Station?.health, '`Station` has no `health` lens yet. It should lead to the plates.');
    assert(
      seenThrough(Station.health) === 5,
      "`Station.health` does not lead to the plates. Join `hub`, and then `field('plates')`.",
    );
    const station = newStation();
    const { plates, body } = damage(Station, station, 2)?.hub ?? {};
    mustBe(
      'After 2 damage, its 5 plates',
      plates,
      3,
      'Look at `hub.set`, which this goes through.',
    );
    assert(
      station.hub.plates === 5 && body === station.hub.body,
      'Damage should copy the hub, and share its body. `compose` and `field` see to both.',
    );
  },
};
