/**
 * Helpers for the tasks' checks. The checks run both in Node and in the workshop's worker, so they
 * use no test runner: a check fails by throwing an error. In a message, backticks mark code.
 */
import { assert } from 'chai';
import * as ecs from '../ecs/index.ts';
import { ComparedGame } from '../game/compare/compared-game.ts';
import { startState } from '../game/compare/start-state.ts';
import { builds } from '../game/index.ts';
import * as records from '../records/index.ts';
import { eachList } from '../records/world.ts';
import { differences, isSame } from '../shared/difference.ts';
import { checkState } from '../shared/formats/state-schema.ts';
import { bullet, pickup, rock, saucer, scene, ship, stage } from '../tests/support/scene.ts';

/**
 * A ship, a rock of each size, and two of every other kind, each with its own location and
 * velocity. An answer that works for only one entity or only one kind fails on this list.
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
 * Fails unless `actual` equals `expected` to four decimal places. Each hint is a pair, `[a wrong
 * value, advice for that value]`, except the last, which is the advice for any other wrong value.
 */
export function mustBe(subject, actual, expected, ...hints) {
  const hint = hints.find((each) => Array.isArray(each) && format(each[0]) === format(actual));
  assert(
    format(actual) === format(expected),
    `${subject} should be \`${format(expected)}\`, not \`${format(actual)}\`. ${hint?.[1] ?? hints.at(-1)}`,
  );
}

/** Fails if two States differ in anything except the entity field that `allowed` names. */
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
 * For each build, a function that loads a State, runs `update` on the world, and returns the saved
 * result. By default, `update` plays one tick. Each function also fails on the typical mistakes of
 * its design, which the saved result would hide or would make look like a different mistake.
 */
export const runIn = {
  records(state, update = records.step) {
    const world = records.load(state);
    const before = records.save(world);
    const after = update(world);
    assert(isSame(before, records.save(world)), MISTAKES.modified);
    assert(after?.rocks, 'Your function should return the new world.');
    eachList(after, (_, list) => {
      assert(!list.some((thing) => !thing?.entity), MISTAKES.notRecord);
      const key = list.flatMap(Object.keys).find((each) => each in list[0].entity);
      assert(!key, `\`${key}\` is on the wrong level of the record. It belongs inside \`entity\`.`);
    });
    return records.save(after);
  },

  ecs(state, update = ecs.step) {
    const world = ecs.load(state);
    // Entity ids start at 1, so index 0 of an array changes only if a loop index is used as an id.
    // The last index is unused too. If both change, the loop covered the whole array on purpose.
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

/** Plays one tick in the build called `name`, starting with these entities. Returns the game. */
export function afterOneTick(name, entities, progress) {
  runIn[name](scene(entities, progress));
  return stage(builds[name], entities, progress).run();
}

/** Turns each check into two, one for each build. The check receives the name of the build. */
export function inEachBuild(checks) {
  const named = Object.keys(builds).flatMap((name) =>
    Object.entries(checks).map(([title, check]) => [`${name}: ${title}`, () => check(name)]),
  );
  return Object.fromEntries(named);
}

/**
 * Plays both builds with the autopilot, and throws an error with a report at their first
 * difference. By default, it plays the same game as the workshop's Run.
 */
export function playBoth(ticks, state = startState()) {
  const game = new ComparedGame(checkState(state));
  game.compare();
  for (let tick = 0; tick < ticks; tick++) game.step();
}

/**
 * Compares the builds in two games, with a task's extra entities in both. The first is the game
 * that Run plays. The second has every kind, whatever the student has written in game/scene.ts.
 */
export function buildsMustMatch(extras = []) {
  playBoth(600, startState(extras));
  playBoth(200, scene([...MANY_ENTITIES, ...extras]));
}
