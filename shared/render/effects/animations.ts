/**
 * The animations for effects, such as sparks and rings. They follow game time, so they stop when
 * the game is paused, and run backwards when it is rewound.
 */
import { stir } from '../../maths/random.ts';
import type { Shape } from '../../shape.ts';
import type { Vector } from '../../state.ts';
import type { GlowLines } from '../glow-lines.ts';

/** An entity's location and movement when an effect began. */
export interface Motion extends Readonly<Vector> {
  readonly id: number;
  readonly vx: number;
  readonly vy: number;
  readonly angle: number;
  readonly rotation: number;
}

export interface Effect extends Readonly<Vector> {
  readonly type: EffectType;
  /** The tick in which the effect was created. It starts `delay` ticks later. */
  readonly tick: number;
  readonly delay: number;
  /** True if the effect involves the player. */
  readonly isOwn: boolean;
  readonly shape: Shape;
  readonly body: Motion | null;
  readonly colour: string;
  /**
   * How far the effect spreads, in field units. For an effect that is fixed to the screen, the unit
   * is 1/720 of the screen's shorter side.
   */
  readonly size: number;
  readonly words: string;
  /** A label's line of text, from 0. Labels that are visible together get different lines. */
  readonly line: number;
  /** An earlier effect that is hidden while this effect is visible. */
  readonly replaces?: Effect;
  /** For a hyperspace jump, the offset from the ship's new location back to its old location. */
  readonly back: Readonly<Vector>;
}

export interface Animation {
  readonly ticks: number;
  /**
   * The animation follows a fixed point on the field ('place'), a moving entity ('body'), the ship
   * or the screen.
   */
  readonly on: 'place' | 'body' | 'ship' | 'screen';
  /** The animation's highest opacity. The default is 1. */
  readonly opacity?: number;
  /** When the animation starts to fade, as a fraction of its duration. The default is 0. */
  readonly fadeStart?: number;
  /**
   * At most this many copies may start at nearly the same place and time. Otherwise, many
   * explosions would look like one white area.
   */
  readonly maxOverlapping?: number;
  /**
   * With reduced motion, one still picture replaces the animation. `stillAt` picks it, from 0 (the
   * start) to 1 (the end). If `stillAt` is missing, nothing is shown.
   */
  readonly stillAt?: number;
  /**
   * Draws the moment `t`, from 0 to 1. The caller has already set the position and colour of
   * `lines`.
   */
  readonly draw?: (lines: GlowLines, effect: Effect, t: number, angle: number) => void;
}

// biome-ignore format: one name per line would be harder to read
export type EffectType =
  | 'muzzle' | 'sparks' | 'embers' | 'highlight' | 'shockwave' | 'sweep' | 'pulse' | 'pieces' | 'wreckage'
  | 'entrance' | 'beacon' | 'jumpStreak' | 'points' | 'label' | 'title' | 'warp' | 'flash' | 'shake';

export const ANIMATIONS: Readonly<Record<EffectType, Animation>> = {
  muzzle: { ticks: 5, on: 'ship', draw: muzzle },
  sparks: { ticks: 24, on: 'place', maxOverlapping: 3, draw: sparks },
  embers: { ticks: 70, on: 'place', draw: sparks },
  /** Briefly fills an entity with bright colour, to show that it was hit. */
  highlight: { ticks: 9, on: 'body', draw: highlight },
  shockwave: { ticks: 26, on: 'place', maxOverlapping: 3, stillAt: 0.05, draw: spread },
  /** A large, slow ring that spreads across the screen. */
  sweep: { ticks: 50, on: 'place', fadeStart: 0.2, draw: spread },
  pulse: { ticks: 24, on: 'ship', stillAt: 0.3, draw: spread },
  pieces: { ticks: 34, on: 'place', fadeStart: 0.2, draw: pieces },
  wreckage: { ticks: 88, on: 'place', fadeStart: 0.6, stillAt: 0.12, draw: pieces },
  /** Marks a new entity. A large outline shrinks to the entity's size while the entity fades in. */
  entrance: { ticks: 36, on: 'body', fadeStart: 0.5, draw: entrance },
  /** Rings shrink around the ship, to show the player where the ship is. */
  beacon: { ticks: 40, on: 'ship', fadeStart: 0.7, stillAt: 0.5, draw: beacon },
  jumpStreak: { ticks: 30, on: 'place', fadeStart: 0.4, stillAt: 0.2, draw: jumpStreak },
  points: { ticks: 54, on: 'place', fadeStart: 0.6, stillAt: 0.5, draw: points },
  label: { ticks: 80, on: 'ship', fadeStart: 0.75, stillAt: 1, draw: label },
  title: { ticks: 78, on: 'screen', fadeStart: 0.75, stillAt: 1, draw: title },
  /** Between two waves, stars fly outwards from the centre of the screen. */
  warp: { ticks: 104, on: 'screen', fadeStart: 0.7, draw: warp },
  /**
   * A flash of light at the screen's edges. This is the only animation that lights a large area.
   * The `Effects` class limits how often it starts, for people who are sensitive to flashing light.
   */
  flash: { ticks: 20, on: 'screen', opacity: 0.5, draw: (lines, { size }) => lines.edgeGlow(size) },
  /** Shakes the camera, and draws nothing. The effect's `size` is the largest movement. */
  shake: { ticks: 18, on: 'screen' },
};

/** Turns steady progress `t` (0 to 1) into progress that starts fast and slows to a stop. */
function easeOut(t: number): number {
  return 1 - (1 - t) ** 3;
}

/**
 * Returns a number from 0 to 1 that looks random, but depends only on the effect and the index. So
 * sparks keep their directions from frame to frame, and look the same in both builds.
 */
function randomFor({ tick, x }: Effect, index: number): number {
  return (stir(stir(tick, x), index) >>> 0) / 2 ** 32;
}

function ray(lines: GlowLines, angle: number, head: number, tail: number, width?: number): void {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  lines.trail(cos * head, sin * head, cos * tail, sin * tail, width);
}

function muzzle(lines: GlowLines, { shape }: Effect, t: number, angle: number): void {
  const nose = shape.radius;
  for (const side of [-0.3, 0.3]) ray(lines, angle + side * (0.6 + t), nose + 2, nose + 16);
}

function highlight(lines: GlowLines, { shape }: Effect, _: number, angle: number): void {
  lines.solid(shape, angle);
}

function sparks(lines: GlowLines, effect: Effect, t: number): void {
  const count = Math.min(28, effect.isOwn ? 4 + effect.size / 9 : 4);
  for (let i = 0; i < count; i++) {
    const reach = effect.size * (0.45 + 0.55 * randomFor(effect, i));
    const angle = (2 * Math.PI * (i + randomFor(effect, -1 - i))) / count;
    ray(lines, angle, reach * easeOut(t), reach * easeOut(t) * (0.3 + 0.6 * t), 2.4);
  }
}

function spread(lines: GlowLines, { shape, size }: Effect, t: number): void {
  const from = shape.radius + 4;
  lines.ring(from + (size - from) * easeOut(t), 1.2 + 2.6 * (1 - t) ** 2);
}

/** Breaks an outline into its line segments, which drift outwards, spin and shrink. */
function pieces(lines: GlowLines, effect: Effect, t: number, angle: number): void {
  const { points, radius } = effect.shape;
  const gone = 1 - (1 - t) ** 2;
  const driftX = (effect.body?.vx ?? 0) * 16 * gone;
  const driftY = (effect.body?.vy ?? 0) * 16 * gone;
  for (let i = 0; i < points.length; i += 2) {
    const dx = points[(i + 2) % points.length] - points[i];
    const dy = points[(i + 3) % points.length] - points[i + 1];
    const [midX, midY] = [points[i] + dx / 2, points[i + 1] + dy / 2];
    const bearing = angle + Math.atan2(midY, midX);
    const out = Math.hypot(midX, midY) + effect.size * (0.4 + 0.6 * randomFor(effect, i)) * gone;
    const turn = angle + Math.atan2(dy, dx) + (randomFor(effect, i + 1) - 0.5) * 7 * gone;
    const half = (Math.hypot(dx, dy) / 2) * (1 - 0.6 * t * t);
    const [x, y] = [driftX + out * Math.cos(bearing), driftY + out * Math.sin(bearing)];
    const [alongX, alongY] = [half * Math.cos(turn), half * Math.sin(turn)];
    lines.line(x - alongX, y - alongY, x + alongX, y + alongY, radius > 20 ? 1.9 : 2.3);
  }
}

function entrance(lines: GlowLines, { shape }: Effect, t: number, angle: number): void {
  lines.outline(shape, angle, 1 + (40 / shape.radius) * (1 - easeOut(t)));
}

function beacon(lines: GlowLines, { shape, size }: Effect, t: number): void {
  const near = shape.radius + 10;
  for (const share of [1, 0.5]) lines.ring(near + size * share * (1 - t) ** 2, 1 + 1.4 * share);
}

/** Draws a bright line along the ship's hyperspace jump, which gets shorter over time. */
function jumpStreak(lines: GlowLines, { back }: Effect, t: number): void {
  const left = 1 - t * t;
  lines.line(0, 0, back.x * left, back.y * left, 1);
  lines.trail(0, 0, back.x * left, back.y * left, 6);
}

function points(lines: GlowLines, { words, shape }: Effect, t: number): void {
  lines.text(words, -shape.radius - 14 - 30 * easeOut(t), Number(words) < 200 ? 15 : 21);
}

function label(lines: GlowLines, { words, line }: Effect, t: number): void {
  // Draw labels below the ship. The space above it is for the points from a crash.
  lines.text(words, 50 + 12 * easeOut(Math.min(1, 4 * t)), 14, line);
}

function title(lines: GlowLines, { words }: Effect, t: number): void {
  const opened = easeOut(Math.min(1, 5 * t));
  const y = -0.27 * lines.height;
  lines.text(words, y, 36 + 8 * opened);
  for (const side of [-1, 1]) lines.trail(0, y + 44, side * 300 * opened, y + 44, 2);
}

function warp(lines: GlowLines, effect: Effect, t: number): void {
  const far = Math.hypot(lines.width, lines.height) / 2;
  const speed = Math.sin(Math.PI * t);
  const travelled = 1 - Math.cos(Math.PI * t);
  for (let i = 0; i < 80; i++) {
    const depth = (randomFor(effect, i) + 0.8 * travelled) % 1;
    const head = far * (0.2 + 0.95 * depth * depth);
    const angle = 2 * Math.PI * randomFor(effect, -1 - i);
    ray(lines, angle, head, head * (1 - 0.45 * speed * depth), 1.7);
  }
}
