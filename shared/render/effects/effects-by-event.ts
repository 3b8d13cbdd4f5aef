/** Which effects each moment makes. An effect takes its colour from the moment's shape, unless given one. */
import { PALETTE } from '../../../assets/palette.ts';
import type { Moment, MomentName } from '../feedback-events.ts';
import type { Effect } from './animations.ts';

export type Part = Pick<Effect, 'look'> &
  Partial<Pick<Effect, 'colour' | 'size' | 'words' | 'delay'>>;

interface Facts {
  readonly wave: number;
  /** What a kill scored. */
  readonly points: number;
}

const { bullet, damage, flame, repair, saucer: danger, ship, star } = PALETTE;

export const RECIPES: Readonly<Record<MomentName, (moment: Moment, facts: Facts) => Part[]>> = {
  shot: () => [{ look: 'muzzle', colour: bullet }],
  enemyShot: ({ shape }) => [{ look: 'sparks', size: shape.radius + 14 }],
  hit: () => [{ look: 'blaze' }, { look: 'sparks', size: 58, colour: bullet }],
  kill,
  arrival: () => [{ look: 'entrance' }],
  deflection: () => [{ look: 'pulse', size: 56 }],
  shipHit: () => [
    { look: 'blaze' },
    { look: 'sparks', size: 90, colour: damage },
    { look: 'pulse', size: 48, colour: danger },
    { look: 'flash', size: 70, colour: danger },
    { look: 'shake', size: 8 },
  ],
  lastArmour: () => [{ look: 'label', words: 'last armour', colour: danger }],
  wreck: () => [
    { look: 'wreckage', size: 64 },
    { look: 'embers', size: 230, colour: flame },
    { look: 'shockwave', size: 150, colour: flame },
    { look: 'sweep', size: 380, colour: danger, delay: 4 },
    { look: 'flash', size: 130, colour: danger },
    { look: 'shake', size: 14 },
  ],
  respawn: () => [{ look: 'beacon', size: 150 }],
  jump: () => [{ look: 'leap' }, { look: 'beacon', size: 130 }],
  pickup: ({ word }) => [
    { look: 'pulse', size: 48 },
    { look: 'label', words: word },
  ],
  runningOut: ({ word }) => [{ look: 'label', words: `${word} ending` }],
  extraLife: () => [
    { look: 'label', words: 'extra ship', colour: repair },
    { look: 'pulse', size: 48, colour: repair },
    { look: 'sweep', size: 240, colour: repair },
    { look: 'sweep', size: 170, colour: repair, delay: 8 },
  ],
  wave: (_, { wave }) => [{ look: 'title', words: `wave ${wave}` }],
  cleared: (_, { wave }) => [
    { look: 'sweep', size: 1100, colour: repair },
    { look: 'warp', colour: star, delay: 12 },
    { look: 'title', words: `wave ${wave} clear`, colour: repair, delay: 14 },
  ],
  gameOver: () => [
    { look: 'sweep', size: 1100, colour: ship, delay: 10 },
    { look: 'title', words: 'game over', colour: danger, delay: 20 },
  ],
};

/** What others destroy only breaks. The player's kills also shake, and score. */
function kill({ shape: { radius }, isOwn }: Moment, { points }: Facts): Part[] {
  const parts: Part[] = [
    { look: 'pieces', size: 34 + 0.5 * radius },
    { look: 'shockwave', size: 34 + 2 * radius },
  ];
  if (!isOwn) return parts;
  parts.push(
    { look: 'sparks', size: 64 + 2 * radius, colour: flame },
    { look: 'shake', size: Math.min(8, radius / 9) },
  );
  if (points > 0) parts.push({ look: 'points', words: String(points), colour: bullet });
  return parts;
}
