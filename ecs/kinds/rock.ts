import type { EntityId } from 'bitecs';
import { type Own, ROCK_SIZES, type RockSize } from '../../shared/kinds.ts';
import { rollRock } from '../../shared/rolls.ts';
import { rockShape } from '../../shared/shapes.ts';
import type { Vector } from '../../shared/state.ts';
import { ROCK } from '../../shared/tuning.ts';
import { attach, attachHull, spawn } from '../edit.ts';
import { healthOf } from '../read.ts';
import type { World } from '../world.ts';

export function newRock(world: World, id: number, size: RockSize, location: Vector): EntityId {
  const { velocity, angle, rotation, outline } = rollRock(world, id, size);
  const eid = spawn(world, { id, location, velocity, angle, rotation });
  loadRock(world, eid, { kind: 'rock', health: ROCK[size].health, size, outline });
  return eid;
}

/**
 * Attaches the components that make an entity a rock, for a new rock or a saved one. `Own<'rock'>`
 * is a rock's saved fields. From `...rock`, `attach` takes only the component's columns.
 */
export function loadRock(world: World, eid: EntityId, rock: Own<'rock'>): void {
  const { Rock, Health, Target } = world.components;
  attach(world, eid, Rock, { ...rock, size: ROCK_SIZES.indexOf(rock.size) });
  attach(world, eid, Health, { points: rock.health });
  attach(world, eid, Target, { bounty: ROCK[rock.size].points });
  attachHull(world, eid, rockShape(rock.size, rock.outline));
}

export function saveRock(world: World, eid: EntityId): Own<'rock'> {
  const { Rock } = world.components;
  const size = ROCK_SIZES[Rock.size[eid]];
  return { kind: 'rock', health: healthOf(world, eid), size, outline: Rock.outline[eid] };
}
