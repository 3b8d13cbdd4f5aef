import type { Rock } from '../../../records/alternatives/composition.ts';
import type { Entity } from '../../../records/entity.ts';
import { moveEntity } from '../../../records/steps/move.ts';

function overEntity(rock: Rock, change: (entity: Entity) => Entity): Rock {
  return { ...rock, entity: change(rock.entity) };
}

export function moveRock(rock: Rock): Rock {
  return overEntity(rock, moveEntity);
}
