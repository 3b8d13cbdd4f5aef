/** Plays the recipes in assets/sounds.ts into a Web Audio context, live or offline. */
import { type Note, SOUNDS, type SoundName } from '../../../assets/sounds.ts';
import type { Cue } from './soundtrack.ts';

/** Each playing of a sound is up to this much sharp or flat, so that repeats do not grate. */
const DETUNE = 0.04;
/** In seconds. A note that starts at full strength clicks. */
const ATTACK = 0.003;
/** In seconds. A sound does not start again sooner, unless it is louder. */
const LEAST_GAP = 0.07;
/** It leaves the mix alone, and holds down only what would clip. */
const LIMITER = { threshold: -8, knee: 3, ratio: 20, attack: 0.001, release: 0.12 };
/** The limiter adds gain of its own accord, and lets the first instant of a peak through. */
const HEADROOM = 0.7;

export class Mixer {
  private readonly context: BaseAudioContext;
  private readonly input: AudioNode;
  private readonly output: GainNode;
  private readonly noise: AudioBuffer;
  private readonly latest = new Map<SoundName, { time: number; gain: number }>();

  constructor(context: BaseAudioContext, destination: AudioNode = context.destination) {
    this.context = context;
    this.input = new DynamicsCompressorNode(context, LIMITER);
    this.output = new GainNode(context, { gain: HEADROOM });
    this.input.connect(this.output).connect(destination);
    const { sampleRate } = context;
    this.noise = context.createBuffer(1, sampleRate, sampleRate);
    this.noise.copyToChannel(
      Float32Array.from({ length: sampleRate }, () => Math.random() * 2 - 1),
      0,
    );
  }

  /** From 0 to 1. It is squared, so that equal steps sound about equal. */
  setVolume(volume: number): void {
    this.output.gain.value = HEADROOM * volume ** 2;
  }

  play({ name, gain, pan }: Cue, time = this.context.currentTime): void {
    const latest = this.latest.get(name);
    if (latest && time - latest.time < LEAST_GAP && gain <= latest.gain) return;
    this.latest.set(name, { time, gain });
    const place = new StereoPannerNode(this.context, { pan });
    place.connect(this.input);
    const pitch = 1 + DETUNE * (2 * Math.random() - 1);
    for (const { from, to, volume, ...rest } of SOUNDS[name]) {
      const note = { ...rest, from: from * pitch, to: to * pitch, volume: volume * gain };
      this.sound(note, time + note.delay).connect(place);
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
      const hiss = new AudioBufferSourceNode(context, { buffer: this.noise, loop: true });
      hiss.connect(voice);
      // From anywhere in the buffer, or bangs in one tick would be the same wave, and add up.
      hiss.start(start, Math.random());
      hiss.stop(end);
    }
    return voice.connect(envelope);
  }
}
