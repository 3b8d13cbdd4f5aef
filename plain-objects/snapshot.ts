/**
 * A snapshot keeps references to the entity objects. Only the fields that can change are copied,
 * into one typed array.
 */
import type { GameEvent } from '../shared/events.ts';
import { type Progress, progressOf } from '../shared/state.ts';
import type { Bullet, Pickup, Rock, Saucer, Ship } from './entities.ts';
import { population, type World } from './world.ts';

export interface Snapshot {
  readonly progress: Progress;
  readonly events: GameEvent[];
  readonly ship: Ship | null;
  readonly shipFields: Partial<Ship>;
  readonly rocks: Rock[];
  readonly bullets: Bullet[];
  readonly saucers: Saucer[];
  readonly pickups: Pickup[];
  readonly numbers: Float64Array;
}

/** The largest number of fields that a snapshot copies for one entity. */
const MOST_FIELDS = 6;

export function snapshot(world: World, spare?: Snapshot): Snapshot {
  const { ship, rocks, bullets, saucers, pickups, events } = world;
  const capacity = MOST_FIELDS * population(world);
  const numbers =
    spare && spare.numbers.length >= capacity ? spare.numbers : new Float64Array(capacity * 1.05);
  let at = 0;
  for (const rock of rocks) {
    numbers[at++] = rock.x;
    numbers[at++] = rock.y;
    numbers[at++] = rock.angle;
    numbers[at++] = rock.health;
  }
  for (const bullet of bullets) {
    numbers[at++] = bullet.x;
    numbers[at++] = bullet.y;
    numbers[at++] = bullet.health;
    numbers[at++] = bullet.lifetime;
    numbers[at++] = bullet.lastHit;
    numbers[at++] = bullet.priorHit;
  }
  for (const saucer of saucers) {
    numbers[at++] = saucer.x;
    numbers[at++] = saucer.y;
    numbers[at++] = saucer.vy;
    numbers[at++] = saucer.health;
    numbers[at++] = saucer.lifetime;
    numbers[at++] = saucer.gunCooldown;
  }
  for (const pickup of pickups) {
    numbers[at++] = pickup.x;
    numbers[at++] = pickup.y;
    numbers[at++] = pickup.lifetime;
  }
  return {
    progress: progressOf(world),
    events,
    ship,
    shipFields: { ...ship },
    rocks: rocks.slice(),
    bullets: bullets.slice(),
    saucers: saucers.slice(),
    pickups: pickups.slice(),
    numbers,
  };
}

export function restore(world: World, earlier: Snapshot): void {
  const { progress, events, ship, shipFields, rocks, bullets, saucers, pickups, numbers } = earlier;
  Object.assign(world, progress, { events });
  world.ship = ship && Object.assign(ship, shipFields);
  world.rocks = rocks.slice();
  world.bullets = bullets.slice();
  world.saucers = saucers.slice();
  world.pickups = pickups.slice();
  let at = 0;
  for (const rock of rocks) {
    rock.x = numbers[at++];
    rock.y = numbers[at++];
    rock.angle = numbers[at++];
    rock.health = numbers[at++];
  }
  for (const bullet of bullets) {
    bullet.x = numbers[at++];
    bullet.y = numbers[at++];
    bullet.health = numbers[at++];
    bullet.lifetime = numbers[at++];
    bullet.lastHit = numbers[at++];
    bullet.priorHit = numbers[at++];
  }
  for (const saucer of saucers) {
    saucer.x = numbers[at++];
    saucer.y = numbers[at++];
    saucer.vy = numbers[at++];
    saucer.health = numbers[at++];
    saucer.lifetime = numbers[at++];
    saucer.gunCooldown = numbers[at++];
  }
  for (const pickup of pickups) {
    pickup.x = numbers[at++];
    pickup.y = numbers[at++];
    pickup.lifetime = numbers[at++];
  }
}
