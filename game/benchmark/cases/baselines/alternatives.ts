/**
 * Times the designs in records/alternatives/. They have only players, rocks, bullets and pickups,
 * so any other entity is treated as a rock.
 */
import * as Accessors from '../../../../records/alternatives/accessors.ts';
import * as Composition from '../../../../records/alternatives/composition.ts';
import * as Fat from '../../../../records/alternatives/fat-record.ts';
import * as Movable from '../../../../records/alternatives/movable.ts';
import * as Sum from '../../../../records/alternatives/sum-type.ts';
import type { Entity } from '../../../../records/entity.ts';
import type { State } from '../../../../shared/state.ts';
import type { TimedEntries, TimedEntry } from '../../harness/job.ts';
import { digestMotion, motionsOf } from '../motion.ts';

type Composed = Composition.Player | Composition.Rock | Composition.Bullet | Composition.Pickup;
type Lists<T extends { kind: string }> = { [Kind in T['kind']]: Extract<T, { kind: Kind }>[] };

function composed(state: State): Composed[] {
  return motionsOf(state).map((entity, i) => {
    const saved = state.entities[i];
    if (saved.kind === 'pickup') return { kind: 'pickup', entity, pickupType: saved.pickupType };
    const kind = saved.kind === 'player' || saved.kind === 'bullet' ? saved.kind : 'rock';
    return { kind, entity, health: 'health' in saved ? saved.health : 1 };
  });
}

function flat({
  entity,
  ...own
}: Composed): Accessors.Player | Accessors.Rock | Accessors.Bullet | Accessors.Pickup {
  return { ...entity, ...own };
}

function inLists<T extends Composed | ReturnType<typeof flat>>(
  things: T[],
  move: (lists: Lists<T>) => Lists<T>,
): TimedEntry {
  const kinds = ['player', 'rock', 'bullet', 'pickup'];
  let lists = Object.fromEntries(
    kinds.map((kind) => [kind, things.filter((thing) => thing.kind === kind)]),
  ) as Lists<T>;
  // Let the original entities be freed. Keeping them would slow down garbage collection.
  things.length = 0;
  return {
    run() {
      lists = move(lists);
    },
    digest: () => digestMotion(Object.values<T[]>(lists).flat().map(entityOf)),
  };
}

function inOneList<T extends Sum.Thing | Fat.Thing>(
  things: T[],
  move: (thing: T) => T,
): TimedEntry {
  return {
    run() {
      things = things.map(move);
    },
    digest: () => digestMotion(things.map(entityOf)),
  };
}

function entityOf(thing: Entity | { readonly entity: Entity }): Entity {
  return 'entity' in thing ? thing.entity : thing;
}

export const entries: TimedEntries = {
  composition: ({ state }) =>
    inLists(composed(state), ({ player, rock, bullet, pickup }) => ({
      player: player.map(Composition.movePlayer),
      rock: rock.map(Composition.moveRock),
      bullet: bullet.map(Composition.moveBullet),
      pickup: pickup.map(Composition.movePickup),
    })),
  accessors: ({ state }) =>
    inLists(composed(state).map(flat), ({ player, rock, bullet, pickup }) => ({
      player: player.map((thing) => Accessors.move(Accessors.Player, thing)),
      rock: rock.map((thing) => Accessors.move(Accessors.Rock, thing)),
      bullet: bullet.map((thing) => Accessors.move(Accessors.Bullet, thing)),
      pickup: pickup.map((thing) => Accessors.move(Accessors.Pickup, thing)),
    })),
  movable: ({ state }) =>
    inLists(composed(state), ({ player, rock, bullet, pickup }) => ({
      player: player.map((thing) => Movable.move(Movable.Player, thing)),
      rock: rock.map((thing) => Movable.move(Movable.Rock, thing)),
      bullet: bullet.map((thing) => Movable.move(Movable.Bullet, thing)),
      pickup: pickup.map((thing) => Movable.move(Movable.Pickup, thing)),
    })),
  'fat-record': ({ state }) =>
    inOneList(
      composed(state).map((thing) => ({ health: 0, pickupType: null, ...flat(thing) })),
      Fat.move,
    ),
  'sum-type': ({ state }) =>
    inOneList(
      composed(state).map(({ entity, ...details }) => ({ entity, details })),
      Sum.move,
    ),
};
