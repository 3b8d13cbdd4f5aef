/**
 * The autopilot chooses which keys to press. Its choice depends only on a Frame, and not on the
 * order of the Frame's entities, so it plays the same in both builds. It uses our own maths
 * functions, so it also plays the same in every engine.
 */
import type { Frame } from '../shared/frame.ts';
import type { Input } from '../shared/input.ts';
import { random, randomBetween } from '../shared/maths/random.ts';
import { shortest } from '../shared/maths/torus.ts';
import { polar } from '../shared/maths/trig.ts';
import { add, length, scale } from '../shared/maths/vector.ts';
import type { Role } from '../shared/shape.ts';
import { SHAPES, SHIP_SHAPE } from '../shared/shapes.ts';
import type { Vector } from '../shared/state.ts';
import { GUN, SHIP } from '../shared/tuning.ts';

/** The autopilot ignores entities that are further than this from the ship in x or in y. */
export const SIGHT = 800;
const RANGE = GUN.bulletSpeed * GUN.bulletLifetime;
const CRUISING_SPEED = 3;
/** An entity is a threat if it will hit the ship within this many ticks. */
const THREAT_TICKS = 70;
/** The autopilot makes a hyperspace jump if something will hit the ship within this many ticks. */
const ESCAPE_TICKS = 5;
/**
 * The autopilot makes mistakes on purpose, so that it plays like a person. At this interval, it
 * picks a new random aiming error, and may stop steering until the next one.
 */
const MISTAKE_TICKS = 20;
const AIM_ERROR = 0.14;
const IDLE_CHANCE = 0.25;

/**
 * An entity near the ship. `gap` and `drift` are its location and velocity relative to the ship.
 */
interface NearbyEntity {
  readonly id: number;
  readonly role: Role;
  readonly radius: number;
  readonly gap: Vector;
  readonly drift: Vector;
  /** Ticks until the entity hits the ship if neither changes course, or Infinity for a miss. */
  readonly impact: number;
}

export function autopilot(frame: Frame): Input {
  if (!frame.ship) return {};
  const { row, grace, powerUps } = frame.ship;
  const entities = scan(frame, row).sort((a, b) => urgency(a) - urgency(b) || a.id - b.id);
  const [first] = entities;
  if (!first) return {};

  const period = { seed: 0, tick: Math.floor(frame.tick / MISTAKE_TICKS) };
  if (random(period, 0, 'course') < IDLE_CHANCE) return { fire: true };
  const nose = polar(frame.angle[row] + randomBetween(period, 0, 'aim', -AIM_ERROR, AIM_ERROR), 1);
  const velocity = { x: frame.vx[row], y: frame.vy[row] };
  const course = courseFor(first, velocity);
  const off = cross(nose, course) / (length(course) || 1);
  const facing = dot(nose, course) > 0;
  const turning = !facing || Math.abs(off) > SHIP.turnSpeed / 2;
  const chasing = length(first.gap) > RANGE * 0.7 && length(velocity) < CRUISING_SPEED;
  return {
    left: turning && off < 0,
    right: turning && off >= 0,
    thrust: facing && Math.abs(off) < 0.4 && (!isShootable(first) || chasing),
    fire: entities.some((item) => isShootable(item) && isInSights(item, nose)),
    hyperspace: first.impact < ESCAPE_TICKS && grace === 0 && powerUps.shield === 0,
  };
}

function scan(frame: Frame, ship: number): NearbyEntity[] {
  const entities: NearbyEntity[] = [];
  for (let row = 0; row < frame.count; row++) {
    const x = shortest(frame.x[row] - frame.x[ship], frame.field.width);
    if (Math.abs(x) > SIGHT || row === ship) continue;
    const y = shortest(frame.y[row] - frame.y[ship], frame.field.height);
    const { role, radius } = SHAPES[frame.shape[row]];
    if (Math.abs(y) > SIGHT || role === 'harmless') continue;
    const gap = { x, y };
    const drift = { x: frame.vx[row] - frame.vx[ship], y: frame.vy[row] - frame.vy[ship] };
    const impact =
      role === 'prize' ? Infinity : ticksToImpact(gap, drift, radius + SHIP_SHAPE.radius);
    if (role !== 'hazard' || impact < THREAT_TICKS)
      entities.push({ id: frame.id[row], role, radius, gap, drift, impact });
  }
  return entities;
}

function ticksToImpact(gap: Vector, drift: Vector, reach: number): number {
  const nearest = -dot(gap, drift) / dot(drift, drift);
  if (!(nearest > 0) || length(add(gap, scale(drift, nearest))) > reach) return Infinity;
  return Math.max(0, nearest - reach / length(drift));
}

/**
 * A lower number is more urgent. Entities that are about to hit the ship come first, soonest first.
 * The others are ordered by distance, but enemies and pickups count as closer than they are.
 */
function urgency({ impact, role, gap }: NearbyEntity): number {
  if (impact < THREAT_TICKS) return impact - THREAT_TICKS;
  return length(gap) * (role === 'obstacle' ? 1 : 0.4);
}

function courseFor(item: NearbyEntity, velocity: Vector): Vector {
  if (isShootable(item)) return aimPoint(item);
  if (item.role === 'prize') {
    return add(scale(item.gap, CRUISING_SPEED / (length(item.gap) || 1)), scale(velocity, -0.8));
  }
  const side = cross(item.drift, item.gap) > 0 ? -1 : 1;
  return { x: -item.drift.y * side, y: item.drift.x * side };
}

/** Estimates where a target will be, relative to the ship, when a bullet fired now reaches it. */
function aimPoint({ gap, drift }: NearbyEntity): Vector {
  const guess = add(gap, scale(drift, length(gap) / GUN.bulletSpeed));
  return add(gap, scale(drift, length(guess) / GUN.bulletSpeed));
}

function isShootable({ role }: NearbyEntity): boolean {
  return role === 'obstacle' || role === 'enemy';
}

function isInSights(item: NearbyEntity, nose: Vector): boolean {
  const aim = aimPoint(item);
  return dot(nose, aim) > 0 && length(aim) < RANGE && Math.abs(cross(nose, aim)) < item.radius + 8;
}

function dot(a: Vector, b: Vector): number {
  return a.x * b.x + a.y * b.y;
}

function cross(a: Vector, b: Vector): number {
  return a.x * b.y - a.y * b.x;
}
