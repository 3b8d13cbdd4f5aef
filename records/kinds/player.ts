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

/** Returns the lens for the ticks that remain of one power-up. The value is 0 when it is off. */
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
  // Lenses are ordinary values, so one array can list every timer, including the nested ones.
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
