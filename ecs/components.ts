/**
 * Defines every component. A component has one array, or column, for each field. An `eid` is an
 * index into the columns, so an entity's x position is `Location.x[eid]`.
 *
 * bitECS only tracks which entities have which components, and never clears the columns. It reuses
 * the eids of removed entities, so `Location.x[eid]` may hold an old value if the entity has no
 * Location.
 */
import { KIND_NAMES, type KindName, type PowerUp } from '../shared/kinds.ts';

export type Component<Column extends string = string> = Record<Column, Float64Array>;

/** Creates a component with the given columns. A component with none is called a tag. */
function component<Column extends string = never>(...columns: Column[]): Component<Column> {
  const entries = columns.map((column) => [column, new Float64Array(0)]);
  return Object.fromEntries(entries);
}

/** Each world needs its own columns, because different worlds use the same eids. */
export function createComponents() {
  return {
    /** The game id, which is never reused. */
    Serial: component('id'),
    Location: component('x', 'y'),
    Velocity: component('x', 'y'),
    /** `rotation` is how much `angle` changes in each tick, in radians. */
    Spin: component('angle', 'rotation'),
    /** `shape` is an index into SHAPES. `radius` is the largest that the entity can have. */
    Hull: component('shape', 'radius'),
    Health: component('points'),
    /** A bullet or the ship can hit this entity. `bounty` is the score for destroying it. */
    Target: component('bounty'),
    Lifetime: component('ticks'),

    /** The player controls this entity. Normally it is the ship. */
    Pilot: component('thrusting', 'jumpCooldown'),
    /** A gun can shoot when `cooldown` is 0. Each shot resets `cooldown` to `reload`. */
    Gun: component('cooldown', 'reload'),
    /** The entity's Gun aims at the ship, instead of shooting in a random direction. */
    Aim: component(),
    /** The entity zigzags. `climb` is its vertical speed when it goes up or down. */
    Patrol: component('climb'),
    /** The player's side and the saucers' side. Entities on the same side do not collide. */
    Friend: component(),
    Foe: component(),

    // Effects, which the `age` system removes when their `ticks` reach 0. An entity with Grace
    // collides with nothing.
    Grace: component('ticks'),
    Shield: component('ticks'),
    Rapid: component('ticks'),
    Spread: component('ticks'),
    Pierce: component('ticks'),

    // Each kind has a component of the same name. `kindTags` makes a tag for each, such as Player,
    // and the lines after it replace those that need fields. A column holds only numbers, so a size
    // or type is an index into a list such as ROCK_SIZES.
    ...kindTags(),
    Rock: component('size', 'outline'),
    Saucer: component('size'),
    /** The game ids of the last two targets that the bullet hit, or 0. */
    Bullet: component('lastHit', 'priorHit'),
    Pickup: component('type'),
  };
}

export type Components = ReturnType<typeof createComponents>;

export type Effect = Component<'ticks'>;

export function powerUps({ Shield, Rapid, Spread, Pierce }: Components): Record<PowerUp, Effect> {
  return { shield: Shield, rapid: Rapid, spread: Spread, pierce: Pierce };
}

/** Returns 'Rock' for 'rock'. */
export function componentName(kind: KindName): Capitalize<KindName> {
  return (kind[0].toUpperCase() + kind.slice(1)) as Capitalize<KindName>;
}

function kindTags(): Record<Capitalize<KindName>, Component<never>> {
  const tags = KIND_NAMES.map((kind) => [componentName(kind), component()]);
  return Object.fromEntries(tags);
}

/** Grows the columns to hold `eid`, because a typed array silently ignores a write past its end. */
export function makeRoom(components: Components, eid: number): void {
  if (eid < components.Serial.id.length) return;
  lengthen(components, Math.ceil(eid * 1.25) + 64);
}

/**
 * Replaces each typed array that is too short with a longer copy. Plain arrays grow by themselves.
 */
export function lengthen(components: object, capacity: number): void {
  for (const columns of Object.values(components) as Component[]) {
    for (const [name, column] of Object.entries(columns)) {
      // A numeric key is an eid, as in `Trail[eid]`. Its array holds one entity's data.
      if (/^\d/.test(name) || !ArrayBuffer.isView(column) || column.length >= capacity) continue;
      columns[name] = new (column.constructor as Float64ArrayConstructor)(capacity);
      columns[name].set(column);
    }
  }
}
