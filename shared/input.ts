/** What the pilot holds down during one tick. A control that is absent is not held. */
export interface Input {
  readonly left?: boolean;
  readonly right?: boolean;
  readonly thrust?: boolean;
  readonly fire?: boolean;
  readonly hyperspace?: boolean;
}

/** In the order of their bits in a replay. */
export const CONTROLS = ['left', 'right', 'thrust', 'fire', 'hyperspace'] as const;

export type Control = (typeof CONTROLS)[number];

export function packInput(input: Input): number {
  return CONTROLS.reduce((bits, control, bit) => (input[control] ? bits | (1 << bit) : bits), 0);
}

export function unpackInput(bits: number): Input {
  return Object.fromEntries(CONTROLS.map((control, bit) => [control, (bits & (1 << bit)) !== 0]));
}
