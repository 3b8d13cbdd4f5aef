/**
 * Turns game events into _feedback events_, which say what happened from the player's point of
 * view. For example, the game event "hit" may mean that the player's bullet hit a rock, or that the
 * shield blocked a shot. The effects, the sound and the status bar all use feedback events.
 */
import type { GameEvent } from '../events.ts';
import type { Frame } from '../frame.ts';
import { towards } from '../maths/torus.ts';
import { length } from '../maths/vector.ts';
import type { Shape } from '../shape.ts';
import type { Vector } from '../state.ts';
import { isShipShape, pickupFor, pickupTypeOf, shipShapeOf } from './shape-lookup.ts';

/** The player is warned this many ticks before a power-up runs out. */
export const WARNING_TICKS = 120;
/** A "hit" event can be up to this many field units outside the entity that was hit. */
export const HIT_DISTANCE = 45;

export type FeedbackEventName =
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

export interface FeedbackEvent extends Readonly<Vector> {
  readonly name: FeedbackEventName;
  readonly shape: Shape;
  /** True if the player caused the event or is affected by it. */
  readonly isOwn: boolean;
  /** The type of pickup or power-up that the event is about, such as "shield". */
  readonly word?: string;
  /** For a hyperspace jump, where the ship was before the jump. */
  readonly from?: Readonly<Vector>;
}

/**
 * Returns the feedback events for the tick that `frame` shows. An event that does not involve the
 * player is included only if `isNoticed` returns true for its location.
 */
export function feedbackEventsOf(
  frame: Frame,
  shapes: readonly Shape[],
  isNoticed: (place: Vector) => boolean,
): FeedbackEvent[] {
  // Only the shapes of the player's ship, shield and bullets have the role "harmless".
  const ownHits = frame.events.filter(
    ({ by }) => by !== undefined && shapes[by]?.role === 'harmless',
  );
  const tick = { frame, shapes, ownHits };
  const events = frame.events.flatMap((event) => fromGameEvent(tick, event));
  return [...events.filter((event) => event.isOwn || isNoticed(event)), ...fromGameState(tick)];
}

interface Tick {
  readonly frame: Frame;
  readonly shapes: readonly Shape[];
  /** The game events in which the player's ship or bullet hit something. */
  readonly ownHits: readonly GameEvent[];
}

function fromGameEvent(tick: Tick, event: GameEvent): FeedbackEvent[] {
  const { x, y } = event;
  const shape = tick.shapes[event.shape];
  const isShip = shape.kind === 'player';
  const here = (name: FeedbackEventName, isOwn = true): FeedbackEvent => ({
    name,
    x,
    y,
    shape,
    isOwn,
  });
  switch (event.type) {
    case 'shot':
      return [here(isShip ? 'shot' : 'enemyShot', isShip)];
    case 'explosion':
      return [isShip ? here('wreck') : here('kill', isOwnKill(tick, event))];
    case 'pickup':
      return [{ ...here('pickup'), word: pickupTypeOf(shape) }];
    case 'jump':
      return [{ ...atShip(tick, 'jump'), from: { x, y } }];
    case 'arrival':
      if (!isShip) return [here('arrival', false)];
      return tick.frame.events.some(({ type }) => type === 'jump') ? [] : [here('respawn')];
    case 'wave':
    case 'extraLife':
      return [atShip(tick, event.type)];
    // This handles "hit" events, and any new event type that a student has added.
    default: {
      if (isShip) return shipCollision(tick, shape);
      const attacker = tick.shapes[event.by ?? event.shape];
      const hit = here('hit', tick.ownHits.includes(event));
      return attacker?.kind === 'player' ? [hit, ...shipCollision(tick, attacker)] : [hit];
    }
  }
}

/** Detects what the rules do not report as events, such as the end of a wave or of the game. */
function fromGameState(tick: Tick): FeedbackEvent[] {
  const { frame, shapes } = tick;
  const events: FeedbackEvent[] = Object.entries(frame.ship?.powerUps ?? {})
    .filter(([, ticks]) => ticks === WARNING_TICKS)
    .map(([word]) => ({ ...atShip(tick, 'runningOut', pickupFor(word, shapes)), word }));
  // A swarm has no waves and never ends. Its frame may also leave out the entities that are off
  // screen, so the tests below would not work.
  if (frame.mode === 'swarm') return events;

  if (frame.tick === 1 && frame.wave > 0) events.push(atShip(tick, 'wave'), ...firstRocks(tick));
  const explosionOf = (kind: string): GameEvent | undefined =>
    frame.events.find(({ type, shape }) => type === 'explosion' && shapes[shape].kind === kind);
  const last = explosionOf(frame.lives === 0 ? 'player' : 'rock');
  if (!last) return events;
  const end = { x: last.x, y: last.y, shape: shapes[last.shape], isOwn: true };
  if (frame.lives === 0) events.push({ ...end, name: 'gameOver' });
  else if (!frame.shape.subarray(0, frame.count).some((id) => shapes[id].kind === 'rock'))
    events.push({ ...end, name: 'cleared' });
  return events;
}

/** The rules report "arrival" events only for later waves, so create them for the first rocks. */
function firstRocks({ frame, shapes }: Tick): FeedbackEvent[] {
  return [...frame.shape.subarray(0, frame.count)].flatMap((id, row) =>
    shapes[id].kind === 'rock'
      ? { name: 'arrival', x: frame.x[row], y: frame.y[row], shape: shapes[id], isOwn: false }
      : [],
  );
}

/**
 * Returns the events for a ship that was shot or crashed. There are none if it was destroyed,
 * because a "wreck" event reports that.
 */
function shipCollision(tick: Tick, shape: Shape): FeedbackEvent[] {
  const { ship, health } = tick.frame;
  if (!ship) return [];
  if (!isShipShape(shape)) return [atShip(tick, 'deflection', shape)];
  const hit = atShip(tick, 'shipHit');
  return health[ship.row] === 1 ? [hit, atShip(tick, 'lastArmour')] : [hit];
}

function isOwnKill({ frame, shapes, ownHits }: Tick, explosion: GameEvent): boolean {
  const reach = shapes[explosion.shape].radius + HIT_DISTANCE;
  return ownHits.some(
    (hit) => hit.shape === explosion.shape && length(towards(hit, explosion, frame.field)) < reach,
  );
}

/** Creates an event at the ship, or at the centre of the field if there is no ship. */
function atShip(
  { frame, shapes }: Tick,
  name: FeedbackEventName,
  shape = shipShapeOf(shapes),
): FeedbackEvent {
  const { ship, x, y, field } = frame;
  if (!ship) return { name, x: field.width / 2, y: field.height / 2, shape, isOwn: true };
  return { name, x: x[ship.row], y: y[ship.row], shape, isOwn: true };
}
