/** Generates the sounds that assets/sounds.ts describes, using the browser's Web Audio API. */
import { type Note, SOUNDS, type SoundName } from '../../../assets/sounds.ts';
import type { Cue } from './soundtrack.ts';

/** Pitch varies at random by up to this fraction, so that a repeated sound is less annoying. */
const DETUNE = 0.04;
/** The seconds that a note takes to reach full volume. A sudden start would click. */
const ATTACK = 0.003;
/** A sound is skipped if it last started less than this many seconds ago, unless it is louder. */
const MIN_REPEAT_GAP = 0.07;
/** The limiter turns the volume down at moments that are loud enough to be distorted. */
const LIMITER = { threshold: -8, knee: 3, ratio: 20, attack: 0.001, release: 0.12 };
/**
 * The final volume is multiplied by this, because the limiter alone does not prevent distortion. It
 * misses very short peaks, and it raises the overall volume.
 */
const HEADROOM = 0.7;

export class Mixer {
  private readonly context: AudioContext;
  private readonly input: AudioNode;
  private readonly output: GainNode;
  private readonly noise: AudioBuffer;
  private readonly latest = new Map<SoundName, { time: number; gain: number }>();

  constructor(context: AudioContext) {
    this.context = context;
    this.input = new DynamicsCompressorNode(context, LIMITER);
    this.output = new GainNode(context, { gain: HEADROOM });
    this.input.connect(this.output).connect(context.destination);
    const { sampleRate } = context;
    this.noise = context.createBuffer(1, sampleRate, sampleRate);
    this.noise.copyToChannel(
      Float32Array.from({ length: sampleRate }, () => Math.random() * 2 - 1),
      0,
    );
  }

  /** `volume` is from 0 to 1. It is squared, so that each step sounds like a similar change. */
  setVolume(volume: number): void {
    this.output.gain.value = HEADROOM * volume ** 2;
  }

  play({ name, gain, pan }: Cue): void {
    const time = this.context.currentTime;
    const latest = this.latest.get(name);
    if (latest && time - latest.time < MIN_REPEAT_GAP && gain <= latest.gain) return;
    this.latest.set(name, { time, gain });
    const panner = new StereoPannerNode(this.context, { pan });
    panner.connect(this.input);
    const pitch = 1 + DETUNE * (2 * Math.random() - 1);
    for (const { from, to, volume, ...rest } of SOUNDS[name]) {
      const note = { ...rest, from: from * pitch, to: to * pitch, volume: volume * gain };
      this.sound(note, time + note.delay).connect(panner);
    }
  }

  private sound({ wave, from, to, seconds, volume }: Note, start: number): AudioNode {
    const { context } = this;
    const end = start + seconds;
    const envelope = new GainNode(context, { gain: 0 });
    envelope.gain
      .setValueAtTime(0, start)
      .linearRampToValueAtTime(volume, start + ATTACK)
      .exponentialRampToValueAtTime(volume / 100, end);

    const voice =
      wave === 'noise'
        ? new BiquadFilterNode(context, { type: 'lowpass' })
        : new OscillatorNode(context, { type: wave });
    voice.frequency.setValueAtTime(from, start).exponentialRampToValueAtTime(to, end);
    if (voice instanceof OscillatorNode) {
      voice.start(start);
      voice.stop(end);
    } else {
      const noise = new AudioBufferSourceNode(context, { buffer: this.noise, loop: true });
      noise.connect(voice);
      // Start at a random position. Otherwise, explosions in the same tick would have identical
      // waves, which would add up to a much louder sound.
      noise.start(start, Math.random());
      noise.stop(end);
    }
    return voice.connect(envelope);
  }
}
