/**
 * Turns a tick's game events into feedback events, which say what happened from the player's point
 * of view. For example, the game event "hit" may mean that the player's bullet hit a rock, or that
 * the shield blocked a shot. The visual effects, the sound and the HUD all use feedback events.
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
/** A hit is reported at most this many field units outside the radius of the entity that was hit. */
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
  /** For an event about a pickup or a power-up, its type, such as "shield". */
  readonly word?: string;
  /** For a hyperspace jump, the location that the ship left. */
  readonly from?: Readonly<Vector>;
}

/**
 * Returns the feedback events of the tick that produced `frame`. An event that does not involve the
 * player is included only if `isNoticed` returns true for its location.
 */
export function feedbackEventsOf(
  frame: Frame,
  shapes: readonly Shape[],
  isNoticed: (place: Vector) => boolean,
): FeedbackEvent[] {
  // Only the player's ship, shield and bullets have the role "harmless".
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
    // This handles "hit", and any new type of event that a student's code has added.
    default: {
      if (isShip) return shipCollision(tick, shape);
      const attacker = tick.shapes[event.by ?? event.shape];
      const hit = here('hit', tick.ownHits.includes(event));
      return attacker?.kind === 'player' ? [hit, ...shipCollision(tick, attacker)] : [hit];
    }
  }
}

/** Returns the feedback events that have no game event, such as the end of a wave or of the game. */
function fromGameState(tick: Tick): FeedbackEvent[] {
  const { frame, shapes } = tick;
  const events: FeedbackEvent[] = Object.entries(frame.ship?.powerUps ?? {})
    .filter(([, ticks]) => ticks === WARNING_TICKS)
    .map(([word]) => ({ ...atShip(tick, 'runningOut', pickupFor(word, shapes)), word }));
  // The rest applies only to a classic game. A swarm has no waves and never ends, and its Frame may
  // leave out the entities that are off screen.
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

/** Returns an "arrival" for each rock of a new game, because the rules report none for the first wave. */
function firstRocks({ frame, shapes }: Tick): FeedbackEvent[] {
  return [...frame.shape.subarray(0, frame.count)].flatMap((id, row) =>
    shapes[id].kind === 'rock'
      ? { name: 'arrival', x: frame.x[row], y: frame.y[row], shape: shapes[id], isOwn: false }
      : [],
  );
}

/**
 * Returns the feedback events for a ship that was shot or that rammed something. It returns none if
 * the ship was destroyed, because the "wreck" event covers that.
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

/** Returns a feedback event at the ship's location, or at the field's centre if there is no ship. */
function atShip(
  { frame, shapes }: Tick,
  name: FeedbackEventName,
  shape = shipShapeOf(shapes),
): FeedbackEvent {
  const { ship, x, y, field } = frame;
  if (!ship) return { name, x: field.width / 2, y: field.height / 2, shape, isOwn: true };
  return { name, x: x[ship.row], y: y[ship.row], shape, isOwn: true };
}
