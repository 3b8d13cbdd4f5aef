/**
 * A component is a set of columns, and an entity id (`eid`) is a slot in them: the x of an entity
 * is `Location.x[eid]`. bitECS tracks who has which component; the columns are ours. A slot holds
 * stale numbers unless its entity has that component.
 */
import { KIND_NAMES, type KindName, type PowerUp } from '../shared/kinds.ts';

export type Component<Column extends string = string> = Record<Column, Float64Array>;

/** With no columns it is a tag: all that it says is whether an entity has it. */
function component<Column extends string = never>(...columns: Column[]): Component<Column> {
  const entries = columns.map((column) => [column, new Float64Array(0)]);
  return Object.fromEntries(entries);
}

/** Each world has its own, since two worlds give out the same eids. */
export function createComponents() {
  return {
    /** The game's id, which is never reused. An eid is reused at once. */
    Serial: component('id'),
    Location: component('x', 'y'),
    Velocity: component('x', 'y'),
    Spin: component('angle', 'rotation'),
    /** An index into SHAPES, and a radius that the shape never exceeds. */
    Hull: component('shape', 'radius'),
    Health: component('points'),
    /** It can be shot or rammed, and is worth a bounty. */
    Target: component('bounty'),
    Lifetime: component('ticks'),

    /** It obeys the Input. */
    Pilot: component('thrusting', 'jumpCooldown'),
    /** It shoots: by itself, unless it has a Pilot. A shot sets `cooldown` to `reload`. */
    Gun: component('cooldown', 'reload'),
    /** Its Gun shoots at the ship. */
    Aim: component(),
    /** It zigzags, climbing and diving at this speed. */
    Patrol: component('climb'),
    /** Two things on the same side do each other no harm. */
    Friend: component(),
    Foe: component(),

    // Effects are added for a time, and removed when it is up.
    Grace: component('ticks'),
    Shield: component('ticks'),
    Rapid: component('ticks'),
    Spread: component('ticks'),
    Pierce: component('ticks'),

    // Each kind has a component of its name, by which a save knows it: a tag, or one of these.
    // Sizes and types are stored as their index in ROCK_SIZES, SAUCER_SIZES and PICKUP_TYPES.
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

/** 'rock' gives 'Rock'. */
export function componentName(kind: KindName): Capitalize<KindName> {
  return (kind[0].toUpperCase() + kind.slice(1)) as Capitalize<KindName>;
}

function kindTags(): Record<Capitalize<KindName>, Component<never>> {
  const tags = KIND_NAMES.map((kind) => [componentName(kind), component()]);
  return Object.fromEntries(tags);
}

/** Columns do not grow by themselves, and a write past the end is lost without a word. */
export function makeRoom(components: Components, eid: number): void {
  if (eid < components.Serial.id.length) return;
  lengthen(components, Math.ceil(eid * 1.25) + 64);
}

/** A component that you add may have other typed arrays, or plain ones, which need no help. */
export function lengthen(components: Components, capacity: number): void {
  for (const columns of Object.values<Component>(components)) {
    for (const [name, column] of Object.entries(columns)) {
      if (!ArrayBuffer.isView(column) || column.length >= capacity) continue;
      columns[name] = new (column.constructor as Float64ArrayConstructor)(capacity);
      columns[name].set(column);
    }
  }
}
