import { type Entity, type Kind, over } from './entity.ts';
import type { Input } from './input.ts';
import { Bullet, newBullet, newPlayer, newRock, newSparks, Player, Rock, Spark } from './kinds.ts';
import { awayFrom, distance, fromAngle, type Rng, wrap } from './maths.ts';
import { BULLET, CENTRE, FIELD, GAME, PLAYER, ROCK_SIZES } from './settings.ts';
import { add, KINDS, remove, update, updateEntities, type World } from './world.ts';

/** Plays one tick. The same world and input always give the same next world. */
export function step(world: World, input: Input): World {
  // Only this generator is ever modified, and it does not outlive the call.
  const rng = { state: world.seed };
  world = KINDS.reduce(age, world);
  world = respawn(world);
  world = startWave(world, rng);
  world = steer(world, input);
  world = shoot(world, input);
  world = updateEntities(world, move);
  world = hitRocks(world, rng);
  world = crash(world, rng);
  return { ...world, seed: rng.state };
}

function age<T>(world: World, kind: Kind<T>): World {
  const { timers = [], lifetime } = kind;
  for (const timer of lifetime ? [...timers, lifetime] : timers) {
    world = update(world, kind, (thing) => over(timer, thing, (ticks) => ticks - 1));
  }
  if (!lifetime) return world;
  return over(kind.list, world, (things) => things.filter((thing) => lifetime.get(thing) > 0));
}

function respawn(world: World): World {
  if (world.player || world.lives === 0) return world;
  if (world.respawnTicks > 0) return { ...world, respawnTicks: world.respawnTicks - 1 };
  return add(world, Player, newPlayer());
}

/** If all rocks are gone, adds a wave of large rocks. Each wave has one more than the last. */
function startWave(world: World, rng: Rng): World {
  if (world.rocks.length > 0) return world;
  const ship = world.player?.entity.location ?? CENTRE;
  for (let i = 0; i < GAME.firstWaveRocks + world.wave; i++) {
    const location = { x: awayFrom(rng, ship.x, FIELD.width), y: -ROCK_SIZES[2].radius };
    world = add(world, Rock, newRock(rng, location, 2));
  }
  return { ...world, wave: world.wave + 1 };
}

function steer(world: World, input: Input): World {
  if (!world.player) return world;
  const player = over(Player.entity, world.player, (entity) => {
    const { x, y } = entity.velocity;
    const push = fromAngle(entity.angle, input.thrust ? PLAYER.thrust : 0);
    const velocity = { x: x * PLAYER.drag + push.x, y: y * PLAYER.drag + push.y };
    const turn = (input.right ? 1 : 0) - (input.left ? 1 : 0);
    return { ...entity, velocity, rotation: turn * PLAYER.turnSpeed };
  });
  return { ...world, player: { ...player, thrusting: Boolean(input.thrust) } };
}

function shoot(world: World, input: Input): World {
  const { player } = world;
  if (!player || !input.fire || player.reloadTicks > 0) return world;
  world = add(world, Bullet, newBullet(player.entity.location, player.entity.angle));
  return { ...world, player: { ...player, reloadTicks: BULLET.reloadTicks } };
}

function move(entity: Entity): Entity {
  const x = wrap(entity.location.x + entity.velocity.x, FIELD.width, entity.radius);
  const y = wrap(entity.location.y + entity.velocity.y, FIELD.height, entity.radius);
  return { ...entity, location: { x, y }, angle: entity.angle + entity.rotation };
}

/** Destroys each rock that a bullet hits. A large or medium rock splits into two smaller ones. */
function hitRocks(world: World, rng: Rng): World {
  for (const bullet of world.bullets) {
    const rock = world.rocks.find(({ entity }) => touches(entity, bullet.entity));
    if (!rock) continue;
    const { location } = rock.entity;
    const sizes = rock.size > 0 ? [rock.size - 1, rock.size - 1] : [];
    world = remove(world, Bullet, bullet);
    world = remove(world, Rock, rock);
    world = add(world, Rock, ...sizes.map((size) => newRock(rng, location, size)));
    world = add(world, Spark, ...newSparks(rng, location));
    world = { ...world, score: world.score + ROCK_SIZES[rock.size].points };
  }
  return world;
}

function crash(world: World, rng: Rng): World {
  const { player } = world;
  if (!player || player.shieldTicks > 0) return world;
  const hazardKinds = KINDS.filter((kind) => kind.isHazard);
  const hazards = hazardKinds.flatMap((kind) => kind.list.get(world).map(kind.entity.get));
  if (!hazards.some((hazard) => touches(hazard, player.entity))) return world;
  world = add(world, Spark, ...newSparks(rng, player.entity.location));
  return { ...world, player: null, lives: world.lives - 1, respawnTicks: GAME.respawnTicks };
}

function touches(a: Entity, b: Entity): boolean {
  return distance(a.location, b.location) < a.radius + b.radius;
}
