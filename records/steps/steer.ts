import type { Input } from '../../shared/input.ts';
import { polar } from '../../shared/maths/trig.ts';
import { add, length, scale } from '../../shared/maths/vector.ts';
import { SHIP } from '../../shared/tuning.ts';
import type { Entity } from '../entity.ts';
import { Player } from '../kinds/player.ts';
import { over } from '../lens.ts';
import { mapShared } from '../list.ts';
import type { World } from '../world.ts';

/** Turns and accelerates the ship. Then applies drag, and limits the ship to its top speed. */
export function steer(world: World, input: Input): World {
  const players = mapShared(world.players, (player) => ({
    ...over(Player.entity, player, (entity) => steered(entity, input)),
    thrusting: Boolean(input.thrust),
  }));
  return { ...world, players };
}

function steered(entity: Entity, input: Input): Entity {
  const push = polar(entity.angle, input.thrust ? SHIP.thrust : 0);
  const velocity = scale(add(entity.velocity, push), SHIP.drag);
  const excess = Math.max(1, length(velocity) / SHIP.topSpeed);
  const turn = (input.right ? 1 : 0) - (input.left ? 1 : 0);
  return { ...entity, velocity: scale(velocity, 1 / excess), rotation: turn * SHIP.turnSpeed };
}
