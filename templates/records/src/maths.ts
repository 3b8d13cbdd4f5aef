export type Vector = Readonly<{ x: number; y: number }>;

/** Returns a vector of the given length. An angle of 0 points right, and angles grow clockwise. */
export function fromAngle(angle: number, length: number): Vector {
  return { x: Math.cos(angle) * length, y: Math.sin(angle) * length };
}

export function random(min: number, max: number): number {
  return min + Math.random() * (max - min);
}

/** Returns a nearly diagonal angle, so a rock cannot fly along an edge and stay off screen. */
export function randomDiagonal(): number {
  return Math.floor(random(0, 4)) * (Math.PI / 2) + Math.PI / 4 + random(-0.5, 0.5);
}

/** If a coordinate is more than `margin` past a screen edge, returns the opposite edge. */
export function wrap(value: number, size: number, margin: number): number {
  if (value < -margin) return size + margin;
  return value > size + margin ? -margin : value;
}
