/** The same immutable records with no lens and no spread: each copy names every field of its kind. */
import type { Entity } from '../../../../records/entity.ts';
import type { World } from '../../../../records/world.ts';
import type { TimedEntries } from '../../harness/job.ts';
import { movingRecords } from '../builds/move.ts';

function moved({ id, location, velocity, angle, rotation }: Entity): Entity {
  const next = { x: location.x + velocity.x, y: location.y + velocity.y };
  return { id, location: next, velocity, angle: angle + rotation, rotation };
}

// biome-ignore format: fields in on one line, and fields out on the next
function move(world: World): World {
  return {
    ...world,
    players: world.players.map(({ kind, entity, health, thrusting, gunCooldown, jumpCooldown, grace, powerUps }) =>
      ({ kind, entity: moved(entity), health, thrusting, gunCooldown, jumpCooldown, grace, powerUps })),
    rocks: world.rocks.map(({ kind, entity, health, size, outline }) =>
      ({ kind, entity: moved(entity), health, size, outline })),
    bullets: world.bullets.map(({ kind, entity, health, lifetime, owner, lastHit, priorHit }) =>
      ({ kind, entity: moved(entity), health, lifetime, owner, lastHit, priorHit })),
    pickups: world.pickups.map(({ kind, entity, lifetime, pickupType }) =>
      ({ kind, entity: moved(entity), lifetime, pickupType })),
    saucers: world.saucers.map(({ kind, entity, health, lifetime, size, gunCooldown }) =>
      ({ kind, entity: moved(entity), health, lifetime, size, gunCooldown })),
  } as World; // So that a new field need not be named here. Only motion is compared.
}

export const entries: TimedEntries = { 'by-hand': ({ state }) => movingRecords(state, move) };
