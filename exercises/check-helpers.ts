/**
 * Helpers for the tasks' checks. Checks run both in Node and in the workshop's runner, so they use
 * no test framework. A check fails by throwing an error. In its message, text between backticks is
 * code.
 */
import { hasComponent, query } from 'bitecs';
import { assert } from 'chai';
import * as ecs from '../ecs/index.ts';
import { newRock } from '../ecs/kinds/rock.ts';
import { ComparedGame } from '../game/compare/compared-game.ts';
import { startState } from '../game/compare/start-state.ts';
import { builds } from '../game/index.ts';
import * as records from '../records/index.ts';
import { eachList } from '../records/world.ts';
import { differences, isSame } from '../shared/difference.ts';
import { checkState } from '../shared/formats/state-schema.ts';
import { ROCK_SIZES } from '../shared/kinds.ts';
import { bullet, pickup, rock, saucer, scene, ship, stage } from '../tests/support/scene.ts';

/**
 * Entities of every kind, each with its own location and velocity. An answer that handles only one
 * entity, or only one kind, fails with these.
 */
// biome-ignore format: one line for each kind
export const MANY_ENTITIES = [
  ship([640, 360, 1, 3], { health: 2 }),
  ...['small', 'medium', 'large'].map((size, i) => rock([99 + 150 * i, 99, 2, i - 4], { size, health: 3 + i })),
  ...[0, 1].map((i) => bullet([700 + 99 * i, 50, 5, i - 7], { health: 2 })),
  ...[0, 1].map((i) => pickup([99 + 99 * i, 600, i - 3, 1], { lifetime: 100 + 50 * i })),
  ...[0, 1].map((i) => saucer([1100, 300 + 300 * i, 3 + i, 0], { health: 2 })),
];

/** Formats a value for a message: a number to four decimal places, and a vector as (x, y). */
export function format(value) {
  if (typeof value === 'number') return String(Number(value.toFixed(4)));
  if (Array.isArray(value)) return value.map(format).join(', ') || 'none';
  if (typeof value !== 'object' || value === null) return String(value);
  return 'x' in value ? `(${format(value.x)}, ${format(value.y)})` : JSON.stringify(value);
}

/**
 * Throws unless `actual` equals `expected` to four decimal places. The `hints` choose the advice:
 * `[0, 'Set the health.']` is used when `actual` is 0. The last hint is a plain string, which is
 * used when no other matches.
 */
export function mustBe(subject, actual, expected, ...hints) {
  const hint = hints.find((each) => Array.isArray(each) && format(each[0]) === format(actual));
  assert(
    format(actual) === format(expected),
    `${subject} should be \`${format(expected)}\`, not \`${format(actual)}\`. ${hint?.[1] ?? hints.at(-1)}`,
  );
}

/** Throws if two States differ in anything but the entity field `allowed`, such as 'velocity'. */
export function mustChangeOnly(allowed, before, after, advice) {
  for (const { entity, field, values } of differences(before, after)) {
    const owner = entity ? `${entity.kind} ${entity.id}` : 'the game';
    assert(field, `The ${owner} should not be ${values[0] ? 'removed' : 'there'}. ${advice}`);
    if (field.split('.')[0] !== allowed)
      mustBe(`The \`${field}\` of ${owner}`, values[1], values[0], advice);
  }
}

const MISTAKES = {
  modified: 'Your code modified an old record. Return a changed copy instead, as `over` does.',
  notRecord: 'A list holds something that is not a whole record. Return the record from `map`.',
  index:
    "Your loop uses positions in the query's list (0, 1, 2…) as entity ids. Both `for…in` and a counter `i` give positions. Write `for (const eid of query(…))` to get the ids.",
};

/**
 * Each function loads a State in one build, calls `update` on the world, and returns the new State.
 * It also throws for common mistakes that the new State would not explain, such as modifying an old
 * record.
 */
export const runIn = {
  records(state, update = records.step) {
    const world = records.load(state);
    const before = records.save(world);
    const after = update(world);
    assert(isSame(before, records.save(world)), MISTAKES.modified);
    assert(after?.rocks, 'Your function should return the new world.');
    eachList(after, ({ entity }, list) => {
      const isRecord = (thing) => thing && entity.get(thing);
      assert(list.every(isRecord), MISTAKES.notRecord);
      const key = list.flatMap(Object.keys).find((each) => each in entity.get(list[0]));
      assert(!key, `\`${key}\` is on the wrong level of the record. It belongs inside \`entity\`.`);
    });
    return records.save(after);
  },

  ecs(state, update = ecs.step) {
    const world = ecs.load(state);
    // Detect a loop counter (0, 1, 2…) that is used as an eid. No entity uses the first or last
    // index of these columns, so put the same value at both. A loop with this mistake changes only
    // the first. A deliberate loop over the whole column changes both, and we accept that.
    const { Velocity, Health } = world.components;
    const columns = () => [Velocity.x, Velocity.y, Health.points];
    for (const column of columns()) column[0] = column[column.length - 1] = 7;
    try {
      update(world);
    } finally {
      for (const column of columns()) assert(isSame(column[0], column.at(-1)), MISTAKES.index);
    }
    return ecs.save(world);
  },
};

/** Plays one tick with these entities in the build `name`, and returns the game. */
export function afterOneTick(name, entities, progress) {
  runIn[name](scene(entities, progress));
  return stage(builds[name], entities, progress).run();
}

/**
 * Returns two specimens of `entity`: one that is loaded from a save, and one that the function
 * `create(world, id, location)` makes. A specimen is an entity in an ECS world of its own. Different
 * code creates the two, so an answer can be right for one and wrong for the other.
 */
export function newAndLoaded(entity, create) {
  const [fresh, loaded] = [[], [entity]].map((entities) => ecs.load(scene(entities)));
  create(fresh, fresh.nextId++, entity.location);
  return Object.entries({ new: fresh, loaded }).map(([origin, world]) => ({
    subject: ['A', origin, entity.size, entity.kind].filter(Boolean).join(' '),
    origin,
    world,
    eid: query(world, [world.components.Location])[0],
  }));
}

/** Returns specimens of a new rock and a loaded rock of each size. */
export function newAndLoadedRocks() {
  return ROCK_SIZES.flatMap((size) =>
    newAndLoaded(rock([600, 400], { size }), (world, id, at) => newRock(world, id, size, at)),
  );
}

export const has = ({ world, eid }, name) => hasComponent(world, eid, world.components[name]);

/** Throws unless a specimen has the component `name`, which the function `load` should attach. */
export function mustHave(specimen, name, load) {
  assert(
    has(specimen, name),
    `${specimen.subject} has no \`${name}\`. Call \`attach\` in \`${load}\`, which should run for both new and loaded entities. Writing to a component's arrays does not attach it.`,
  );
}

/** Turns each function into one check for each build. The function receives the build's name. */
export function inEachBuild(checks) {
  const named = Object.keys(builds).flatMap((name) =>
    Object.entries(checks).map(([title, check]) => [`${name}: ${title}`, () => check(name)]),
  );
  return Object.fromEntries(named);
}

/**
 * Plays the same game in both builds, and throws an error that explains their first difference. By
 * default, the game is the one that Run starts, and the autopilot flies the ship.
 */
export function playBoth(ticks, state = startState(), input = undefined) {
  const game = new ComparedGame(checkState(state));
  game.compare();
  for (let tick = 0; tick < ticks; tick++) game.step(input);
}

/**
 * Compares the builds in two games, which both include the entities in `extras`. The first is the
 * game that Run starts. The student can edit that game, so the second always has every kind.
 *
 * Some tasks suggest changing rocks or bullets in only one build. If the student has done that,
 * pass the kind as `changedKind`. The builds are then compared in a game that never has that kind.
 */
export function buildsMustMatch(extras = [], changedKind = undefined) {
  const entities = [...MANY_ENTITIES, ...extras].filter(({ kind }) => kind !== changedKind);
  // No keys are pressed, so no bullets appear. A `scene` gets no new wave of rocks.
  if (changedKind) return playBoth(600, scene(entities), {});
  playBoth(600, startState(extras));
  playBoth(200, scene(entities));
}
