import { type Own, POWER_UPS, type PowerUp } from '../../shared/kinds.ts';
import { centre } from '../../shared/maths/torus.ts';
import { BUBBLE_SHAPE, SHIP_SHAPE } from '../../shared/shapes.ts';
import type { Progress } from '../../shared/state.ts';
import { SHIP } from '../../shared/tuning.ts';
import type { Entity, HasGun, IsTarget, Kind } from '../entity.ts';
import { compose, field, type Lens } from '../lens.ts';

type PowerUps = Readonly<Record<PowerUp, number>>;

export interface Player extends Own<'player'> {
  readonly entity: Entity;
  readonly powerUps: PowerUps;
}

const powerUps: Lens<Player, PowerUps> = field('powerUps');

/**
 * Returns a lens (a getter and setter pair) for one power-up's timer. The timer holds how many more
 * ticks the power-up lasts, or 0 if the power-up is off.
 */
export function powerUp(type: PowerUp): Lens<Player, number> {
  return compose(powerUps, field(type));
}

export const Player: Kind<Player> & IsTarget<Player> & HasGun<Player> = {
  tag: 'player',
  entity: field('entity'),
  health: field('health'),
  gunCooldown: field('gunCooldown'),
  grace: field('grace'),
  shield: powerUp('shield'),
  // A lens is an ordinary value, so this array can hold a lens for each of the ship's timers. That
  // includes the timers nested inside `powerUps`.
  timers: [field('gunCooldown'), field('jumpCooldown'), field('grace'), ...POWER_UPS.map(powerUp)],
  side: () => 'player',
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
