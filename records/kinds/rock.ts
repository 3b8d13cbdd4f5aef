import type { Own, RockSize } from '../../shared/kinds.ts';
import { rollRock } from '../../shared/rolls.ts';
import { rockShape } from '../../shared/shapes.ts';
import type { Progress, Vector } from '../../shared/state.ts';
import { ROCK } from '../../shared/tuning.ts';
import type { Entity, IsTarget, Kind } from '../entity.ts';
import { field } from '../lens.ts';

/** A rock contains an `Entity`, and has its own fields `health`, `size` and `outline`. */
export interface Rock extends Own<'rock'> {
  readonly entity: Entity;
}

export const Rock: Kind<Rock> & IsTarget<Rock> = {
  tag: 'rock',
  // This getter and setter are written by hand. The helper `field('entity')` would do the same job,
  // but it would make `move` slower.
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
