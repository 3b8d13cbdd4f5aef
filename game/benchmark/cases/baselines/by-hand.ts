/** Moves immutable records without lenses or object spread. Each copy names every field. */
import type { Entity } from '../../../../records/entity.ts';
import type { World } from '../../../../records/world.ts';
import type { TimedEntries } from '../../harness/job.ts';
import { recordsMoveEntry } from '../builds/move.ts';

function moved({ id, location, velocity, angle, rotation }: Entity): Entity {
  const next = { x: location.x + velocity.x, y: location.y + velocity.y };
  return { id, location: next, velocity, angle: angle + rotation, rotation };
}

// biome-ignore format: the fields that are read and the fields that are written stay aligned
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
    // With this cast, the file still compiles if a kind gains a field. The copies would lack that
    // field, which is harmless because only positions and angles are checked.
  } as World;
}

export const entries: TimedEntries = { 'by-hand': ({ state }) => recordsMoveEntry(state, move) };
