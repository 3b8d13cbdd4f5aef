/**
 * Converts between a world and a State. If the State has a kind or a field that this game does not
 * support, loading throws an error that names it.
 */
import type { EntityState, KindName } from '../shared/kinds.ts';
import { entityOf, type State, stateOf } from '../shared/state.ts';
import { Bullet, type Entity, Pickup, Rock, Saucer, Ship, unsupported } from './entities.ts';
import { emptyWorld, type World } from './world.ts';

export function load(state: State): World {
  const world = emptyWorld(state);
  for (const saved of state.entities) {
    const entity = add(world, saved);
    entity.vx = saved.velocity.x;
    entity.vy = saved.velocity.y;
    entity.angle = saved.angle;
    entity.rotation = saved.rotation;
    checkNoFieldIsLost(saved, savedOf(entity), saved.kind);
  }
  return world;
}

function add(world: World, saved: EntityState): Entity {
  const { id, location, velocity } = saved;
  const kind: string = saved.kind;
  switch (saved.kind) {
    case 'rock': {
      const rock = new Rock(id, location, velocity, saved.size, saved.outline);
      return addTo(world.rocks, rock, { health: saved.health });
    }
    case 'bullet': {
      const { health, lifetime, lastHit, priorHit } = saved;
      const bullet = new Bullet(id, location, velocity, saved.owner);
      return addTo(world.bullets, bullet, { health, lifetime, lastHit, priorHit });
    }
    case 'saucer': {
      const { health, lifetime, gunCooldown } = saved;
      const saucer = new Saucer(id, location, velocity, saved.size);
      return addTo(world.saucers, saucer, { health, lifetime, gunCooldown });
    }
    case 'pickup': {
      const pickup = new Pickup(id, location, velocity, saved.pickupType);
      return addTo(world.pickups, pickup, { lifetime: saved.lifetime });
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
      throw unsupported(`the kind "${kind}"`);
  }
}

function addTo<T extends Entity>(list: T[], entity: T, fields: Partial<T>): T {
  list.push(Object.assign(entity, fields));
  return entity;
}

function checkNoFieldIsLost(given: object, kept: object, path: string): void {
  for (const [key, value] of Object.entries(given)) {
    if (!(key in kept)) throw unsupported(`the field "${path}.${key}"`);
    if (typeof value === 'object')
      checkNoFieldIsLost(value, kept[key as keyof object], `${path}.${key}`);
  }
}

export function save(world: World): State {
  const { ship, rocks, bullets, saucers, pickups } = world;
  const entities = [ship ?? [], rocks, bullets, saucers, pickups].flat();
  return stateOf(world, entities.map(savedOf));
}

function savedOf(entity: Entity): EntityState {
  const { id, x, y, vx, vy, angle, rotation } = entity;
  const motion = { id, location: { x, y }, velocity: { x: vx, y: vy }, angle, rotation };
  return entityOf(motion, kindFieldsOf(entity));
}

function kindFieldsOf(entity: Entity): { kind: KindName; [field: string]: unknown } {
  const { id, x, y, vx, vy, angle, rotation, shape, ...own } = entity;
  if (!(entity instanceof Ship)) return { kind: shape.kind, ...own };
  const { shield, rapid, spread, pierce, ...rest } = own as Partial<Ship>;
  return { kind: shape.kind, ...rest, powerUps: { shield, rapid, spread, pierce } };
}
