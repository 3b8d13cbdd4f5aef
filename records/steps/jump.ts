import type { Input } from '../../shared/input.ts';
import { randomPoint } from '../../shared/maths/random.ts';
import { SHIP } from '../../shared/tuning.ts';
import { announce, eventAt } from '../edit.ts';
import { Player } from '../kinds/player.ts';
import { over } from '../lens.ts';
import type { World } from '../world.ts';

/** Makes a hyperspace jump: stops the ship at a random place, which may be dangerous. */
export function jump(world: World, input: Input): World {
  const player = world.players.at(0);
  if (!input.hyperspace || !player || player.jumpCooldown > 0) return world;

  const landed = over(Player.entity, player, (entity) => ({
    ...entity,
    location: randomPoint(world, entity.id, world.field),
    velocity: { x: 0, y: 0 },
  }));
  const players = [{ ...landed, jumpCooldown: SHIP.jumpCooldown }];
  const events = [eventAt('jump', player), eventAt('arrival', landed)];
  return announce({ ...world, players }, events);
}
