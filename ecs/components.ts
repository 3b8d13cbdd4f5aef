/**
 * Defines every component of the ECS build. A component is a group of arrays, called columns, with
 * one column for each field. An entity id (`eid`) is an index into the columns, so an entity's x
 * position is `Location.x[eid]`.
 *
 * bitECS only tracks which entities have which components. If an entity does not have a component,
 * its slot in that component's columns may hold old values from another entity.
 */
import { KIND_NAMES, type KindName, type PowerUp } from '../shared/kinds.ts';

export type Component<Column extends string = string> = Record<Column, Float64Array>;

/** Creates a component with the given columns. A component with no columns is called a tag. */
function component<Column extends string = never>(...columns: Column[]): Component<Column> {
  const entries = columns.map((column) => [column, new Float64Array(0)]);
  return Object.fromEntries(entries);
}

/** Creates the components for one world. Worlds cannot share them, as they use the same eids. */
export function createComponents() {
  return {
    /** The entity's game id. It is never reused, unlike the eid of a removed entity. */
    Serial: component('id'),
    Location: component('x', 'y'),
    Velocity: component('x', 'y'),
    Spin: component('angle', 'rotation'),
    /** The entity's outline: an index into SHAPES, and the largest radius that it can have. */
    Hull: component('shape', 'radius'),
    Health: component('points'),
    /** The entity can be shot or rammed. `bounty` is the points for destroying it. */
    Target: component('bounty'),
    Lifetime: component('ticks'),

    /** The player's keys control the entity. */
    Pilot: component('thrusting', 'jumpCooldown'),
    /**
     * The entity can shoot when `cooldown` is 0, and each shot sets `cooldown` to `reload` ticks. A
     * gun fires automatically, unless the entity also has a Pilot.
     */
    Gun: component('cooldown', 'reload'),
    /** The entity's Gun aims at the ship, instead of shooting in a random direction. */
    Aim: component(),
    /** The entity zigzags. `climb` is its vertical speed while it climbs or dives. */
    Patrol: component('climb'),
    /** Friend is the player's side, and Foe is the saucers'. Allies do not damage each other. */
    Friend: component(),
    Foe: component(),

    // Timed effects. The `age` system removes each of these components when its `ticks` reach 0.
    // Grace is the short period after a respawn or a hit in which the ship collides with nothing.
    Grace: component('ticks'),
    Shield: component('ticks'),
    Rapid: component('ticks'),
    Spread: component('ticks'),
    Pierce: component('ticks'),

    // Each kind of entity has a component with the kind's name, which `save` uses to identify it.
    // That component is a tag, unless it is given columns below. Columns hold only numbers, so a
    // size or type is stored as its index in ROCK_SIZES, SAUCER_SIZES or PICKUP_TYPES.
    ...kindTags(),
    Rock: component('size', 'outline'),
    Saucer: component('size'),
    Bullet: component('lastHit', 'priorHit'),
    Pickup: component('type'),
  };
}

export type Components = ReturnType<typeof createComponents>;

export type Effect = Component<'ticks'>;

export function powerUps({ Shield, Rapid, Spread, Pierce }: Components): Record<PowerUp, Effect> {
  return { shield: Shield, rapid: Rapid, spread: Spread, pierce: Pierce };
}

/** Returns the name of the component that identifies a kind: for example, 'Rock' for 'rock'. */
export function componentName(kind: KindName): Capitalize<KindName> {
  return (kind[0].toUpperCase() + kind.slice(1)) as Capitalize<KindName>;
}

function kindTags(): Record<Capitalize<KindName>, Component<never>> {
  const tags = KIND_NAMES.map((kind) => [componentName(kind), component()]);
  return Object.fromEntries(tags);
}

/**
 * Grows the columns if they are too short for this entity id. This is needed because a typed array
 * has a fixed length, and silently ignores a write past its end.
 */
export function makeRoom(components: Components, eid: number): void {
  if (eid < components.Serial.id.length) return;
  lengthen(components, Math.ceil(eid * 1.25) + 64);
}

/**
 * Replaces each typed-array column shorter than `capacity` with a longer copy of the same type.
 * Plain arrays are skipped, because they grow automatically.
 */
export function lengthen(components: Components, capacity: number): void {
  for (const columns of Object.values<Component>(components)) {
    for (const [name, column] of Object.entries(columns)) {
      // A numeric key is an entity id, as in `Trail[eid]`. Its array belongs to that one entity.
      if (/^\d/.test(name) || !ArrayBuffer.isView(column) || column.length >= capacity) continue;
      columns[name] = new (column.constructor as Float64ArrayConstructor)(capacity);
      columns[name].set(column);
    }
  }
}
