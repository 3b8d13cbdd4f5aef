export type Vector = Readonly<{ x: number; y: number }>;

/** A random number generator. The same starting state always gives the same numbers. */
export type Rng = { state: number };

/** Returns a vector of the given length. An angle of 0 points right, and angles grow clockwise. */
export function fromAngle(angle: number, length: number): Vector {
  return { x: Math.cos(angle) * length, y: Math.sin(angle) * length };
}

export function distance(a: Vector, b: Vector): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function random(rng: Rng, min: number, max: number): number {
  rng.state = (Math.imul(rng.state, 1664525) + 1013904223) >>> 0;
  return min + (rng.state / 2 ** 32) * (max - min);
}

/** Returns a nearly diagonal angle, so a rock cannot fly along an edge and stay off screen. */
export function randomDiagonal(rng: Rng): number {
  return Math.floor(random(rng, 0, 4)) * (Math.PI / 2) + Math.PI / 4 + random(rng, -0.5, 0.5);
}

/** Returns a coordinate at least `size / 4` away from `value`, even across the field's edge. */
export function awayFrom(rng: Rng, value: number, size: number): number {
  return (value + random(rng, 0.25, 0.75) * size) % size;
}

/** If a coordinate is more than `margin` past an edge of the field, returns the opposite edge. */
export function wrap(value: number, size: number, margin: number): number {
  if (value < -margin) return size + margin;
  return value > size + margin ? -margin : value;
}
