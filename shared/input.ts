/** The controls that the player holds down during one tick. A missing field means "not held". */
export interface Input {
  readonly left?: boolean | undefined;
  readonly right?: boolean | undefined;
  readonly thrust?: boolean | undefined;
  readonly fire?: boolean | undefined;
  readonly hyperspace?: boolean | undefined;
}

/**
 * A replay stores the controls as the bits of one number, in this order: 'left' is 1, 'right' is 2,
 * 'thrust' is 4, and so on.
 */
export const CONTROLS = ['left', 'right', 'thrust', 'fire', 'hyperspace'] as const;

export type Control = (typeof CONTROLS)[number];

export function packInput(input: Input): number {
  return CONTROLS.reduce((bits, control, bit) => (input[control] ? bits | (1 << bit) : bits), 0);
}

export function unpackInput(bits: number): Input {
  return Object.fromEntries(CONTROLS.map((control, bit) => [control, (bits & (1 << bit)) !== 0]));
}
