/**
 * Defines every component of the ECS (entity component system) version of the game. A component is
 * a group of arrays, with one array for each field. We call these arrays columns. An entity id
 * (`eid`) is an index into the columns, so an entity's x position is `Location.x[eid]`.
 *
 * The bitECS library only tracks which entities have which components, and never clears the
 * columns. The id of a removed entity is reused, so `Location.x[eid]` may hold an old value if the
 * new entity has no Location.
 */
import { KIND_NAMES, type KindName, type PowerUp } from '../shared/kinds.ts';

export type Component<Column extends string = string> = Record<Column, Float64Array>;

/**
 * Creates a component with one array (a "column") for each of the given field names. A component
 * with no fields is called a tag.
 */
function component<Column extends string = never>(...columns: Column[]): Component<Column> {
  const entries = columns.map((column) => [column, new Float64Array(0)]);
  return Object.fromEntries(entries);
}

/**
 * Creates the components for one world. Each world needs its own component arrays, because
 * different worlds use the same entity ids as indexes.
 */
export function createComponents() {
  return {
    /**
     * The entity's permanent id, also called its game id. It is never reused. In contrast, an array
     * index (`eid`) is reused after its entity is removed.
     */
    Serial: component('id'),
    Location: component('x', 'y'),
    Velocity: component('x', 'y'),
    Spin: component('angle', 'rotation'),
    /**
     * The entity's outline. `shape` is an index into SHAPES, and `radius` is the largest radius
     * that the entity can have.
     */
    Hull: component('shape', 'radius'),
    Health: component('points'),
    /** A bullet or the ship can hit this entity. `bounty` is the score for destroying it. */
    Target: component('bounty'),
    Lifetime: component('ticks'),

    /** Marks an entity that the player controls with the keys. Normally this is the ship. */
    Pilot: component('thrusting', 'jumpCooldown'),
    /**
     * Lets the entity shoot when its `cooldown` timer is 0. Each shot resets that timer to the
     * value of `reload`. The gun fires automatically, unless the player controls the entity.
     */
    Gun: component('cooldown', 'reload'),
    /** The entity's Gun aims at the ship, instead of shooting in a random direction. */
    Aim: component(),
    /** Makes the entity zigzag. The `climb` field is its vertical speed when going up or down. */
    Patrol: component('climb'),
    /**
     * Friend marks the player's team, and Foe the saucers' team. Teammates do no damage to each
     * other.
     */
    Friend: component(),
    Foe: component(),

    // Effects that last a limited time. The `age` system removes each component when its `ticks`
    // field reaches 0. The Grace component stops the ship from colliding just after it appears or
    // is hit.
    Grace: component('ticks'),
    Shield: component('ticks'),
    Rapid: component('ticks'),
    Spread: component('ticks'),
    Pierce: component('ticks'),

    // Each kind of entity has a component with the same name, such as Rock. The `save` function
    // uses this component to find an entity's kind. Most of these components have no fields. The
    // lines below define the ones that do. A field holds only numbers, so a size or type is stored
    // as an index into a list such as ROCK_SIZES.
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

/** bitECS mistakes an object with a `component` field for the result of its `set` function. */
export const RESERVED_FIELD = 'bitECS cannot use a field named "component". Rename the field.';

/**
 * Grows every component's arrays if they are too short to hold index `eid`. This is needed because
 * a typed array has a fixed length, and silently ignores a write past its end.
 */
export function makeRoom(components: Components, eid: number): void {
  if (eid < components.Serial.id.length) return;
  lengthen(components, Math.ceil(eid * 1.25) + 64);
}

/**
 * Makes every typed array in `components` hold at least `capacity` items. A shorter array is
 * replaced with a longer copy. Plain arrays are skipped, because they grow automatically.
 */
export function lengthen(components: object, capacity: number): void {
  for (const columns of Object.values(components) as Component[]) {
    for (const [name, column] of Object.entries(columns)) {
      // Skip a key that is a number, because that key is an entity id (as in `Trail[eid]`). The
      // array under that key holds one entity's data, so it must not grow when entities are added.
      if (/^\d/.test(name) || !ArrayBuffer.isView(column) || column.length >= capacity) continue;
      columns[name] = new (column.constructor as Float64ArrayConstructor)(capacity);
      columns[name].set(column);
    }
  }
}
