/**
 * Creates visual effects, such as explosions, and decides which are visible. An effect is kept for
 * a while after it ends, so that it can be shown again after a rewind.
 */
import type { Frame } from '../../frame.ts';
import { centre, shortest, towards } from '../../maths/torus.ts';
import { length } from '../../maths/vector.ts';
import type { Shape } from '../../shape.ts';
import type { Vector } from '../../state.ts';
import { type FeedbackEvent, feedbackEventsOf, HIT_DISTANCE } from '../feedback-events.ts';
import { shipShapeOf, usualPointsFor } from '../shape-lookup.ts';
import { ANIMATIONS, type Effect, type EffectType, type Motion } from './animations.ts';
import { EFFECTS_BY_EVENT, type EffectRequest } from './effects-by-event.ts';

/**
 * How many effects may be visible at once. `ofOthers` counts those that do not involve the player.
 */
export const MAX_EFFECTS = { shown: 120, ofOthers: 48 };
const MAX_STORED = 3000;
/**
 * In one tick, at most this many events with the same name get effects, because a save can place
 * thousands of rocks on top of the ship.
 */
const MAX_EVENTS_PER_NAME = 16;
/**
 * This allows fewer than three screen flashes a second, to protect people who are sensitive to
 * flashing light. It is real time, because a replay can run at eight times the normal speed.
 */
const MS_BETWEEN_FLASHES = 350;
/** Two effects overlap if they start within this distance and this time of each other. */
const OVERLAP = { units: 110, ticks: 20 };
/** Every effect ends at most this many ticks after it was created, even if it starts late. */
export const MAX_EFFECT_TICKS = 120;

export interface VisibleEffect {
  readonly effect: Effect;
  /** The number of ticks since the effect started. */
  readonly age: number;
  /** The animation's progress, from 0 to 1. */
  readonly t: number;
  readonly alpha: number;
}

export class Effects {
  private readonly shapes: readonly Shape[];
  /** Every stored effect, oldest first. */
  private readonly all: Effect[] = [];
  private previous: { tick: number; score: number; ship: Motion | null } | null = null;
  private flash: { effect: Effect | null; since: number } = { effect: null, since: -Infinity };

  constructor(shapes: readonly Shape[]) {
    this.shapes = shapes;
  }

  /** Creates the effects for a tick's events. Call this once after each tick. */
  addTick(frame: Frame, isSeen: (place: Vector) => boolean): void {
    this.forgetFrom(frame.tick);
    const events = feedbackEventsOf(frame, this.shapes, isSeen);
    const shown = limitPerName(events);
    const points = this.pointsFor(frame, events.filter(isOwnKill), shown.findLast(isOwnKill));
    let spare =
      MAX_EFFECTS.ofOthers - this.live(frame.tick).filter(({ effect }) => !effect.isOwn).length;
    for (const event of shown) {
      const details = { wave: frame.wave, points: points.get(event) ?? 0 };
      const requests = EFFECTS_BY_EVENT[event.name](event, details);
      if (!event.isOwn && requests.length > spare) continue;
      if (!event.isOwn) spare -= requests.length;
      for (const request of requests) this.add(frame, event, request);
    }
    const ship = frame.ship && motionAt(frame, frame.ship.row);
    this.previous = { tick: frame.tick, score: frame.score, ship };
  }

  /** Adds rings that spread out from the ship, to show a switch of builds. */
  addSwitchRings(frame: Frame, colour: string): void {
    this.forgetFrom(frame.tick + 1);
    const { x, y } = frame.ship ? motionAt(frame, frame.ship.row) : centre(frame.field);
    const source = { x, y, shape: shipShapeOf(this.shapes), isOwn: true };
    // Without a delay, switching builds in a paused game would leave a frozen ring on the screen.
    for (const delay of [1, 5])
      this.add(frame, source, { type: 'sweep', colour, size: 1300, delay });
  }

  /**
   * Returns the effects to draw, newest first. `time` is the game time in ticks, and `now` is the
   * real time in milliseconds.
   */
  visibleAt(time: number, reducedMotion: boolean, now: number): VisibleEffect[] {
    const live = this.live(time).filter(({ age }) => age > 0);
    const flash = live.find(({ effect }) => effect.type === 'flash')?.effect;
    if (flash && flash !== this.flash.effect && now - this.flash.since >= MS_BETWEEN_FLASHES)
      this.flash = { effect: flash, since: now };
    else if (!live.some(({ effect }) => effect === this.flash.effect)) this.flash.effect = null;

    const replaced = new Set(live.map(({ effect }) => effect.replaces));
    const visible: VisibleEffect[] = [];
    for (const { effect, age } of live.slice(0, MAX_EFFECTS.shown)) {
      if (replaced.has(effect)) continue;
      if (effect.type === 'flash' && effect !== this.flash.effect) continue;
      const { ticks, fadeStart = 0, opacity = 1, stillAt } = ANIMATIONS[effect.type];
      const t = reducedMotion ? stillAt : age / ticks;
      const alpha = opacity * Math.min(1, (1 - age / ticks) / (1 - fadeStart));
      if (t !== undefined) visible.push({ effect, age, t, alpha });
    }
    return visible;
  }

  /**
   * Returns the effects that were created by `time` and have not ended, each with its age in ticks.
   * The age is negative while a delayed effect waits to start.
   */
  private live(time: number): { effect: Effect; age: number }[] {
    const live = [];
    for (let i = this.all.length - 1; i >= 0 && this.all[i].tick > time - MAX_EFFECT_TICKS; i--) {
      const effect = this.all[i];
      // Count from one tick before `effect.tick`. Entities are drawn moving from their previous
      // position, and the effect must start when that movement starts.
      const age = time - (effect.tick - 1) - effect.delay;
      if (effect.tick - 1 < time && age < ANIMATIONS[effect.type].ticks) live.push({ effect, age });
    }
    return live;
  }

  /**
   * Removes the effects that were created in `tick` or later, which exist after a rewind. Also
   * removes the oldest effects if too many are stored.
   */
  private forgetFrom(tick: number): void {
    const { all } = this;
    all.length = all.findLastIndex((effect) => effect.tick < tick) + 1;
    if (all.length > MAX_STORED) all.splice(0, MAX_STORED / 3);
  }

  private add(frame: Frame, event: Omit<FeedbackEvent, 'name'>, request: EffectRequest): void {
    const { tick, field } = frame;
    const { x, y, shape, isOwn, from = event } = event;
    const { type, colour = shape.colour, size = 0, delay = 0 } = request;
    const { on, maxOverlapping = Infinity } = ANIMATIONS[type];
    const overlapping = this.overlapping(type, event, frame);
    if (overlapping.length >= maxOverlapping) return;

    let body = type === 'wreckage' ? (this.previous?.ship ?? null) : null;
    if (on === 'body') body = nearest(frame, event);
    if (on === 'body' && !body) return;
    // In a classic game the whole field is visible, so the line of a hyperspace jump goes straight
    // across the screen. In a swarm it takes the shortest path, which may cross an edge.
    const back =
      frame.mode === 'classic' ? { x: from.x - x, y: from.y - y } : towards(event, from, field);
    const text = placeText(request, overlapping);
    this.all.push({ type, tick, delay, x, y, isOwn, shape, body, colour, size, back, ...text });
  }

  /** Returns the unfinished effects of this type that a new one would overlap, newest first. */
  private overlapping(type: EffectType, place: Vector, { tick, field }: Frame): Effect[] {
    const isClose = (other: Effect): boolean =>
      tick - other.tick < OVERLAP.ticks && length(towards(place, other, field)) < OVERLAP.units;
    const alike = this.live(tick).flatMap(({ effect }) => (effect.type === type ? effect : []));
    const replaced = new Set(alike.map(({ replaces }) => replaces));
    return alike.filter(
      (other) => !replaced.has(other) && (ANIMATIONS[type].on !== 'place' || isClose(other)),
    );
  }

  /**
   * Calculates the points to display for each kill. Events do not include points, and a student may
   * have changed the scoring rules. So this divides the tick's increase in score among the kills,
   * giving more to a kill that is usually worth more. The `last` kill that is displayed gets all
   * the points that remain.
   */
  private pointsFor(
    frame: Frame,
    kills: readonly FeedbackEvent[],
    last?: FeedbackEvent,
  ): Map<FeedbackEvent, number> {
    const weightOf = ({ shape }: FeedbackEvent): number => usualPointsFor(shape) ?? 100;
    const usual = kills.reduce((sum, kill) => sum + weightOf(kill), 0);
    const gained =
      this.previous?.tick === frame.tick - 1 ? frame.score - this.previous.score : usual;
    const points = new Map<FeedbackEvent, number>();
    let rest = gained;
    for (const kill of kills) {
      const share = kill === last ? rest : Math.round((gained * weightOf(kill)) / usual);
      points.set(kill, share);
      rest -= share;
    }
    return points;
  }
}

/** Returns how far the screen shakes, in field units. Only the strongest shake counts. */
export function shakeOf(visible: readonly VisibleEffect[]): number {
  const shakes = visible.filter(({ effect }) => effect.type === 'shake');
  return Math.max(0, ...shakes.map(({ effect, alpha }) => effect.size * alpha * alpha));
}

function isOwnKill({ name, isOwn }: FeedbackEvent): boolean {
  return name === 'kill' && isOwn;
}

function limitPerName(events: readonly FeedbackEvent[]): FeedbackEvent[] {
  const counts = new Map<string, number>();
  return events.filter(({ name, isOwn }) => {
    const key = `${name} ${isOwn}`;
    const count = counts.get(key) ?? 0;
    counts.set(key, count + 1);
    return count < MAX_EVENTS_PER_NAME;
  });
}

/**
 * Decides the text and place of a new effect, so that texts do not overlap. Scores that appear
 * close together are replaced by their total. A new title replaces the old title. Each label gets
 * its own line.
 */
function placeText(
  { type, words = '' }: EffectRequest,
  overlapping: readonly Effect[],
): Pick<Effect, 'words' | 'line'> & Partial<Effect> {
  const replaces = overlapping.at(0);
  if (type === 'title') return { words, line: 0, replaces };
  if (type === 'points' && replaces) {
    const { x, y, shape } = replaces;
    const total = Number(words) + Number(replaces.words);
    return { x, y, shape, words: String(total), line: 0, replaces };
  }
  let line = 0;
  while (words && overlapping.some((other) => other.line === line)) line++;
  return { words, line };
}

function motionAt({ id, x, y, vx, vy, angle, rotation }: Frame, row: number): Motion {
  // biome-ignore format: one field per line would be harder to read
  return {
    id: id[row], x: x[row], y: y[row], vx: vx[row], vy: vy[row],
    angle: angle[row], rotation: rotation[row],
  };
}

/**
 * Events have no game id, so this finds the nearest entity that has the event's shape. Returns null
 * if the entity was destroyed or is out of view.
 */
function nearest(frame: Frame, { x, y, shape }: Omit<FeedbackEvent, 'name'>): Motion | null {
  let [best, least] = [-1, (shape.radius + HIT_DISTANCE) ** 2];
  for (let row = 0; row < frame.count; row++) {
    if (frame.shape[row] !== shape.id) continue;
    const dx = shortest(frame.x[row] - x, frame.field.width);
    const dy = shortest(frame.y[row] - y, frame.field.height);
    if (dx * dx + dy * dy < least) [best, least] = [row, dx * dx + dy * dy];
  }
  return best < 0 ? null : motionAt(frame, best);
}
