/** Five ways to write a single `move` function that works for many kinds of entity. */
import { addComponent } from 'bitecs';
import * as ecs from '../../../../ecs/index.ts';
import { angleOf, idOf, locationOf } from '../../../../ecs/read.ts';
import { emptyWorld } from '../../../../ecs/world.ts';
import { mapShared } from '../../../../records/list.ts';
import { move } from '../../../../records/steps/move.ts';
import type { State } from '../../../../shared/state.ts';
import type { TimedEntries } from '../../harness/job.ts';
import { digestMotion, motionsOf, type Position } from '../motion.ts';
import { Body, digestBodies, eachKind, inOneList, kindOf, newBody, SUBCLASSES } from './bodies.ts';
import { ENTITY_LENSES, type Holder } from './lenses.ts';

/** One class for each kind of entity. Each class has a `body` field instead of extending `Body`. */
const HOLDERS = eachKind(
  () =>
    class {
      body: Body;
      constructor(body: Body) {
        this.body = body;
      }
    },
);

/**
 * One class for every kind (a "fat record"). It has the fields of the real game's entities, and
 * gains no more as the number of kinds grows.
 */
class Fat extends Body {
  kind = 0;
  health = 0;
  lifetime = 0;
  size = 0;
  outline = 0;
  owner = 0;
  lastHit = 0;
  priorHit = 0;
  pickupType = 0;
  gunCooldown = 0;
}

/**
 * Returns a list of records for each kind. A uniquely named field gives each its own hidden class.
 */
function holdersOf(state: State, kinds: number): Holder[][] {
  const lists = Array.from({ length: kinds }, (): Holder[] => []);
  for (const entity of motionsOf(state)) {
    const kind = kindOf(entity, kinds);
    lists[kind].push({ entity, [`own${kind}`]: 0 });
  }
  return lists;
}

export const entries: TimedEntries = {
  subclasses: ({ state }, kinds) =>
    inOneList(state.entities.map((each) => newBody(SUBCLASSES[kindOf(each, kinds)], each))),

  composition({ state }, kinds) {
    const things = state.entities.map(
      (each) => new HOLDERS[kindOf(each, kinds)](newBody(Body, each)),
    );
    return {
      run() {
        for (const thing of things) thing.body.move();
      },
      digest: () => digestBodies(things.map(({ body }) => body)),
    };
  },

  'fat-record': ({ state }, kinds) =>
    inOneList(
      state.entities.map((each) =>
        Object.assign(newBody(Fat, each), { kind: kindOf(each, kinds) }),
      ),
    ),

  // As in the records build, each kind has a list, and the real `move` moves it.
  records({ state }, kinds) {
    let lists: (readonly Holder[])[] = holdersOf(state, kinds);
    const lenses = ENTITY_LENSES.map((entity) => ({ entity }));
    return {
      run() {
        lists = lists.map((list, kind) => mapShared(list, (thing) => move(lenses[kind], thing)));
      },
      digest: () => digestMotion(lists.flat().map(({ entity }) => entity)),
    };
  },

  // As in the ECS build, each kind has a tag, and the real `move` moves them all.
  ecs({ state }, kinds) {
    const world = emptyWorld(state);
    const tags = eachKind(() => ({}));
    const eids = state.entities.map((each) => {
      const eid = ecs.spawn(world, each);
      addComponent(world, eid, tags[kindOf(each, kinds)]);
      return eid;
    });
    const positionOf = (eid: number): Position => ({
      id: idOf(world, eid),
      location: locationOf(world, eid),
      angle: angleOf(world, eid),
    });
    return { run: () => ecs.move(world), digest: () => digestMotion(eids.map(positionOf)) };
  },
};
