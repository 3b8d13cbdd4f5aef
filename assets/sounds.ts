/**
 * One note of a generated sound. Its pitch slides from `from` to `to`, in hertz. Times are in
 * seconds. Phone speakers play low notes badly, so every important sound includes a note above 400
 * Hz.
 */
export interface Note {
  /** For 'noise', the pitch sets a low-pass filter, which removes the frequencies above it. */
  readonly wave: 'sine' | 'square' | 'sawtooth' | 'triangle' | 'noise';
  readonly from: number;
  readonly to: number;
  readonly seconds: number;
  readonly volume: number;
  readonly delay: number;
}

function note(
  wave: Note['wave'],
  from: number,
  to: number,
  seconds: number,
  volume: number,
  delay = 0,
): Note {
  return { wave, from, to, seconds, volume, delay };
}

/** Creates a melody: one note for each pitch, `gap` seconds apart. The last note lasts longer. */
function tune(
  wave: Note['wave'],
  pitches: number[],
  gap: number,
  volume: number,
  delay = 0,
): Note[] {
  return pitches.map((pitch, i) => {
    const seconds = gap * (i === pitches.length - 1 ? 5 : 2.5);
    return note(wave, pitch, pitch, seconds, volume, delay + i * gap);
  });
}

// biome-ignore format: one sound to a line
export const SOUNDS = {
  // Sounds of the player's actions.
  shot: [note('triangle', 1500, 420, 0.17, 0.42), note('square', 750, 300, 0.09, 0.08)],
  hit: [note('noise', 5000, 1200, 0.08, 0.45), note('triangle', 720, 430, 0.13, 0.38)],
  smallBang: [note('noise', 4200, 500, 0.34, 0.62), note('triangle', 620, 160, 0.14, 0.2)],
  bigBang: [note('noise', 2800, 220, 0.75, 0.8), note('sine', 130, 45, 0.4, 0.2)],
  jump: [note('triangle', 420, 2600, 0.3, 0.32), note('sine', 2600, 880, 0.3, 0.2, 0.14)],
  deflection: [note('sine', 1250, 1180, 0.3, 0.22), note('sine', 1870, 1760, 0.22, 0.16)],

  // Sounds of danger and of damage to the ship.
  enemyShot: [note('sawtooth', 2100, 800, 0.24, 0.46), note('square', 1050, 500, 0.12, 0.08)],
  saucer: [note('triangle', 620, 930, 0.26, 0.2)],
  shipHit: [note('sawtooth', 760, 110, 0.4, 0.5), note('noise', 3600, 500, 0.25, 0.6)],
  lastArmour: tune('square', [988, 740, 988, 740], 0.12, 0.17, 0.25),
  runningOut: tune('square', [1175, 880], 0.09, 0.17),
  wreck: [note('noise', 4200, 150, 1.6, 0.9), note('sawtooth', 880, 45, 1.2, 0.34)],

  // Sounds for collecting pickups. `pickup` is the default for a type that is not listed.
  pickup: tune('triangle', [523, 659, 1047], 0.06, 0.32),
  repair: tune('sine', [523, 659, 784, 1047], 0.07, 0.25),
  shield: [note('triangle', 440, 880, 0.55, 0.24), note('triangle', 660, 1320, 0.55, 0.2)],
  rapid: tune('square', [880, 880, 880, 880, 1319], 0.045, 0.18),
  spread: [note('triangle', 784, 523, 0.45, 0.16), note('triangle', 784, 784, 0.45, 0.1), note('triangle', 784, 1175, 0.45, 0.16)],
  pierce: [note('sawtooth', 500, 3000, 0.2, 0.36), note('sine', 2093, 2093, 0.4, 0.2, 0.12)],

  // Sounds that announce a change, such as a new wave or a switch of builds.
  wave: tune('triangle', [440, 587], 0.14, 0.24),
  cleared: tune('triangle', [523, 659, 784, 659, 784, 1047], 0.11, 0.28, 0.25),
  extraLife: tune('triangle', [784, 1047, 1319, 1568, 2093], 0.08, 0.28),
  respawn: [note('sine', 440, 880, 0.4, 0.18)],
  gameOver: tune('triangle', [659, 587, 523, 440], 0.24, 0.28, 0.6),
  records: tune('triangle', [784, 587], 0.07, 0.28),
  ecs: tune('square', [587, 784], 0.07, 0.18),

  // Background sounds that repeat.
  rewind: [note('sawtooth', 500, 1300, 0.14, 0.14)],
  thrust: [note('noise', 900, 600, 0.25, 0.28)],
  beatHigh: [note('triangle', 98, 70, 0.16, 0.09), note('sine', 490, 440, 0.08, 0.08)],
  beatLow: [note('triangle', 87, 62, 0.16, 0.09), note('sine', 435, 392, 0.08, 0.08)],
} satisfies Record<string, readonly Note[]>;

export type SoundName = keyof typeof SOUNDS;
