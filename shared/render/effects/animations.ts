/** How each effect looks. It is a function of its age, so a pause holds it and a rewind undoes it. */
import { stir } from '../../maths/random.ts';
import type { Shape } from '../../shape.ts';
import type { Vector } from '../../state.ts';
import type { Beam } from '../glow-lines.ts';

/** Where an entity was when an effect began, and how it was moving. */
export interface Body extends Readonly<Vector> {
  readonly id: number;
  readonly vx: number;
  readonly vy: number;
  readonly angle: number;
  readonly rotation: number;
}

export interface Effect extends Readonly<Vector> {
  readonly look: LookName;
  /** The tick that made it, and how many more it waits. */
  readonly tick: number;
  readonly delay: number;
  readonly isOwn: boolean;
  readonly shape: Shape;
  readonly body: Body | null;
  readonly colour: string;
  /** In field units, unless its look says otherwise. */
  readonly size: number;
  readonly words: string;
  /** Which line a label takes, to keep clear of the others. */
  readonly line: number;
  /** An earlier effect that is not shown while this one is. */
  readonly replaces?: Effect;
  /** From here to where a jump began. */
  readonly back: Readonly<Vector>;
}

export interface Look {
  readonly ticks: number;
  /** It stays at a place, moves with a body or with the ship, or is fixed to the screen. */
  readonly on: 'place' | 'body' | 'ship' | 'screen';
  /** Its opacity, if it is less than full. */
  readonly strength?: number;
  /** The share of its life before it starts to fade. */
  readonly holds?: number;
  /** No more than this many start together at one place, or a run of kills would be a white blot. */
  readonly most?: number;
  /** With reduced motion it stands still at this share of its life. Without one, it is left out. */
  readonly still?: number;
  /** `t` runs from 0 to 1. The beam is in place, with the effect's colour. */
  readonly draw?: (beam: Beam, effect: Effect, t: number, angle: number) => void;
}

// biome-ignore format: a plain list
export type LookName =
  | 'muzzle' | 'sparks' | 'embers' | 'blaze' | 'shockwave' | 'sweep' | 'pulse' | 'pieces' | 'wreckage'
  | 'entrance' | 'beacon' | 'leap' | 'points' | 'label' | 'title' | 'warp' | 'flash' | 'shake';

export const LOOKS: Readonly<Record<LookName, Look>> = {
  muzzle: { ticks: 5, on: 'ship', draw: muzzle },
  sparks: { ticks: 24, on: 'place', most: 3, draw: sparks },
  embers: { ticks: 70, on: 'place', draw: sparks },
  /** What was hit lights up. */
  blaze: { ticks: 9, on: 'body', draw: (beam, { shape }, _, angle) => beam.solid(shape, angle) },
  shockwave: { ticks: 26, on: 'place', most: 3, still: 0.05, draw: spread },
  /** A shockwave that crosses the screen. */
  sweep: { ticks: 50, on: 'place', holds: 0.2, draw: spread },
  pulse: { ticks: 24, on: 'ship', still: 0.3, draw: spread },
  pieces: { ticks: 34, on: 'place', holds: 0.2, draw: pieces },
  wreckage: { ticks: 88, on: 'place', holds: 0.6, still: 0.12, draw: pieces },
  /** An outline closes on a newcomer, which brightens meanwhile. */
  entrance: { ticks: 36, on: 'body', holds: 0.5, draw: entrance },
  /** Rings close on the ship, to say where it is. */
  beacon: { ticks: 40, on: 'ship', holds: 0.7, still: 0.5, draw: beacon },
  leap: { ticks: 30, on: 'place', holds: 0.4, still: 0.2, draw: leap },
  points: { ticks: 54, on: 'place', holds: 0.6, still: 0.5, draw: points },
  label: { ticks: 80, on: 'ship', holds: 0.75, still: 1, draw: label },
  title: { ticks: 78, on: 'screen', holds: 0.75, still: 1, draw: title },
  /** The stars rush by, between two waves. */
  warp: { ticks: 104, on: 'screen', holds: 0.7, draw: warp },
  /** The only look that lights a large area. `Effects` spaces these out. */
  flash: { ticks: 20, on: 'screen', strength: 0.5, draw: (beam, { size }) => beam.haze(size) },
  /** Moves the camera, by up to its size. */
  shake: { ticks: 18, on: 'screen' },
};

/** Quick at first, and coming to rest. */
function easeOut(t: number): number {
  return 1 - (1 - t) ** 3;
}

/** From 0 to 1, and the same each time that it is asked, as in the two panes of side by side. */
function chance({ tick, x }: Effect, index: number): number {
  return (stir(stir(tick, x), index) >>> 0) / 2 ** 32;
}

function ray(beam: Beam, angle: number, head: number, tail: number, width?: number): void {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  beam.trail(cos * head, sin * head, cos * tail, sin * tail, width);
}

function muzzle(beam: Beam, { shape }: Effect, t: number, angle: number): void {
  const nose = shape.radius;
  for (const side of [-0.3, 0.3]) ray(beam, angle + side * (0.6 + t), nose + 2, nose + 16);
}

function sparks(beam: Beam, effect: Effect, t: number): void {
  const count = Math.min(28, effect.isOwn ? 4 + effect.size / 9 : 4);
  for (let i = 0; i < count; i++) {
    const reach = effect.size * (0.45 + 0.55 * chance(effect, i));
    const angle = (2 * Math.PI * (i + chance(effect, -1 - i))) / count;
    ray(beam, angle, reach * easeOut(t), reach * easeOut(t) * (0.3 + 0.6 * t), 2.4);
  }
}

function spread(beam: Beam, { shape, size }: Effect, t: number): void {
  const from = shape.radius + 4;
  beam.ring(from + (size - from) * easeOut(t), 1.2 + 2.6 * (1 - t) ** 2);
}

/** The outline comes apart into its own lines, which drift outwards, turn, and burn down. */
function pieces(beam: Beam, effect: Effect, t: number, angle: number): void {
  const { points, radius } = effect.shape;
  const gone = 1 - (1 - t) ** 2;
  const driftX = (effect.body?.vx ?? 0) * 16 * gone;
  const driftY = (effect.body?.vy ?? 0) * 16 * gone;
  for (let i = 0; i < points.length; i += 2) {
    const dx = points[(i + 2) % points.length] - points[i];
    const dy = points[(i + 3) % points.length] - points[i + 1];
    const [midX, midY] = [points[i] + dx / 2, points[i + 1] + dy / 2];
    const bearing = angle + Math.atan2(midY, midX);
    const out = Math.hypot(midX, midY) + effect.size * (0.4 + 0.6 * chance(effect, i)) * gone;
    const turn = angle + Math.atan2(dy, dx) + (chance(effect, i + 1) - 0.5) * 7 * gone;
    const half = (Math.hypot(dx, dy) / 2) * (1 - 0.6 * t * t);
    const [x, y] = [driftX + out * Math.cos(bearing), driftY + out * Math.sin(bearing)];
    const [alongX, alongY] = [half * Math.cos(turn), half * Math.sin(turn)];
    beam.line(x - alongX, y - alongY, x + alongX, y + alongY, radius > 20 ? 1.9 : 2.3);
  }
}

function entrance(beam: Beam, { shape }: Effect, t: number, angle: number): void {
  beam.outline(shape, angle, 1 + (40 / shape.radius) * (1 - easeOut(t)));
}

function beacon(beam: Beam, { shape, size }: Effect, t: number): void {
  const near = shape.radius + 10;
  for (const share of [1, 0.5]) beam.ring(near + size * share * (1 - t) ** 2, 1 + 1.4 * share);
}

/** A streak that draws in from the old place to the new. */
function leap(beam: Beam, { back }: Effect, t: number): void {
  const left = 1 - t * t;
  beam.line(0, 0, back.x * left, back.y * left, 1);
  beam.trail(0, 0, back.x * left, back.y * left, 6);
}

function points(beam: Beam, { words, shape }: Effect, t: number): void {
  beam.text(words, -shape.radius - 14 - 30 * easeOut(t), Number(words) < 200 ? 15 : 21);
}

function label(beam: Beam, { words, line }: Effect, t: number): void {
  // Below the ship, since the points for what it rammed rise above it.
  beam.text(words, 50 + 12 * easeOut(Math.min(1, 4 * t)), 14, line);
}

function title(beam: Beam, { words }: Effect, t: number): void {
  const opened = easeOut(Math.min(1, 5 * t));
  const y = -0.27 * beam.height;
  beam.text(words, y, 36 + 8 * opened);
  for (const side of [-1, 1]) beam.trail(0, y + 44, side * 300 * opened, y + 44, 2);
}

function warp(beam: Beam, effect: Effect, t: number): void {
  const far = Math.hypot(beam.width, beam.height) / 2;
  const speed = Math.sin(Math.PI * t);
  const travelled = 1 - Math.cos(Math.PI * t);
  for (let i = 0; i < 80; i++) {
    const depth = (chance(effect, i) + 0.8 * travelled) % 1;
    const head = far * (0.2 + 0.95 * depth * depth);
    ray(beam, 2 * Math.PI * chance(effect, -1 - i), head, head * (1 - 0.45 * speed * depth), 1.7);
  }
}
