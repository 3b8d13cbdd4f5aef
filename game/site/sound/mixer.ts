/** Generates the sounds that assets/sounds.ts describes, using the browser's Web Audio API. */
import { type Note, SOUNDS, type SoundName } from '../../../assets/sounds.ts';
import type { Cue } from './soundtrack.ts';

/**
 * Each time a sound plays, its pitch is changed at random by up to this fraction. A sound that
 * repeats often is then less annoying.
 */
const DETUNE = 0.04;
/**
 * How long a note takes to reach its full volume, in seconds. A note that started at full volume
 * would make a clicking noise.
 */
const ATTACK = 0.003;
/**
 * A sound is skipped if the same sound started less than this many seconds ago, unless the new
 * sound is louder.
 */
const MIN_REPEAT_GAP = 0.07;
/**
 * Settings for the limiter: an audio filter that turns the volume down only at moments when the
 * sound is so loud that it would be distorted.
 */
const LIMITER = { threshold: -8, knee: 3, ratio: 20, attack: 0.001, release: 0.12 };
/**
 * The final volume is multiplied by this number, to prevent distortion. We also use a limiter (a
 * filter that softens loud moments), but that filter is not enough. It misses very short loud
 * moments, and it raises the overall volume.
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

  /**
   * Sets the volume, from 0 to 1. The value is squared to suit human hearing, so that each step of
   * the volume control sounds like a similar change.
   */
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
      // Play the stored noise sample from a random position. Otherwise, explosions in the same tick
      // would have identical sound waves, which would add up to a much louder sound.
      noise.start(start, Math.random());
      noise.stop(end);
    }
    return voice.connect(envelope);
  }
}
