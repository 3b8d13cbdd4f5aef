/**
 * A pilot that sees only what a player sees, a Frame. It is a pure function that ignores the order
 * of rows and uses the game's own maths, so it flies alike on either build and on any engine.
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

/** It heeds nothing further from the ship than this, across or down. */
export const SIGHT = 800;
const RANGE = GUN.bulletSpeed * GUN.bulletLifetime;
const CRUISING_SPEED = 3;
/** In ticks before an impact. */
const WORRY = 70;
const PANIC = 5;
/** A flawless pilot would say nothing about how the game feels, so this one has human faults. */
const GLANCE_TICKS = 20;
const SHAKE = 0.14;
const DAYDREAM_CHANCE = 0.25;

/** Something in sight, as the ship sees it. */
interface Blip {
  readonly id: number;
  readonly role: Role;
  readonly radius: number;
  readonly gap: Vector;
  readonly drift: Vector;
  /** Ticks until it hits the ship, if both hold their course. */
  readonly impact: number;
}

export function autopilot(frame: Frame): Input {
  if (!frame.ship) return {};
  const { row, grace, powerUps } = frame.ship;
  const blips = scan(frame, row).sort((a, b) => urgency(a) - urgency(b) || a.id - b.id);
  const [first] = blips;
  if (!first) return {};

  const glance = { seed: 0, tick: Math.floor(frame.tick / GLANCE_TICKS) };
  if (random(glance, 0, 'course') < DAYDREAM_CHANCE) return { fire: true };
  const nose = polar(frame.angle[row] + randomBetween(glance, 0, 'aim', -SHAKE, SHAKE), 1);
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
    fire: blips.some((blip) => isShootable(blip) && isInSights(blip, nose)),
    hyperspace: first.impact < PANIC && grace === 0 && powerUps.shield === 0,
  };
}

function scan(frame: Frame, ship: number): Blip[] {
  const blips: Blip[] = [];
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
    if (role !== 'hazard' || impact < WORRY)
      blips.push({ id: frame.id[row], role, radius, gap, drift, impact });
  }
  return blips;
}

function ticksToImpact(gap: Vector, drift: Vector, reach: number): number {
  const nearest = -dot(gap, drift) / dot(drift, drift);
  if (!(nearest > 0) || length(add(gap, scale(drift, nearest))) > reach) return Infinity;
  return Math.max(0, nearest - reach / length(drift));
}

/** Lowest first: threats by time, then the rest by distance, with a taste for prizes. */
function urgency({ impact, role, gap }: Blip): number {
  return impact < WORRY ? impact - WORRY : length(gap) * (role === 'obstacle' ? 1 : 0.4);
}

function courseFor(blip: Blip, velocity: Vector): Vector {
  if (isShootable(blip)) return lead(blip);
  if (blip.role === 'prize') {
    return add(scale(blip.gap, CRUISING_SPEED / (length(blip.gap) || 1)), scale(velocity, -0.8));
  }
  const side = cross(blip.drift, blip.gap) > 0 ? -1 : 1;
  return { x: -blip.drift.y * side, y: blip.drift.x * side };
}

/** Where it will be when a bullet gets there. */
function lead({ gap, drift }: Blip): Vector {
  const guess = add(gap, scale(drift, length(gap) / GUN.bulletSpeed));
  return add(gap, scale(drift, length(guess) / GUN.bulletSpeed));
}

function isShootable({ role }: Blip): boolean {
  return role === 'obstacle' || role === 'enemy';
}

function isInSights(blip: Blip, nose: Vector): boolean {
  const aim = lead(blip);
  return dot(nose, aim) > 0 && length(aim) < RANGE && Math.abs(cross(nose, aim)) < blip.radius + 8;
}

function dot(a: Vector, b: Vector): number {
  return a.x * b.x + a.y * b.y;
}

function cross(a: Vector, b: Vector): number {
  return a.x * b.y - a.y * b.x;
}
