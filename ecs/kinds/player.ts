import { addComponent, type EntityId, hasComponent } from 'bitecs';
import { type Own, POWER_UPS } from '../../shared/kinds.ts';
import { centre } from '../../shared/maths/torus.ts';
import { SHIP_SHAPE } from '../../shared/shapes.ts';
import { GUN, SHIP } from '../../shared/tuning.ts';
import { powerUps } from '../components.ts';
import { attach, attachHull, spawn } from '../edit.ts';
import { cooldownOf, healthOf, ticksLeft } from '../read.ts';
import type { World } from '../world.ts';

export function newPlayer(world: World, id: number): EntityId {
  const eid = spawn(world, { id, location: centre(world.field), angle: SHIP.startAngle });
  loadPlayer(world, eid, {
    kind: 'player',
    health: SHIP.armour,
    thrusting: false,
    gunCooldown: 0,
    jumpCooldown: 0,
    grace: SHIP.respawnGrace,
    powerUps: { shield: 0, rapid: 0, spread: 0, pierce: 0 },
  });
  return eid;
}

export function loadPlayer(world: World, eid: EntityId, player: Own<'player'>): void {
  const { Player, Pilot, Health, Gun, Target, Friend, Grace } = world.components;
  attach(world, eid, Player, player);
  attach(world, eid, Pilot, { ...player, thrusting: Number(player.thrusting) });
  attach(world, eid, Health, { points: player.health });
  attach(world, eid, Gun, { cooldown: player.gunCooldown, reload: GUN.cooldown });
  attach(world, eid, Target, { bounty: 0 });
  attachHull(world, eid, SHIP_SHAPE);
  addComponent(world, eid, Friend);
  if (player.grace > 0) attach(world, eid, Grace, { ticks: player.grace });
  for (const type of POWER_UPS) {
    const ticks = player.powerUps[type];
    if (ticks > 0) attach(world, eid, powerUps(world.components)[type], { ticks });
  }
}

export function savePlayer(world: World, eid: EntityId): Own<'player'> {
  const { Pilot, Grace, Shield, Rapid, Spread, Pierce } = world.components;
  const isPiloted = hasComponent(world, eid, Pilot);
  return {
    kind: 'player',
    health: healthOf(world, eid),
    thrusting: isPiloted && Pilot.thrusting[eid] === 1,
    gunCooldown: cooldownOf(world, eid),
    jumpCooldown: isPiloted ? Pilot.jumpCooldown[eid] : 0,
    grace: ticksLeft(world, eid, Grace),
    powerUps: {
      shield: ticksLeft(world, eid, Shield),
      rapid: ticksLeft(world, eid, Rapid),
      spread: ticksLeft(world, eid, Spread),
      pierce: ticksLeft(world, eid, Pierce),
    },
  };
}
