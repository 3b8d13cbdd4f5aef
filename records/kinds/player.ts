import { type Own, POWER_UPS, type PowerUp } from '../../shared/kinds.ts';
import { centre } from '../../shared/maths/torus.ts';
import { BUBBLE_SHAPE, SHIP_SHAPE } from '../../shared/shapes.ts';
import type { Progress } from '../../shared/state.ts';
import { SHIP } from '../../shared/tuning.ts';
import type {
  HasBounty,
  HasGrace,
  HasShape,
  HasShield,
  HasSide,
  HasTag,
  HasTimers,
} from '../capabilities.ts';
import type { Entity, HasEntity, HasGun, HasHealth } from '../entity.ts';
import { compose, field, type Lens } from '../lens.ts';

/** The number of ticks that each power-up still lasts. It is 0 if the power-up is off. */
type PowerUps = Readonly<Record<PowerUp, number>>;

export interface Player extends Own<'player'> {
  readonly kind: 'player';
  readonly entity: Entity;
  readonly health: number;
  readonly thrusting: boolean;
  readonly gunCooldown: number;
  readonly jumpCooldown: number;
  readonly grace: number;
  readonly powerUps: PowerUps;
}

const powerUps: Lens<Player, PowerUps> = field('powerUps');

/** Returns the lens for one power-up's timer. */
export function powerUp(type: PowerUp): Lens<Player, number> {
  return compose(powerUps, field(type));
}

export const Player: HasEntity<Player> &
  HasHealth<Player> &
  HasGun<Player> &
  HasGrace<Player> &
  HasShield<Player> &
  HasTimers<Player> &
  HasSide<Player> &
  HasBounty<Player> &
  HasShape<Player> &
  HasTag<Player> = {
  tag: 'player',
  entity: { get: (player) => player.entity, set: (player, entity) => ({ ...player, entity }) },
  health: field('health'),
  gunCooldown: field('gunCooldown'),
  grace: field('grace'),
  shield: powerUp('shield'),
  // A lens is a value, so one array can list every timer, even those inside `powerUps`.
  timers: [field('gunCooldown'), field('jumpCooldown'), field('grace'), ...POWER_UPS.map(powerUp)],
  side: () => 'player',
  // The ship is worth no points, but it needs a bounty so that bullets can hit it.
  bounty: () => 0,
  shape: (player) => (player.powerUps.shield > 0 ? BUBBLE_SHAPE : SHIP_SHAPE),
};

export function newPlayer(game: Progress, id: number): Player {
  const location = centre(game.field);
  return {
    kind: 'player',
    entity: { id, location, velocity: { x: 0, y: 0 }, angle: SHIP.startAngle, rotation: 0 },
    health: SHIP.armour,
    thrusting: false,
    gunCooldown: 0,
    jumpCooldown: 0,
    grace: SHIP.respawnGrace,
    powerUps: { shield: 0, rapid: 0, spread: 0, pierce: 0 },
  };
}
