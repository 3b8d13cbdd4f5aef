/**
 * Times replacing some entities, which makes bitECS update every query. Each query asks for two
 * components that all entities have, and for a tag of its own that makes it different.
 */
import { addComponents, addEntity, commitRemovals, createWorld, query, removeEntity } from 'bitecs';
import { hashValue } from '../../../../shared/hash.ts';
import type { Motion, State } from '../../../../shared/state.ts';
import { REPLACED } from '../../catalogue.ts';
import type { TimedEntries, TimedEntry } from '../../harness/job.ts';
import { Body, kindOf, newBody } from './bodies.ts';

interface Store<Handle> {
  spawn(motion: Motion): Handle;
  despawn(gone: readonly Handle[]): void;
  ids(living: readonly Handle[]): number[];
}

export function queriesEntry<Handle>(
  { entities, nextId }: State,
  store: Store<Handle>,
): TimedEntry {
  const living = entities.map(store.spawn);
  const newcomer = { ...entities[0], id: nextId };
  let at = 0;
  return {
    run() {
      at = (at + REPLACED) % (living.length - REPLACED);
      store.despawn(living.slice(at, at + REPLACED));
      for (let i = 0; i < REPLACED; i++, newcomer.id++) living[at + i] = store.spawn(newcomer);
    },
    digest: () => hashValue(store.ids(living).sort((a, b) => a - b)),
  };
}

export const entries: TimedEntries = {
  ecs({ state }, queries) {
    const world = createWorld();
    const column = (): Float64Array => new Float64Array(state.entities.length + 1);
    const Serial = { id: column() };
    const Location = { x: column(), y: column() };
    const Velocity = { x: column(), y: column() };
    const Spin = { angle: column(), rotation: column() };
    const tags = Array.from({ length: queries }, () => ({}));
    const matches = (): number[] =>
      tags.flatMap((tag) => [...query(world, [Location, Velocity, tag])]);
    matches();
    return queriesEntry<number>(state, {
      spawn(motion) {
        const eid = addEntity(world);
        addComponents(world, eid, [
          Serial,
          Location,
          Velocity,
          Spin,
          tags[kindOf(motion, queries)],
        ]);
        Serial.id[eid] = motion.id;
        Location.x[eid] = motion.location.x;
        Location.y[eid] = motion.location.y;
        Velocity.x[eid] = motion.velocity.x;
        Velocity.y[eid] = motion.velocity.y;
        Spin.angle[eid] = motion.angle;
        Spin.rotation[eid] = motion.rotation;
        return eid;
      },
      despawn(eids) {
        for (const eid of eids) removeEntity(world, eid);
        commitRemovals(world);
      },
      ids: () => matches().map((eid) => Serial.id[eid]),
    });
  },
  // Plain objects have no queries to update. A new object just overwrites an old one in the list.
  mutable: ({ state }) =>
    queriesEntry<Body>(state, {
      spawn: (motion) => newBody(Body, motion),
      despawn() {},
      ids: (living) => living.map(({ id }) => id),
    }),
};
