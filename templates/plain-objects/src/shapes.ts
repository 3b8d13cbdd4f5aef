export interface Shape {
  readonly color: string;
  /** Corners as [x1, y1, x2, y2, …], facing right. They are scaled by the entity's radius / 10. */
  readonly outline: number[];
}

export const SHAPES = {
  player: { color: '#eafcff', outline: [13, 0, -9, 8, -5, 0, -9, -8] },
  flame: { color: '#ffb347', outline: [-9, 4, -19, 0, -9, -4] },
  shield: { color: '#5fe3b0', outline: [19, 0, 9, 16, -9, 16, -19, 0, -9, -16, 9, -16] },
  rock: { color: '#9db4ff', outline: [10, 2, 6, 8, 0, 10, -8, 7, -10, -2, -5, -9, 1, -7, 7, -8] },
  bullet: { color: '#fff3a8', outline: [15, 0, -15, 5, -15, -5] },
  spark: { color: '#ff9d6c', outline: [10, 0, -10, 1, -10, -1] },
} satisfies Record<string, Shape>;
