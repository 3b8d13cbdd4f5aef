import type { Rock } from '../../../records/alternatives/composition.ts';
import type { Entity } from '../../../records/entity.ts';
import { moveEntity } from '../../../records/steps/move.ts';

interface Lens<Whole, Part> {
  readonly get: (whole: Whole) => Part;
  readonly set: (whole: Whole, part: Part) => Whole;
}

const toEntity: Lens<Rock, Entity> = {
  get: (rock) => rock.entity,
  set: (rock, entity) => ({ ...rock, entity }),
};

function overEntity(rock: Rock, change: (entity: Entity) => Entity): Rock {
  return toEntity.set(rock, change(toEntity.get(rock)));
}

export function moveRock(rock: Rock): Rock {
  return overEntity(rock, moveEntity);
}
