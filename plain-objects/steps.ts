/**
 * The steps, in the same order as in the builds. Each array has its own loop, because an engine
 * optimises a loop best when it sees only one class. The benchmark case `kinds` measures the cost
 * of mixing classes in one loop.
 */
import { aimError } from '../shared/difficulty.ts';
import type { Input } from '../shared/input.ts';
import { randomAngle, randomBetween, randomIndex, randomPoint } from '../shared/maths/random.ts';
import { towards } from '../shared/maths/torus.ts';
import { polar } from '../shared/maths/trig.ts';
import { add, length, rotate, scale } from '../shared/maths/vector.ts';
import type { Vector } from '../shared/state.ts';
import { GUN, SAUCER, SAUCERS, SHIP } from '../shared/tuning.ts';
import { collect, collide, destroy } from './collisions.ts';
import { Bullet, type Saucer } from './entities.ts';
import { respawn, sendRocks, sendSaucers } from './spawning.ts';
import { addEvent, type World } from './world.ts';

// biome-ignore format: a plain list
export const STEPS: Readonly<Record<string, (world: World, input: Input) => void>> = {
  begin, age, steer, jump, fire, patrol, attack, move, wrap,
  collide, collect, destroy, respawn, sendSaucers, sendRocks,
};

export function step(world: World, input: Input = {}): void {
  for (const run of Object.values(STEPS)) run(world, input);
}

function begin(world: World): void {
  world.tick++;
  world.events = [];
}

function age({ ship, bullets, saucers, pickups }: World): void {
  if (ship) {
    for (const timer of SHIP_TIMERS) if (ship[timer] > 0) ship[timer]--;
    if (ship.shield > 0) ship.setShield(ship.shield - 1);
  }
  for (const saucer of saucers) if (saucer.gunCooldown > 0) saucer.gunCooldown--;
  expire(bullets);
  expire(saucers);
  expire(pickups);
}

const SHIP_TIMERS = ['gunCooldown', 'jumpCooldown', 'grace', 'rapid', 'spread', 'pierce'] as const;

function expire(entities: { lifetime: number }[]): void {
  let kept = 0;
  for (const entity of entities) if (--entity.lifetime > 0) entities[kept++] = entity;
  entities.length = kept;
}

function steer({ ship }: World, input: Input): void {
  if (!ship) return;
  const push = polar(ship.angle, input.thrust ? SHIP.thrust : 0);
  const velocity = scale(add({ x: ship.vx, y: ship.vy }, push), SHIP.drag);
  const limited = scale(velocity, 1 / Math.max(1, length(velocity) / SHIP.topSpeed));
  ship.vx = limited.x;
  ship.vy = limited.y;
  ship.rotation = ((input.right ? 1 : 0) - (input.left ? 1 : 0)) * SHIP.turnSpeed;
  ship.thrusting = Boolean(input.thrust);
}

function jump(world: World, input: Input): void {
  const { ship } = world;
  if (!input.hyperspace || !ship || ship.jumpCooldown > 0) return;
  addEvent(world, 'jump', ship);
  Object.assign(ship, randomPoint(world, ship.id, world.field), { vx: 0, vy: 0 });
  ship.jumpCooldown = SHIP.jumpCooldown;
  addEvent(world, 'arrival', ship);
}

function fire(world: World, input: Input): void {
  const { ship } = world;
  if (!input.fire || !ship || ship.gunCooldown > 0) return;
  const nose = add(ship, polar(ship.angle, GUN.muzzle));
  for (const offset of ship.spread > 0 ? GUN.spreadAngles : [0]) {
    const angle = ship.angle + offset;
    const velocity = add({ x: ship.vx, y: ship.vy }, polar(angle, GUN.bulletSpeed));
    const bullet = new Bullet(world.nextId++, nose, velocity, 'player');
    bullet.angle = angle;
    if (ship.pierce > 0) bullet.health = GUN.pierceHealth;
    world.bullets.push(bullet);
  }
  ship.gunCooldown = ship.rapid > 0 ? GUN.rapidCooldown : GUN.cooldown;
  addEvent(world, 'shot', ship);
}

function patrol(world: World): void {
  for (const saucer of world.saucers) {
    if (saucer.lifetime % SAUCERS.ticksPerLeg !== 0) continue;
    const course = randomIndex(world, saucer.id, 'course', 3) - 1;
    saucer.vy = course * SAUCERS.slant * SAUCER[saucer.size].speed;
  }
}

function attack(world: World): void {
  for (const saucer of world.saucers) {
    if (saucer.gunCooldown > 0) continue;
    world.bullets.push(new Bullet(world.nextId++, saucer, shotVelocity(world, saucer), 'saucer'));
    saucer.gunCooldown = SAUCER[saucer.size].cooldown;
    addEvent(world, 'shot', saucer);
  }
}

function shotVelocity(world: World, saucer: Saucer): Vector {
  if (saucer.size === 'small' && world.ship) {
    const gap = towards(saucer, world.ship, world.field);
    const distance = length(gap);
    if (distance > 0 && distance <= SAUCERS.sight) {
      const error = randomBetween(world, saucer.id, 'aim', -1, 1) * aimError(world.wave);
      return rotate(scale(gap, SAUCERS.bulletSpeed / distance), error);
    }
  }
  return polar(randomAngle(world, saucer.id, 'aim'), SAUCERS.bulletSpeed);
}

export function move({ ship, rocks, bullets, saucers, pickups }: World): void {
  ship?.move();
  for (const rock of rocks) rock.move();
  for (const bullet of bullets) bullet.move();
  for (const saucer of saucers) saucer.move();
  for (const pickup of pickups) pickup.move();
}

function wrap({ ship, rocks, bullets, saucers, pickups, field }: World): void {
  ship?.wrap(field);
  for (const rock of rocks) rock.wrap(field);
  for (const bullet of bullets) bullet.wrap(field);
  for (const saucer of saucers) saucer.wrap(field);
  for (const pickup of pickups) pickup.wrap(field);
}
