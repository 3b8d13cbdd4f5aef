/** The effects of one game: made from each tick's moments, and kept for a while so that a rewind shows them. */
import type { Frame } from '../../frame.ts';
import { centre, shortest, towards } from '../../maths/torus.ts';
import { length } from '../../maths/vector.ts';
import type { Shape } from '../../shape.ts';
import type { Vector } from '../../state.ts';
import { type Moment, momentsOf, REACH } from '../feedback-events.ts';
import { bountyOf, hullOf } from '../shape-lookup.ts';
import { type Body, type Effect, LOOKS, type LookName } from './animations.ts';
import { type Part, RECIPES } from './effects-by-event.ts';

/** At once: in all, and before what is none of the player's doing gets no more. */
export const MOST = { shown: 120, ofOthers: 48 };
const MOST_KEPT = 3000;
/** In one tick. A save can put thousands of rocks on top of the ship. */
const MOST_ALIKE = 16;
/** Under three a second by the wall's clock, since a replay may run at eight times the game's. */
const MS_BETWEEN_FLASHES = 350;
/** Effects that start within this many field units and ticks of each other are together. */
const TOGETHER = { units: 110, ticks: 20 };
/** No effect outlasts this many ticks, with its delay. */
export const LONGEST = 120;

export interface Showing {
  readonly effect: Effect;
  /** In ticks. */
  readonly age: number;
  /** Its pose, from 0 to 1. */
  readonly t: number;
  readonly alpha: number;
}

export class Effects {
  private readonly shapes: readonly Shape[];
  /** In order of tick. */
  private readonly all: Effect[] = [];
  private before: { tick: number; score: number; ship: Body | null } | null = null;
  private flash: { effect: Effect | null; since: number } = { effect: null, since: -Infinity };

  constructor(shapes: readonly Shape[]) {
    this.shapes = shapes;
  }

  /** Call it once after each tick. */
  absorb(frame: Frame, isSeen: (place: Vector) => boolean): void {
    this.forgetFrom(frame.tick);
    const moments = momentsOf(frame, this.shapes, isSeen);
    const shown = thinned(moments);
    const points = this.pointsFor(frame, moments.filter(isOwnKill), shown.findLast(isOwnKill));
    let room = MOST.ofOthers - this.live(frame.tick).filter(({ effect }) => !effect.isOwn).length;
    for (const moment of shown) {
      const parts = RECIPES[moment.name](moment, {
        wave: frame.wave,
        points: points.get(moment) ?? 0,
      });
      if (!moment.isOwn && parts.length > room) continue;
      if (!moment.isOwn) room -= parts.length;
      for (const part of parts) this.add(frame, moment, part);
    }
    const ship = frame.ship && bodyAt(frame, frame.ship.row);
    this.before = { tick: frame.tick, score: frame.score, ship };
  }

  /** Rings in a build's colour, which spread from the ship across the screen. */
  markSwap(frame: Frame, colour: string): void {
    this.forgetFrom(frame.tick + 1);
    const { x, y } = frame.ship ? bodyAt(frame, frame.ship.row) : centre(frame.field);
    const source = { x, y, shape: hullOf(this.shapes), isOwn: true };
    // They wait for the next tick, so that a paused game is not left with a ring on it.
    for (const delay of [1, 5])
      this.add(frame, source, { look: 'sweep', colour, size: 1300, delay });
  }

  /** What to draw at a time in ticks, newest first. `now` is the wall's clock, in milliseconds. */
  showing(time: number, calm: boolean, now: number): Showing[] {
    const live = this.live(time).filter(({ age }) => age > 0);
    const flash = live.find(({ effect }) => effect.look === 'flash')?.effect;
    if (flash && flash !== this.flash.effect && now - this.flash.since >= MS_BETWEEN_FLASHES)
      this.flash = { effect: flash, since: now };
    else if (!live.some(({ effect }) => effect === this.flash.effect)) this.flash.effect = null;

    const replaced = new Set(live.map(({ effect }) => effect.replaces));
    const showing: Showing[] = [];
    for (const { effect, age } of live.slice(0, MOST.shown)) {
      if (replaced.has(effect)) continue;
      if (effect.look === 'flash' && effect !== this.flash.effect) continue;
      const { ticks, holds = 0, strength = 1, still } = LOOKS[effect.look];
      const t = calm ? still : age / ticks;
      const alpha = strength * Math.min(1, (1 - age / ticks) / (1 - holds));
      if (t !== undefined) showing.push({ effect, age, t, alpha });
    }
    return showing;
  }

  /** Those that have been made and have not ended. One that is still waiting has a negative age. */
  private live(time: number): { effect: Effect; age: number }[] {
    const live = [];
    for (let i = this.all.length - 1; i >= 0 && this.all[i].tick > time - LONGEST; i--) {
      const effect = this.all[i];
      // The picture of a tick runs from the tick before up to it.
      const age = time - (effect.tick - 1) - effect.delay;
      if (effect.tick - 1 < time && age < LOOKS[effect.look].ticks) live.push({ effect, age });
    }
    return live;
  }

  /** Playing on from a rewind abandons what came after. */
  private forgetFrom(tick: number): void {
    const { all } = this;
    all.length = all.findLastIndex((effect) => effect.tick < tick) + 1;
    if (all.length > MOST_KEPT) all.splice(0, MOST_KEPT / 3);
  }

  private add(frame: Frame, moment: Omit<Moment, 'name'>, part: Part): void {
    const { tick, field } = frame;
    const { x, y, shape, isOwn, from = moment } = moment;
    const { look, colour = shape.colour, size = 0, delay = 0 } = part;
    const { on, most = Infinity } = LOOKS[look];
    const rivals = this.rivalsOf(look, moment, frame);
    if (rivals.length >= most) return;

    let body = look === 'wreckage' ? (this.before?.ship ?? null) : null;
    if (on === 'body') body = nearest(frame, moment);
    if (on === 'body' && !body) return;
    // A classic game shows the whole field, so there the way back should not cross an edge.
    const back =
      frame.mode === 'classic' ? { x: from.x - x, y: from.y - y } : towards(moment, from, field);
    const text = wording(part, rivals);
    this.all.push({ look, tick, delay, x, y, isOwn, shape, body, colour, size, back, ...text });
  }

  /** The effects of the same look that a new one would lie on top of, newest first. */
  private rivalsOf(look: LookName, place: Vector, { tick, field }: Frame): Effect[] {
    const isTogether = (other: Effect): boolean =>
      tick - other.tick < TOGETHER.ticks && length(towards(place, other, field)) < TOGETHER.units;
    const alike = this.live(tick).flatMap(({ effect }) => (effect.look === look ? effect : []));
    const replaced = new Set(alike.map(({ replaces }) => replaces));
    return alike.filter(
      (other) => !replaced.has(other) && (LOOKS[look].on !== 'place' || isTogether(other)),
    );
  }

  /**
   * Events carry no points, and a student may have changed them. So what the score gained is shared
   * among the tick's kills, as their usual bounties are. The `last` that is shown takes all the rest.
   */
  private pointsFor(frame: Frame, kills: readonly Moment[], last?: Moment): Map<Moment, number> {
    const weigh = ({ shape }: Moment): number => bountyOf(shape) ?? 100;
    const usual = kills.reduce((sum, kill) => sum + weigh(kill), 0);
    const gained = this.before?.tick === frame.tick - 1 ? frame.score - this.before.score : usual;
    const points = new Map<Moment, number>();
    let rest = gained;
    for (const kill of kills) {
      const share = kill === last ? rest : Math.round((gained * weigh(kill)) / usual);
      points.set(kill, share);
      rest -= share;
    }
    return points;
  }
}

/** How far the camera is thrown, in field units. Shakes do not add up: the hardest counts. */
export function shakeOf(showing: readonly Showing[]): number {
  let hardest = 0;
  for (const { effect, alpha } of showing)
    if (effect.look === 'shake') hardest = Math.max(hardest, effect.size * alpha * alpha);
  return hardest;
}

function isOwnKill({ name, isOwn }: Moment): boolean {
  return name === 'kill' && isOwn;
}

function thinned(moments: readonly Moment[]): Moment[] {
  const counts = new Map<string, number>();
  return moments.filter(({ name, isOwn }) => {
    const sort = `${name} ${isOwn}`;
    const count = counts.get(sort) ?? 0;
    counts.set(sort, count + 1);
    return count < MOST_ALIKE;
  });
}

/** Keeps words apart: points add up, a title gives way to the next, and labels take a line each. */
function wording(
  { look, words = '' }: Part,
  rivals: readonly Effect[],
): Pick<Effect, 'words' | 'line'> & Partial<Effect> {
  const replaces = rivals.at(0);
  if (look === 'title') return { words, line: 0, replaces };
  if (look === 'points' && replaces) {
    const { x, y, shape } = replaces;
    return {
      x,
      y,
      shape,
      words: String(Number(words) + Number(replaces.words)),
      line: 0,
      replaces,
    };
  }
  let line = 0;
  while (words && rivals.some((rival) => rival.line === line)) line++;
  return { words, line };
}

function bodyAt({ id, x, y, vx, vy, angle, rotation }: Frame, row: number): Body {
  // biome-ignore format: one of each column
  return {
    id: id[row], x: x[row], y: y[row], vx: vx[row], vy: vy[row],
    angle: angle[row], rotation: rotation[row],
  };
}

/** Events name no entity, so this looks for one of the right shape. It may be dead, or out of view. */
function nearest(frame: Frame, { x, y, shape }: Omit<Moment, 'name'>): Body | null {
  let [best, least] = [-1, (shape.radius + REACH) ** 2];
  for (let row = 0; row < frame.count; row++) {
    if (frame.shape[row] !== shape.id) continue;
    const dx = shortest(frame.x[row] - x, frame.field.width);
    const dy = shortest(frame.y[row] - y, frame.field.height);
    if (dx * dx + dy * dy < least) [best, least] = [row, dx * dx + dy * dy];
  }
  return best < 0 ? null : bodyAt(frame, best);
}
