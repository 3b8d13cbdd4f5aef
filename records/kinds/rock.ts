import type { Own, RockSize } from '../../shared/kinds.ts';
import { rollRock } from '../../shared/rolls.ts';
import { rockShape } from '../../shared/shapes.ts';
import type { Progress, Vector } from '../../shared/state.ts';
import { ROCK } from '../../shared/tuning.ts';
import type { HasBounty, HasShape, HasTag } from '../capabilities.ts';
import type { Entity, HasEntity, HasHealth } from '../entity.ts';
import { field } from '../lens.ts';

export interface Rock extends Own<'rock'> {
  readonly kind: 'rock';
  readonly entity: Entity;
  readonly health: number;
  readonly size: RockSize;
  /** The number of one of the outlines in shared/shapes.ts. */
  readonly outline: number;
}

export const Rock: HasEntity<Rock> &
  HasHealth<Rock> &
  HasBounty<Rock> &
  HasShape<Rock> &
  HasTag<Rock> = {
  tag: 'rock',
  entity: { get: (rock) => rock.entity, set: (rock, entity) => ({ ...rock, entity }) },
  health: field('health'),
  bounty: (rock) => ROCK[rock.size].points,
  shape: (rock) => rockShape(rock.size, rock.outline),
};

export function newRock(game: Progress, id: number, size: RockSize, location: Vector): Rock {
  const { velocity, angle, rotation, outline } = rollRock(game, id, size);
  const entity = { id, location, velocity, angle, rotation };
  return { kind: 'rock', entity, health: ROCK[size].health, size, outline };
}
