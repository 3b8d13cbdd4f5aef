export type Vector = Readonly<{ x: number; y: number }>;

/** Returns a vector of the given length. An angle of 0 points right, and angles grow clockwise. */
export function fromAngle(angle: number, length: number): Vector {
  return { x: Math.cos(angle) * length, y: Math.sin(angle) * length };
}

export function random(min: number, max: number): number {
  return min + Math.random() * (max - min);
}

/** Returns a roughly diagonal angle. A rock that flew along an edge could stay off the screen. */
export function randomDiagonal(): number {
  return Math.floor(random(0, 4)) * (Math.PI / 2) + Math.PI / 4 + random(-0.5, 0.5);
}

/** Moves a coordinate to the opposite edge when it is more than `margin` outside the field. */
export function wrap(value: number, size: number, margin: number): number {
  if (value < -margin) return size + margin;
  return value > size + margin ? -margin : value;
}
