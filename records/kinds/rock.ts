import { rockShape } from '../../shared/shapes.ts';
import type { RockSize } from '../../shared/state.ts';
import type { Entity, HasHealth, Kind } from '../entity.ts';

export interface Rock {
  readonly kind: 'rock';
  readonly entity: Entity;
  readonly health: number;
  readonly size: RockSize;
  readonly outline: number;
}

export const Rock: Kind<Rock> & HasHealth<Rock> = {
  tag: 'rock',
  entity: {
    get: (rock) => rock.entity,
    set: ({ kind, health, size, outline }, entity) => ({ kind, entity, health, size, outline }),
  },
  health: {
    get: (rock) => rock.health,
    set: ({ kind, entity, size, outline }, health) => ({ kind, entity, health, size, outline }),
  },
  shape: (rock) => rockShape(rock.size, rock.outline),
};
