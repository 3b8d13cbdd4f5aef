/** Plays the recipes in assets/sounds.ts through Web Audio. */
import { type Note, SOUNDS, type SoundName } from '../../../assets/sounds.ts';

export class Synth {
  private context: AudioContext | null = null;
  private output: AudioNode | null = null;
  private noise: AudioBuffer | null = null;

  /**
   * Browsers allow sound only after a key press or tap, and a phone takes it away again when
   * another app plays. So call this on every one.
   */
  wake(): void {
    if (this.context?.state === 'closed') this.drop();
    this.orGoSilent(() => {
      this.context ??= new AudioContext();
      if (this.context.state !== 'running') this.context.resume().catch(() => {});
    });
  }

  sleep(): void {
    this.orGoSilent(() => this.context?.suspend().catch(() => {}));
  }

  play(name: SoundName, gain: number): void {
    const { context } = this;
    if (context?.state !== 'running') return;
    this.orGoSilent(() => {
      for (const note of SOUNDS[name])
        this.playNote(context, { ...note, volume: note.volume * gain });
    });
  }

  /** Sound may be missing or break. The game goes on without, and the next `wake` starts afresh. */
  private orGoSilent(work: () => void): void {
    try {
      work();
    } catch {
      this.context?.close().catch(() => {});
      this.drop();
    }
  }

  private drop(): void {
    this.context = null;
    this.output = null;
    this.noise = null;
  }

  private playNote(
    context: AudioContext,
    { wave, from, to, seconds, volume, delay = 0 }: Note,
  ): void {
    const start = context.currentTime + delay;
    const glide = (value: AudioParam, first: number, last: number): void => {
      value.setValueAtTime(first, start).exponentialRampToValueAtTime(last, start + seconds);
    };
    const envelope = new GainNode(context);
    glide(envelope.gain, volume, volume / 100);
    envelope.connect(this.outputOf(context));

    let source: AudioScheduledSourceNode;
    if (wave === 'noise') {
      const filter = new BiquadFilterNode(context, { type: 'lowpass' });
      glide(filter.frequency, from, to);
      source = new AudioBufferSourceNode(context, { buffer: this.noiseOf(context), loop: true });
      source.connect(filter).connect(envelope);
    } else {
      const oscillator = new OscillatorNode(context, { type: wave });
      glide(oscillator.frequency, from, to);
      source = oscillator;
      source.connect(envelope);
    }
    source.start(start);
    source.stop(start + seconds);
  }

  /** A compressor, so that many bangs at once do not clip. */
  private outputOf(context: AudioContext): AudioNode {
    if (this.output) return this.output;
    this.output = new DynamicsCompressorNode(context);
    this.output.connect(context.destination);
    return this.output;
  }

  private noiseOf(context: AudioContext): AudioBuffer {
    if (this.noise) return this.noise;
    this.noise = context.createBuffer(1, context.sampleRate, context.sampleRate);
    this.noise.copyToChannel(
      Float32Array.from({ length: context.sampleRate }, () => Math.random() * 2 - 1),
      0,
    );
    return this.noise;
  }
}
