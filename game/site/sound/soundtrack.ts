/** Decides which sounds to play in each tick, how loud they are, and how far left or right. */
import { SOUNDS, type SoundName } from '../../../assets/sounds.ts';
import type { Frame } from '../../../shared/frame.ts';
import { centre, towards } from '../../../shared/maths/torus.ts';
import { length } from '../../../shared/maths/vector.ts';
import { type FeedbackEvent, feedbackEventsOf } from '../../../shared/render/feedback-events.ts';
import type { Shape } from '../../../shared/shape.ts';
import type { Vector } from '../../../shared/state.ts';
import { WAVE } from '../../../shared/tuning.ts';

/**
 * In a swarm, a sound fades with its distance from the ship, and is silent beyond this. Sounds that
 * involve the player are always at full volume.
 */
const HEARING_DISTANCE = 600;
/** The widest stereo pan is below 1, so that every sound is heard in both ears. */
const WIDEST_PAN = 0.75;
const BEAT = { slowest: 56, fastest: 16, ticksPerStep: 60 };

export interface Cue {
  readonly name: SoundName;
  /** The volume, from 0 to 1. */
  readonly gain: number;
  /** The stereo position, from left (-1) to right (1). */
  readonly pan: number;
}

export class Soundtrack {
  private readonly shapes: readonly Shape[];
  /** The ship's position, or its last position if it has been destroyed. */
  private ship: Vector | null = null;
  private waveTicks = 0;
  private beatIn = 0;
  private beats = 0;

  constructor(shapes: readonly Shape[]) {
    this.shapes = shapes;
  }

  /** Returns the sounds for the tick that `frame` shows, loudest first. */
  cuesFor(frame: Frame): Cue[] {
    const { ship, field, tick } = frame;
    if (ship) this.ship = { x: frame.x[ship.row], y: frame.y[ship.row] };
    const isSwarm = frame.mode === 'swarm';
    // Calculate each sound as it would be heard from the middle of the screen.
    const listener = (isSwarm && this.ship) || centre(field);
    const nearness = (place: Vector): number =>
      isSwarm ? 1 - length(towards(listener, place, field)) / HEARING_DISTANCE : 1;
    const cue = (name: SoundName, place: Vector, gain = 1): Cue => {
      const side =
        towards(listener, place, field).x / (isSwarm ? HEARING_DISTANCE : field.width / 2);
      return { name, gain, pan: WIDEST_PAN * Math.max(-1, Math.min(1, side)) };
    };

    const events = feedbackEventsOf(frame, this.shapes, (place) => nearness(place) > 0);
    const cues = events.flatMap((event) => {
      const name = soundOf(event);
      // Sounds that the player did not cause are quieter, except for enemy shots.
      const gain = event.isOwn ? 1 : nearness(event) * (name === 'enemyShot' ? 1 : 0.45);
      return name ? [cue(name, event, gain)] : [];
    });
    if (this.ship && ship?.thrusting && tick % 5 === 0) cues.push(cue('thrust', this.ship));
    if (!isSwarm) {
      const row = tick % 16 === 0 ? this.enemyIn(frame) : -1;
      if (row >= 0) cues.push(cue('saucer', { x: frame.x[row], y: frame.y[row] }));
      const beat = this.heartbeat(events);
      if (beat && ship) cues.push(cue(beat, listener));
    }
    return cues.sort((a, b) => b.gain - a.gain);
  }

  private enemyIn({ shape, count }: Frame): number {
    return shape.subarray(0, count).findIndex((id) => this.shapes[id].role === 'enemy');
  }

  /**
   * Returns the next beat of the background rhythm, or null if it is not yet time for one.
   * The rhythm gets faster during a wave of rocks, and pauses when the wave ends.
   */
  private heartbeat(events: readonly FeedbackEvent[]): SoundName | null {
    for (const { name } of events) {
      if (name === 'wave') this.waveTicks = 0;
      if (name === 'cleared') this.beatIn = WAVE.pause + BEAT.slowest;
    }
    this.waveTicks++;
    if (--this.beatIn > 0) return null;
    this.beatIn = Math.max(BEAT.fastest, BEAT.slowest - this.waveTicks / BEAT.ticksPerStep);
    return this.beats++ % 2 === 0 ? 'beatHigh' : 'beatLow';
  }
}

/** Most sounds have the name of their event, or of the pickup that was collected. */
function soundOf({ name, shape, word = '' }: FeedbackEvent): SoundName | null {
  if (name === 'arrival') return null;
  if (name === 'kill') return shape.radius > 20 ? 'bigBang' : 'smallBang';
  return name === 'pickup' && isSound(word) ? word : name;
}

function isSound(name: string): name is SoundName {
  return Object.hasOwn(SOUNDS, name);
}
