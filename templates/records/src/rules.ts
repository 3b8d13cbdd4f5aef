import { type Entity, type HasEntity, type HasLifetime, over } from './entity.ts';
import type { Input } from './input.ts';
import { Bullet, newBullet, newPlayer, newRock, newSparks, Player, Rock, Spark } from './kinds.ts';
import { fromAngle, random, wrap } from './maths.ts';
import { BULLET, FIELD, GAME, PLAYER, ROCK_SIZES } from './settings.ts';
import type { World } from './world.ts';

/** Runs one tick (one game update). Each rule takes the world and returns an updated copy. */
export function step(world: World, input: Input): World {
  world = countDown(world);
  world = respawn(world);
  world = startWave(world);
  world = steer(world, input);
  world = shoot(world, input);
  world = moveAll(world);
  world = hitRocks(world);
  world = crash(world);
  return world;
}

/** Subtracts 1 from each timer that is listed here. A timer has finished when it is 0 or less. */
function countDown(world: World): World {
  const { player } = world;
  return {
    ...world,
    player: player && {
      ...player,
      reloadTicks: player.reloadTicks - 1,
      safeTicks: player.safeTicks - 1,
    },
    bullets: age(Bullet, world.bullets),
    sparks: age(Spark, world.sparks),
    respawnTicks: world.respawnTicks - 1,
  };
}

function age<T>(kind: HasLifetime<T>, things: readonly T[]): T[] {
  const older = things.map((thing) => over(kind.lifetime, thing, (ticks) => ticks - 1));
  return older.filter((thing) => kind.lifetime.get(thing) > 0);
}

function respawn(world: World): World {
  if (world.player || world.lives === 0 || world.respawnTicks > 0) return world;
  return { ...world, player: newPlayer() };
}

/** If all rocks are gone, adds a new wave of large rocks. Each wave has one more rock. */
function startWave(world: World): World {
  if (world.rocks.length > 0) return world;
  const rocks = Array.from({ length: GAME.firstWaveRocks + world.wave }, () =>
    newRock({ x: random(0, FIELD.width), y: -ROCK_SIZES[2].radius }, 2),
  );
  return { ...world, rocks, wave: world.wave + 1 };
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
  return { ...world, player: { ...player, thrusting: input.thrust === true } };
}

function shoot(world: World, input: Input): World {
  const { player } = world;
  if (!player || !input.fire || player.reloadTicks > 0) return world;
  const bullets = [...world.bullets, newBullet(player.entity.location, player.entity.angle)];
  return { ...world, bullets, player: { ...player, reloadTicks: BULLET.reloadTicks } };
}

function moveAll(world: World): World {
  return {
    ...world,
    player: world.player && move(Player, world.player),
    rocks: world.rocks.map((rock) => move(Rock, rock)),
    bullets: world.bullets.map((bullet) => move(Bullet, bullet)),
    sparks: world.sparks.map((spark) => move(Spark, spark)),
  };
}

/** Returns a moved copy of `thing`. The lens `kind.entity` gets and sets its `Entity` part. */
function move<T>(kind: HasEntity<T>, thing: T): T {
  return over(kind.entity, thing, (entity) => {
    const x = wrap(entity.location.x + entity.velocity.x, FIELD.width, entity.radius);
    const y = wrap(entity.location.y + entity.velocity.y, FIELD.height, entity.radius);
    return { ...entity, location: { x, y }, angle: entity.angle + entity.rotation };
  });
}

/** Destroys each rock that a bullet hits. A large or medium rock splits into two smaller ones. */
function hitRocks(world: World): World {
  for (const bullet of world.bullets) {
    const rock = world.rocks.find(({ entity }) => touches(entity, bullet.entity));
    if (!rock) continue;
    const { location } = rock.entity;
    const sizes = rock.size > 0 ? [rock.size - 1, rock.size - 1] : [];
    const pieces = sizes.map((size) => newRock(location, size));
    world = {
      ...world,
      bullets: world.bullets.filter((other) => other !== bullet),
      rocks: [...world.rocks.filter((other) => other !== rock), ...pieces],
      sparks: [...world.sparks, ...newSparks(location)],
      score: world.score + ROCK_SIZES[rock.size].points,
    };
  }
  return world;
}

function crash(world: World): World {
  const { player } = world;
  if (!player || player.safeTicks > 0) return world;
  if (!world.rocks.some(({ entity }) => touches(entity, player.entity))) return world;
  const sparks = [...world.sparks, ...newSparks(player.entity.location)];
  const lives = world.lives - 1;
  return { ...world, player: null, sparks, lives, respawnTicks: GAME.respawnTicks };
}

function touches(a: Entity, b: Entity): boolean {
  return Math.hypot(a.location.x - b.location.x, a.location.y - b.location.y) < a.radius + b.radius;
}
