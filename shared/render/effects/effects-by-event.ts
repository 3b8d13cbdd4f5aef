/**
 * Lists the effects to start for each feedback event. An effect with no `colour` gets the colour of
 * the event's `shape`.
 */
import { PALETTE } from '../../../assets/palette.ts';
import type { FeedbackEvent, FeedbackEventName } from '../feedback-events.ts';
import type { Effect } from './animations.ts';

export type EffectRequest = Pick<Effect, 'type'> &
  Partial<Pick<Effect, 'colour' | 'size' | 'words' | 'delay'>>;

interface EventDetails {
  readonly wave: number;
  /** The points that the player scored. This is 0 unless the event is a "kill". */
  readonly points: number;
}

type ChooseEffects = (event: FeedbackEvent, details: EventDetails) => EffectRequest[];

const { bullet, damage, flame, repair, saucer: danger, ship, star } = PALETTE;

export const EFFECTS_BY_EVENT: Readonly<Record<FeedbackEventName, ChooseEffects>> = {
  shot: () => [{ type: 'muzzle', colour: bullet }],
  enemyShot: ({ shape }) => [{ type: 'sparks', size: shape.radius + 14 }],
  hit: () => [{ type: 'highlight' }, { type: 'sparks', size: 58, colour: bullet }],
  kill,
  arrival: () => [{ type: 'entrance' }],
  deflection: () => [{ type: 'pulse', size: 56 }],
  shipHit: () => [
    { type: 'highlight' },
    { type: 'sparks', size: 90, colour: damage },
    { type: 'pulse', size: 48, colour: danger },
    { type: 'flash', size: 70, colour: danger },
    { type: 'shake', size: 8 },
  ],
  lastArmour: () => [{ type: 'label', words: 'last armour', colour: danger }],
  wreck: () => [
    { type: 'wreckage', size: 64 },
    { type: 'embers', size: 230, colour: flame },
    { type: 'shockwave', size: 150, colour: flame },
    { type: 'sweep', size: 380, colour: danger, delay: 4 },
    { type: 'flash', size: 130, colour: danger },
    { type: 'shake', size: 14 },
  ],
  respawn: () => [{ type: 'beacon', size: 150 }],
  jump: () => [{ type: 'jumpStreak' }, { type: 'beacon', size: 130 }],
  pickup: ({ word }) => [
    { type: 'pulse', size: 48 },
    { type: 'label', words: word },
  ],
  runningOut: ({ word }) => [{ type: 'label', words: `${word} ending` }],
  extraLife: () => [
    { type: 'label', words: 'extra ship', colour: repair },
    { type: 'pulse', size: 48, colour: repair },
    { type: 'sweep', size: 240, colour: repair },
    { type: 'sweep', size: 170, colour: repair, delay: 8 },
  ],
  wave: (_, { wave }) => [{ type: 'title', words: `wave ${wave}` }],
  cleared: (_, { wave }) => [
    { type: 'sweep', size: 1100, colour: repair },
    { type: 'warp', colour: star, delay: 12 },
    { type: 'title', words: `wave ${wave} clear`, colour: repair, delay: 14 },
  ],
  gameOver: () => [
    { type: 'sweep', size: 1100, colour: ship, delay: 10 },
    { type: 'title', words: 'game over', colour: danger, delay: 20 },
  ],
};

/**
 * A destroyed entity always breaks into pieces. If the player destroyed it, sparks also fly, the
 * screen shakes, and the points appear.
 */
function kill(
  { shape: { radius }, isOwn }: FeedbackEvent,
  { points }: EventDetails,
): EffectRequest[] {
  const requests: EffectRequest[] = [
    { type: 'pieces', size: 34 + 0.5 * radius },
    { type: 'shockwave', size: 34 + 2 * radius },
  ];
  if (!isOwn) return requests;
  requests.push(
    { type: 'sparks', size: 64 + 2 * radius, colour: flame },
    { type: 'shake', size: Math.min(8, radius / 9) },
  );
  if (points > 0) requests.push({ type: 'points', words: String(points), colour: bullet });
  return requests;
}
