/** Runs in a browser, which has Web Audio: renders the game's sound offline, and measures it. */
import { SOUNDS, type SoundName } from '../../assets/sounds.ts';
import { autopilot } from '../../game/autopilot.ts';
import { builds, createFrame, type GameOptions, newGame } from '../../game/index.ts';
import { Mixer } from '../../game/site/sound/mixer.ts';
import { Soundtrack } from '../../game/site/sound/soundtrack.ts';
import { SHAPES } from '../../shared/shapes.ts';
import { TICKS_PER_SECOND } from '../../shared/tuning.ts';

const RATE = 44_100;
const PHONE_CUT_OFF = 400;
/** The limiter takes a moment to settle when it is new. */
const LEAD_IN = 0.5;

/** In decibels below full scale. The first two are of the loudest 100 ms. */
export interface Levels {
  readonly full: number;
  readonly phone: number;
  readonly peak: number;
}

export interface Report {
  readonly sounds: Record<string, Levels>;
  readonly mixes: Record<string, Levels>;
}

export async function measure(): Promise<Report> {
  const names = Object.keys(SOUNDS) as SoundName[];
  const together = (chosen: SoundName[], pan: number): Promise<Levels> =>
    render(3, (mixer) => {
      for (const name of chosen) mixer.play({ name, gain: 1, pan }, LEAD_IN);
    });
  const sounds: Report['sounds'] = {};
  for (const name of names) sounds[name] = await together([name], 0);
  const mixes = {
    'a minute of a classic game': await minuteOf({ seed: 1 }),
    'a minute of a swarm': await minuteOf({ seed: 1, mode: 'swarm' }),
    'every sound at once, on one side': await together(names, 1),
  };
  return { sounds, mixes };
}

function minuteOf(options: GameOptions): Promise<Levels> {
  const sim = builds.ecs(newGame(options));
  const frame = sim.draw(createFrame());
  const soundtrack = new Soundtrack(SHAPES);
  return render(
    60,
    (mixer, second) => {
      for (let tick = 0; tick < TICKS_PER_SECOND; tick++) {
        sim.step(autopilot(frame));
        for (const cue of soundtrack.cuesFor(sim.draw(frame)))
          mixer.play(cue, second + tick / TICKS_PER_SECOND);
      }
    },
    true,
  );
}

/** Channels 0 and 1 are the sound as it is, and channel 2 is as a phone's one speaker gives it. */
async function render(
  seconds: number,
  play: (mixer: Mixer, second: number) => void,
  eachSecond = false,
): Promise<Levels> {
  const context = new OfflineAudioContext(3, seconds * RATE, RATE);
  const stereo = new ChannelSplitterNode(context, { numberOfOutputs: 2 });
  const phone = new BiquadFilterNode(context, {
    type: 'highpass',
    frequency: PHONE_CUT_OFF,
    Q: -3,
    channelCount: 1,
    channelCountMode: 'explicit',
  });
  const channels = new ChannelMergerNode(context, { numberOfInputs: 3 });
  const bus = new GainNode(context);
  bus.connect(stereo);
  for (const side of [0, 1]) stereo.connect(channels, side, side);
  bus.connect(phone).connect(channels, 0, 2).connect(context.destination);

  const mixer = new Mixer(context, bus);
  play(mixer, 0);
  // Every node that is waiting costs time, so each second's are made just before it.
  for (let second = 1; eachSecond && second < seconds; second++)
    void context.suspend(second - 0.01).then(() => {
      play(mixer, second);
      return context.resume();
    });
  const buffer = await context.startRendering();
  const [left, right, small] = [0, 1, 2].map((channel) => buffer.getChannelData(channel));
  const peakOf = (samples: Float32Array): number =>
    samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  return {
    full: decibels(Math.max(loudest(left), loudest(right))),
    phone: decibels(loudest(small)),
    peak: decibels(Math.max(peakOf(left), peakOf(right))),
  };
}

/** The root mean square of the loudest 100 ms. */
function loudest(samples: Float32Array): number {
  const span = RATE / 10;
  let [sum, most] = [0, 0];
  for (let i = 0; i < samples.length; i++) {
    sum += samples[i] ** 2 - (i < span ? 0 : samples[i - span] ** 2);
    most = Math.max(most, sum);
  }
  return Math.sqrt(most / span);
}

function decibels(amplitude: number): number {
  return Math.round(200 * Math.log10(amplitude)) / 10;
}
