/** Every sound, as a recipe for the synthesiser. Pitches are in hertz and times in seconds. */
export interface Note {
  /** Noise is shaped by a low-pass filter at the pitch. */
  readonly wave: 'sine' | 'square' | 'sawtooth' | 'triangle' | 'noise';
  readonly from: number;
  readonly to: number;
  readonly seconds: number;
  readonly volume: number;
  readonly delay?: number;
}

function arpeggio(pitches: number[], gap: number): Note[] {
  return pitches.map((pitch, i) => ({
    wave: 'triangle',
    from: pitch,
    to: pitch,
    seconds: 0.16,
    volume: 0.22,
    delay: i * gap,
  }));
}

export const SOUNDS = {
  shot: [{ wave: 'square', from: 1100, to: 220, seconds: 0.11, volume: 0.06 }],
  saucerShot: [{ wave: 'sawtooth', from: 1500, to: 700, seconds: 0.12, volume: 0.04 }],
  hit: [{ wave: 'noise', from: 3500, to: 900, seconds: 0.07, volume: 0.2 }],
  shipHit: [{ wave: 'sawtooth', from: 220, to: 50, seconds: 0.3, volume: 0.25 }],
  smallBang: [{ wave: 'noise', from: 2200, to: 200, seconds: 0.3, volume: 0.4 }],
  bigBang: [{ wave: 'noise', from: 1000, to: 70, seconds: 0.65, volume: 0.7 }],
  wreck: [
    { wave: 'noise', from: 1600, to: 50, seconds: 1.4, volume: 0.8 },
    { wave: 'sawtooth', from: 330, to: 30, seconds: 1.1, volume: 0.15 },
  ],
  jump: [{ wave: 'sine', from: 140, to: 1900, seconds: 0.3, volume: 0.18 }],
  pickup: arpeggio([523, 659, 1047], 0.06),
  extraLife: arpeggio([523, 659, 784, 1047, 1319, 1568], 0.08),
  wave: arpeggio([196, 294], 0.14),
  records: arpeggio([784, 587], 0.07),
  ecs: arpeggio([587, 784], 0.07),
  thrust: [{ wave: 'noise', from: 420, to: 320, seconds: 0.25, volume: 0.3 }],
  saucer: [{ wave: 'triangle', from: 520, to: 780, seconds: 0.22, volume: 0.06 }],
  beatHigh: [{ wave: 'triangle', from: 98, to: 70, seconds: 0.16, volume: 0.4 }],
  beatLow: [{ wave: 'triangle', from: 87, to: 62, seconds: 0.16, volume: 0.4 }],
} as const satisfies Record<string, readonly Note[]>;

export type SoundName = keyof typeof SOUNDS;
