/**
 * What a tick meant to the player. An event says only "hit": a moment says whether that was your
 * shot, your shield or your last armour. The effects, the sound and the HUD all start from here.
 */
import type { GameEvent } from '../events.ts';
import type { Frame } from '../frame.ts';
import { towards } from '../maths/torus.ts';
import { length } from '../maths/vector.ts';
import type { Shape } from '../shape.ts';
import type { Vector } from '../state.ts';
import { hullOf, isHull, nameOf, pickupFor } from './shape-lookup.ts';

/** A power-up warns for this many ticks before it runs out. */
export const WARNING_TICKS = 120;
/** A striker ends its tick no further than this outside what it hit. */
export const REACH = 45;

export type MomentName =
  | 'shot'
  | 'enemyShot'
  | 'hit'
  | 'kill'
  | 'arrival'
  | 'deflection'
  | 'shipHit'
  | 'lastArmour'
  | 'wreck'
  | 'respawn'
  | 'jump'
  | 'pickup'
  | 'runningOut'
  | 'extraLife'
  | 'wave'
  | 'cleared'
  | 'gameOver';

export interface Moment extends Readonly<Vector> {
  readonly name: MomentName;
  readonly shape: Shape;
  /** Whether it is the player's doing or concern, and not something that goes on nearby. */
  readonly isOwn: boolean;
  /** The type of a pickup or a power-up. */
  readonly word?: string;
  /** Where a jump began. */
  readonly from?: Readonly<Vector>;
}

/** The player's own moments, and those others that are at a place worth noticing. */
export function momentsOf(
  frame: Frame,
  shapes: readonly Shape[],
  isNoticed: (place: Vector) => boolean,
): Moment[] {
  const tick = new Tick(frame, shapes);
  const moments = frame.events.flatMap((event) => tick.read(event));
  return [...moments.filter((moment) => moment.isOwn || isNoticed(moment)), ...tick.unannounced()];
}

class Tick {
  private readonly frame: Frame;
  private readonly shapes: readonly Shape[];
  private readonly ownHits: readonly GameEvent[];

  constructor(frame: Frame, shapes: readonly Shape[]) {
    this.frame = frame;
    this.shapes = shapes;
    this.ownHits = frame.events.filter(
      ({ by }) => by !== undefined && shapes[by]?.role === 'harmless',
    );
  }

  read(event: GameEvent): Moment[] {
    const shape = this.shapes[event.shape];
    const isShip = shape.kind === 'player';
    const here = (name: MomentName, isOwn = true): Moment => ({
      name,
      x: event.x,
      y: event.y,
      shape,
      isOwn,
    });
    switch (event.type) {
      case 'shot':
        return [here(isShip ? 'shot' : 'enemyShot', isShip)];
      case 'explosion':
        return [isShip ? here('wreck') : here('kill', this.isOwnKill(event))];
      case 'pickup':
        return [{ ...here('pickup'), word: nameOf(shape) }];
      case 'jump':
        return [{ ...this.atShip('jump'), from: { x: event.x, y: event.y } }];
      case 'arrival':
        if (!isShip) return [here('arrival', false)];
        return this.frame.events.some(({ type }) => type === 'jump') ? [] : [here('respawn')];
      case 'wave':
      case 'extraLife':
        return [this.atShip(event.type)];
      // A hit, or a type of event that a student has added.
      default: {
        if (isShip) return this.blowTo(shape);
        const striker = this.shapes[event.by ?? event.shape];
        const hit = here('hit', this.ownHits.includes(event));
        return striker?.kind === 'player' ? [hit, ...this.blowTo(striker)] : [hit];
      }
    }
  }

  /** The moments that the rules have no event for. */
  unannounced(): Moment[] {
    const { frame, shapes } = this;
    const moments: Moment[] = Object.entries(frame.ship?.powerUps ?? {})
      .filter(([, ticks]) => ticks === WARNING_TICKS)
      .map(([word]) => ({ ...this.atShip('runningOut'), shape: pickupFor(word, shapes), word }));
    // A swarm has no waves and no end, and its frame may lack rows.
    if (frame.mode === 'swarm') return moments;

    if (frame.tick === 1 && frame.wave > 0) moments.push(this.atShip('wave'), ...this.firstRocks());
    const lost = (kind: string): GameEvent | undefined =>
      frame.events.find(({ type, shape }) => type === 'explosion' && shapes[shape].kind === kind);
    const last = frame.lives === 0 ? lost('player') : lost('rock');
    if (!last) return moments;
    const end = { x: last.x, y: last.y, shape: shapes[last.shape], isOwn: true };
    if (frame.lives === 0) moments.push({ ...end, name: 'gameOver' });
    else if (!frame.shape.subarray(0, frame.count).some((id) => shapes[id].kind === 'rock'))
      moments.push({ ...end, name: 'cleared' });
    return moments;
  }

  /** A new game comes with its first wave in place. */
  private firstRocks(): Moment[] {
    const { shape, x, y, count } = this.frame;
    return Array.from(
      { length: count },
      (_, row): Moment => ({
        name: 'arrival',
        x: x[row],
        y: y[row],
        shape: this.shapes[shape[row]],
        isOwn: false,
      }),
    ).filter((moment) => moment.shape.kind === 'rock');
  }

  /** The ship was shot, or rammed something. If that wrecked it, the wreck says enough. */
  private blowTo(shape: Shape): Moment[] {
    const { ship, health } = this.frame;
    if (!ship) return [];
    if (!isHull(shape)) return [this.atShip('deflection', shape)];
    const hit = this.atShip('shipHit');
    return health[ship.row] === 1 ? [hit, this.atShip('lastArmour')] : [hit];
  }

  private isOwnKill(explosion: GameEvent): boolean {
    const reach = this.shapes[explosion.shape].radius + REACH;
    return this.ownHits.some(
      (hit) =>
        hit.shape === explosion.shape && length(towards(hit, explosion, this.frame.field)) < reach,
    );
  }

  private atShip(name: MomentName, shape = hullOf(this.shapes)): Moment {
    const { ship, x, y, field } = this.frame;
    if (!ship) return { name, x: field.width / 2, y: field.height / 2, shape, isOwn: true };
    return { name, x: x[ship.row], y: y[ship.row], shape, isOwn: true };
  }
}
