import { Entity } from './entity.ts';
import type { Input } from './input.ts';
import { Bullet, explode, Player, Rock } from './kinds.ts';
import { awayFrom } from './maths.ts';
import { CENTRE, FIELD, GAME, ROCK_SIZES } from './settings.ts';
import { all, type World } from './world.ts';

/** Plays one tick. What an entity does by itself is in its class, and the other rules are here. */
export function step(world: World, input: Input): void {
  for (const entity of all(world, Entity)) entity.age();
  respawn(world);
  startWave(world);
  for (const entity of all(world, Entity)) entity.act(world, input);
  for (const entity of all(world, Entity)) entity.move();
  hitRocks(world);
  crash(world);
  world.entities = world.entities.filter((entity) => entity.alive);
}

function respawn(world: World): void {
  if (all(world, Player).length > 0 || world.lives === 0) return;
  if (world.respawnTicks > 0) world.respawnTicks -= 1;
  else world.entities.push(new Player());
}

/** If all rocks are gone, adds a wave of large rocks. Each wave has one more than the last. */
function startWave(world: World): void {
  if (all(world, Rock).length > 0) return;
  const ship = all(world, Player).at(0) ?? CENTRE;
  for (let i = 0; i < GAME.firstWaveRocks + world.wave; i++) {
    const location = { x: awayFrom(world.rng, ship.x, FIELD.width), y: -ROCK_SIZES[2].radius };
    world.entities.push(new Rock(world.rng, location, 2));
  }
  world.wave += 1;
}

function hitRocks(world: World): void {
  for (const bullet of all(world, Bullet)) {
    const rock = all(world, Rock).find((rock) => rock.touches(bullet));
    if (!rock) continue;
    bullet.alive = false;
    rock.hit(world);
  }
}

function crash(world: World): void {
  const player = all(world, Player).at(0);
  if (!player || player.shieldTicks > 0) return;
  if (!all(world, Entity).some((entity) => entity.isHazard && entity.touches(player))) return;
  explode(world, player);
  world.lives -= 1;
  world.respawnTicks = GAME.respawnTicks;
}
