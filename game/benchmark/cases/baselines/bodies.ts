/** A simple moving object (`Body`) and its subclasses, for the cases that time one small loop. */
import { stir } from '../../../../shared/maths/random.ts';
import type { Motion } from '../../../../shared/state.ts';
import { MOST_KINDS } from '../../catalogue.ts';
import type { TimedEntry } from '../../harness/job.ts';
import { digestMotion } from '../motion.ts';

export class Body {
  id = 0;
  x = 0;
  y = 0;
  vx = 0;
  vy = 0;
  angle = 0;
  rotation = 0;

  constructor(id = 0, x = 0, y = 0, vx = 0, vy = 0, angle = 0, rotation = 0) {
    this.id = id;
    this.x = x;
    this.y = y;
    this.vx = vx;
    this.vy = vy;
    this.angle = angle;
    this.rotation = rotation;
  }

  move(): void {
    this.x += this.vx;
    this.y += this.vy;
    this.angle += this.rotation;
  }
}

export function newBody<T extends Body>(Kind: new (...fields: number[]) => T, motion: Motion): T {
  const { id, location, velocity, angle, rotation } = motion;
  return new Kind(id, location.x, location.y, velocity.x, velocity.y, angle, rotation);
}

/**
 * Calls `make` once for each possible kind. If `make` creates a class, call this only once, when
 * the module loads. A second set of classes would show the engine more kinds than intended.
 */
export function eachKind<T>(make: () => T): T[] {
  return Array.from({ length: MOST_KINDS }, make);
}

export const SUBCLASSES = eachKind(() => class extends Body {});

/** Picks a pseudo-random kind below `kinds`, so that a list mixes its kinds as a real game does. */
export function kindOf({ id }: Motion, kinds: number): number {
  return (stir(0, id) >>> 0) % kinds;
}

export function inOneList(bodies: readonly Body[]): TimedEntry {
  return {
    run() {
      for (const body of bodies) body.move();
    },
    digest: () => digestBodies(bodies),
  };
}

export function digestBodies(bodies: readonly Body[]): string {
  return digestMotion(bodies.map(({ id, x, y, angle }) => ({ id, location: { x, y }, angle })));
}
