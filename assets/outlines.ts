/**
 * Closed outlines, with x forward and y to starboard. The same points are drawn and hit,
 * so changing one changes the rules, and with them every replay.
 */
export type Outline = readonly (readonly [x: number, y: number])[];

// biome-ignore format: one outline per line
/** Rocks have a radius of about 1, and are scaled to each size. */
export const ROCK_OUTLINES: readonly Outline[] = [
  [[0.98, 0.1], [0.68, 0.66], [0.2, 0.78], [-0.24, 0.96], [-0.82, 0.52], [-0.96, -0.14], [-0.58, -0.5], [-0.38, -0.9], [0.3, -0.94], [0.82, -0.5]],
  [[0.94, 0.3], [0.42, 0.9], [-0.3, 0.92], [-0.52, 0.52], [-0.96, 0.26], [-0.82, -0.54], [-0.2, -0.96], [0.2, -0.7], [0.66, -0.74], [0.78, -0.22]],
  [[0.72, 0.04], [0.84, 0.52], [0.24, 0.96], [-0.54, 0.82], [-0.98, 0.12], [-0.74, -0.26], [-0.7, -0.7], [0.04, -0.98], [0.62, -0.72], [0.92, -0.34]],
  [[0.98, -0.12], [0.8, 0.56], [0.32, 0.68], [0.04, 0.98], [-0.62, 0.74], [-0.78, 0.2], [-0.92, -0.36], [-0.4, -0.88], [0.12, -0.8], [0.56, -0.8]],
];

// biome-ignore format: one outline per line
/** A saucer has a radius of 1, and is scaled to each size. */
export const SAUCER_OUTLINE: Outline =
  [[1, 0.08], [0.5, 0.44], [-0.5, 0.44], [-1, 0.08], [-0.42, -0.24], [-0.24, -0.6], [0.24, -0.6], [0.42, -0.24]];

// biome-ignore format: one outline per line
/** The rest are in field units. */
export const OUTLINES = {
  ship: [[18, 0], [-12, 12], [-7, 0], [-12, -12]],
  bubble: [[26, 0], [24, 10], [18.4, 18.4], [10, 24], [0, 26], [-10, 24], [-18.4, 18.4], [-24, 10], [-26, 0], [-24, -10], [-18.4, -18.4], [-10, -24], [0, -26], [10, -24], [18.4, -18.4], [24, -10]],
  bullet: [[5, 0], [2, 1.75], [-5, 0], [2, -1.75]],
  saucerBullet: [[3, 0], [0, 3], [-3, 0], [0, -3]],
} as const satisfies Record<string, Outline>;

// biome-ignore format: one outline per line
/** A cross, a crest, a bolt, a fan and an arrow: nobody needs colour to tell them apart. */
export const PICKUP_OUTLINES = {
  repair: [[14, -5], [14, 5], [5, 5], [5, 14], [-5, 14], [-5, 5], [-14, 5], [-14, -5], [-5, -5], [-5, -14], [5, -14], [5, -5]],
  shield: [[0, -14], [12, -10], [11, 5], [0, 15], [-11, 5], [-12, -10]],
  rapid: [[6, -16], [3, -4], [12, -4], [-6, 16], [-3, 4], [-12, 4]],
  spread: [[0, 14], [-15, -8], [-5, -3], [0, -16], [5, -3], [15, -8]],
  pierce: [[0, -16], [11, -1], [4, -1], [4, 15], [-4, 15], [-4, -1], [-11, -1]],
} as const satisfies Record<string, Outline>;
