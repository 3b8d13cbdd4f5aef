/** Finds what touched what. `collide` and `collect` decide what comes of it. */
import { type Contact, contactOrder } from '../../shared/contact.ts';
import { Grid, reachOf } from '../../shared/grid.ts';
import { type Body, impactTime, MISS } from '../../shared/maths/impact.ts';
import type { Kind } from '../entity.ts';
import { Bullet } from '../kinds/bullet.ts';
import { Player } from '../kinds/player.ts';
import { Rock } from '../kinds/rock.ts';
import { Saucer } from '../kinds/saucer.ts';
import type { World } from '../world.ts';

export type Striker = Bullet | Player;
export type Target = Rock | Saucer | Player;

/** Scratch memory: emptied before each use, and reachable from no world. */
const grid = new Grid();

/** Every striker and target that touched in this tick and are not on the same side, in order. */
export function findContacts(world: World): Contact<Striker, Target>[] {
  const strikers: readonly Striker[] = [...world.bullets, ...world.players];
  const bodies = [
    ...world.bullets.map((bullet) => bodyOf(Bullet, bullet)),
    ...world.players.map((player) => bodyOf(Player, player)),
  ];
  grid.reset(world.field, bodies.length);
  bodies.forEach(({ shape, x, y, vx, vy }, index) => {
    grid.insert(index, x, y, reachOf(shape.radius, vx, vy));
  });

  const contacts: Contact<Striker, Target>[] = [];
  function search<T extends Target>(kind: Kind<T>, targets: readonly T[]): void {
    for (let index = 0; index < targets.length; index++) {
      const target = targets[index];
      const { id, location, velocity } = kind.entity.get(target);
      const reach = reachOf(kind.shape(target).radius, velocity.x, velocity.y);
      const count = grid.near(location.x, location.y, reach);
      for (let i = 0; i < count; i++) {
        const striker = strikers[grid.found[i]];
        if (sideOf(striker) === sideOf(target)) continue;
        const time = impactTime(bodies[grid.found[i]], bodyOf(kind, target), world.field);
        if (time === MISS) continue;
        contacts.push({ striker, target, time, strikerId: striker.entity.id, targetId: id });
      }
    }
  }
  search(Rock, world.rocks);
  search(Saucer, world.saucers);
  search(Player, world.players);
  return contacts.sort(contactOrder);
}

export function sideOf(thing: Striker | Target): string {
  return thing.kind === 'bullet' ? thing.owner : thing.kind;
}

export function bodyOf<T>(kind: Kind<T>, thing: T): Body {
  const { location, velocity, angle } = kind.entity.get(thing);
  const shape = kind.shape(thing);
  return { shape, x: location.x, y: location.y, vx: velocity.x, vy: velocity.y, angle };
}
