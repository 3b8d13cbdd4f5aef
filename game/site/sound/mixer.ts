/** Synthesises the sounds that assets/sounds.ts describes, using the Web Audio API. */
import { type Note, SOUNDS, type SoundName } from '../../../assets/sounds.ts';
import type { Cue } from './soundtrack.ts';

/** Each sound's pitch varies at random by up to this fraction, so that repeats are less tiring. */
const DETUNE = 0.04;
/** The seconds that a note takes to fade in. Without a fade, its start would make a click. */
const ATTACK = 0.003;
/**
 * The shortest time, in seconds, before a sound may play again. A louder repeat is always played.
 */
const MIN_REPEAT_GAP = 0.07;
/** Settings for a limiter, which lowers only the peaks that are loud enough to distort. */
const LIMITER = { threshold: -8, knee: 3, ratio: 20, attack: 0.001, release: 0.12 };
/** Lowers the final volume, because the limiter raises the level and misses very short peaks. */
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

  /** Sets the volume, from 0 to 1. The value is squared so that equal steps sound about equal. */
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
      // Start at a random point in the buffer. Otherwise explosions in the same tick would have
      // identical waveforms, and would add up to a much louder sound.
      noise.start(start, Math.random());
      noise.stop(end);
    }
    return voice.connect(envelope);
  }
}
