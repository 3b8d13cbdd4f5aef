import { type ConfigurableTrait, createQuery, createWorld, trait, type World } from 'koota';
import type { Motion, State } from '../../../../shared/state.ts';
import type { TimedEntries, TimedEntry } from '../../harness/job.ts';
import { digestMotion, type Position } from '../motion.ts';

const Serial = trait({ id: 0 });
export const Location = trait({ x: 0, y: 0 });
export const Velocity = trait({ x: 0, y: 0 });
const Spin = trait({ angle: 0, rotation: 0 });
export const movers = createQuery(Location, Velocity, Spin);

export function traitsOf({ id, location, velocity, angle, rotation }: Motion): ConfigurableTrait[] {
  return [Serial({ id }), Location(location), Velocity(velocity), Spin({ angle, rotation })];
}

export function positionsIn(world: World): Position[] {
  const found: Position[] = [];
  world
    .query(Serial, Location, Spin)
    .readEach(([{ id }, location, { angle }]) => found.push({ id, location, angle }));
  return found;
}

function moveEntry({ entities }: State, move: (world: World) => void): TimedEntry {
  const world = createWorld();
  for (const thing of entities) world.spawn(...traitsOf(thing));
  return { run: () => move(world), digest: () => digestMotion(positionsIn(world)) };
}

/** Uses `updateEach`, the usual method in koota's README, with change tracking off for speed. */
function updateEach(world: World): void {
  world.query(movers).updateEach(
    ([location, velocity, spin]) => {
      location.x += velocity.x;
      location.y += velocity.y;
      spin.angle += spin.rotation;
    },
    { changeDetection: 'never' },
  );
}

/** Writes directly to koota's arrays, as its README recommends when speed matters most. */
function throughStores(world: World): void {
  world.query(movers).useStores(([{ x, y }, { x: vx, y: vy }, { angle, rotation }], entities) => {
    for (let i = 0; i < entities.length; i++) {
      const eid = entities[i].id();
      x[eid] += vx[eid];
      y[eid] += vy[eid];
      angle[eid] += rotation[eid];
    }
  });
}

export const entries: TimedEntries = {
  koota: ({ state }) => moveEntry(state, updateEach),
  'koota-stores': ({ state }) => moveEntry(state, throughStores),
};
