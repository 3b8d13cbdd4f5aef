import type { Rock } from '../../../records/alternatives/composition.ts';
import type { Entity } from '../../../records/entity.ts';
import type { Lens } from '../../../records/lens.ts';
import { moveEntity } from '../../../records/steps/move.ts';

const toEntity: Lens<Rock, Entity> = {
  get: (rock) => rock.entity,
  set: (rock, entity) => ({ ...rock, entity }),
};

function over<Whole, Part>(
  lens: Lens<Whole, Part>,
  whole: Whole,
  change: (part: Part) => Part,
): Whole {
  return lens.set(whole, change(lens.get(whole)));
}

export function moveRock(rock: Rock): Rock {
  return over(toEntity, rock, moveEntity);
}
