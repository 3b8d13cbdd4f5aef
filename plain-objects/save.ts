/** To and from a State. A kind or a field that is added to the game is refused here, by name. */
import type { EntityState, KindName } from '../shared/kinds.ts';
import { entityOf, type State, stateOf } from '../shared/state.ts';
import { Bullet, Pickup, Rock, Saucer, Ship, type Thing, unknown } from './entities.ts';
import { emptyWorld, type World } from './world.ts';

export function load(state: State): World {
  const world = emptyWorld(state);
  for (const saved of state.entities) {
    const thing = add(world, saved);
    thing.vx = saved.velocity.x;
    thing.vy = saved.velocity.y;
    thing.angle = saved.angle;
    thing.rotation = saved.rotation;
    refuseLost(saved, savedOf(thing), saved.kind);
  }
  return world;
}

function add(world: World, saved: EntityState): Thing {
  const { id, location, velocity } = saved;
  const kind: string = saved.kind;
  switch (saved.kind) {
    case 'rock': {
      const rock = new Rock(id, location, velocity, saved.size, saved.outline);
      return pushed(world.rocks, rock, { health: saved.health });
    }
    case 'bullet': {
      const { health, lifetime, lastHit, priorHit } = saved;
      const bullet = new Bullet(id, location, velocity, saved.owner);
      return pushed(world.bullets, bullet, { health, lifetime, lastHit, priorHit });
    }
    case 'saucer': {
      const { health, lifetime, gunCooldown } = saved;
      const saucer = new Saucer(id, location, velocity, saved.size);
      return pushed(world.saucers, saucer, { health, lifetime, gunCooldown });
    }
    case 'pickup': {
      const pickup = new Pickup(id, location, velocity, saved.pickupType);
      return pushed(world.pickups, pickup, { lifetime: saved.lifetime });
    }
    case 'player': {
      const { health, thrusting, gunCooldown, jumpCooldown, grace, powerUps } = saved;
      const { shield, rapid, spread, pierce } = powerUps;
      const own = { health, thrusting, gunCooldown, jumpCooldown, grace, rapid, spread, pierce };
      world.ship = Object.assign(new Ship(id, location), own);
      world.ship.setShield(shield);
      return world.ship;
    }
    default:
      throw unknown(`the kind "${kind}"`);
  }
}

function pushed<T extends Thing>(list: T[], thing: T, fields: Partial<T>): T {
  list.push(Object.assign(thing, fields));
  return thing;
}

function refuseLost(given: object, kept: object, path: string): void {
  for (const [key, value] of Object.entries(given)) {
    if (!(key in kept)) throw unknown(`the field "${path}.${key}"`);
    if (typeof value === 'object') refuseLost(value, kept[key as keyof object], `${path}.${key}`);
  }
}

export function save(world: World): State {
  const { ship, rocks, bullets, saucers, pickups } = world;
  const things = [ship ?? [], rocks, bullets, saucers, pickups].flat();
  return stateOf(world, things.map(savedOf));
}

function savedOf(thing: Thing): EntityState {
  const { id, x, y, vx, vy, angle, rotation } = thing;
  const motion = { id, location: { x, y }, velocity: { x: vx, y: vy }, angle, rotation };
  return entityOf(motion, ownOf(thing));
}

function ownOf(thing: Thing): { kind: KindName; [field: string]: unknown } {
  const { id, x, y, vx, vy, angle, rotation, shape, ...own } = thing;
  if (!(thing instanceof Ship)) return { kind: shape.kind, ...own };
  const { shield, rapid, spread, pierce, ...rest } = own as Partial<Ship>;
  return { kind: shape.kind, ...rest, powerUps: { shield, rapid, spread, pierce } };
}
