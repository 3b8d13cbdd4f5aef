import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { patched } from '../game/workshop/storage/patch.ts';
import { TASK_FOLDERS } from '../tools/site/exercises.ts';
import { project } from '../tools/site/workshop.ts';
import { firstFailure } from './support/attempt.ts';
import { cloneInto } from './support/clone.ts';
import { scratchFolder } from './support/commands.ts';

const { tasks, sources, checks } = project();

/** What Check says of a task's starting files or of its solution, with one thing changed. */
function verdict(id, from, [path, right, wrong] = []) {
  const task = tasks.find((each) => each.id === id);
  const own = from === 'start' ? task.starters : patched(sources, task.solution);
  const files = { ...sources, ...checks, ...own };
  if (path) {
    expect(files[path]).toContain(right);
    files[path] = files[path].replaceAll(right, wrong);
  }
  return firstFailure(files, task.checks);
}

test.each([
  ['spin', 'records/kinds/rock.ts still passes'],
  ['damage', 'does not export a `wear`'],
  ['arm', 'A rock has no `Gun`'],
  ['lens', '`hub` has no `get`'],
  ['system', 'There is no `Brake`'],
  ['push', 'Nothing changed'],
  ['nova', "Add 'nova' to `PICKUP_TYPES`"],
  ['mine', "Declare the kind 'mine'"],
])('%s says where to begin, and its solution passes', async (id, advice) => {
  expect(await verdict(id, 'start')).toContain(advice);
  expect(await verdict(id, 'solution')).toBe(null);
});

test("exercise 1's wind blows in the game, so a push in one build alone parts the twins", async () => {
  const { starters, solution } = tasks.find(({ id }) => id === 'push');
  const path = 'ecs/steps/push.ts';
  const files = { ...sources, ...checks, ...starters, [path]: patched(sources, solution)[path] };
  expect(await firstFailure(files, 'exercises/free/checks.ts')).toMatch(/tick 90\b/);
});

// By task and file: a piece of the solution, a slip in its place, and what Check has to say.
// biome-ignore format: one slip per line
const SLIPS = {
  'spin ecs/kinds/rock.ts': [['rotation * 5', 'rotation * 2', 'should be 5, not 2']],
  'damage records/kinds/pickup.ts': [['{ health: Pickup.lifetime }', 'Pickup', 'found no `health` lens']],
  'damage ecs/kinds/pickup.ts': [['Lifetime.ticks[eid] -=', 'Health.points[eid] -=', 'Write to `Lifetime.ticks[eid]`']],
  'arm ecs/kinds/rock.ts': [['reload: 90', 'reload: 30', '`reload` is the gap']],
  'lens records/station.ts': [
    ['({ ...station, hub: newHub })', '{ station.hub = newHub; return station; }', 'changed the old station'],
    ['({ ...station, hub: newHub })', '{ hub: newHub }', 'Put brackets round the object'],
    ['...station, hub: newHub', 'hub: newHub', 'has lost its name'],
    ['...station, hub: newHub', '...station, newHub', 'is not the new one'],
    ['...station, hub: newHub', 'hub: newHub, ...station', 'after the spread'],
    ['compose(hub, body)', 'compose(body, hub)', '`hub` comes first'],
    ['compose(hub, body)', '{ get: (it) => it.hub.body, set: (it) => it }', 'Let `compose` make it'],
    ["compose(hub, field('plates'))", "field('plates')", 'does not lead to the plates'],
  ],
  'system ecs/components.ts': [["component('keep')", 'component()', 'should be keep, not none']],
  'system ecs/kinds/rock.ts': [
    ['attach(world, eid, Brake, { keep: 0.99 })', 'Brake.keep[eid] = 0.99', 'A rock has no `Brake`'],
    ['keep: 0.99', 'keep: 0.01', 'kept, not lost'],
  ],
  'system ecs/steps/brake.ts': [
    ['Velocity.y[eid] *= Brake.keep[eid];', '', 'Multiply `Velocity.y` too'],
    ['Brake.keep[eid]', '0.99', "each entity's own"],
    ['[Brake, Velocity]', '[Velocity]', 'stale `keep`'],
    ['[Brake, Velocity]', '[world.components.Rock, Brake]', 'Do not ask for `Rock`'],
  ],
  'system ecs/step.ts': [
    ['  brake,\n', '', 'The tick has no `brake`'],
    ['brake,\n  move,', 'move,\n  brake,', 'should be move, not wrap'],
  ],
  'push records/steps/push.ts': [
    ['add(old, gust)', 'gust', 'Add the gust to the old velocity'],
    ['add(old, gust)', 'Object.assign(old, add(old, gust))', 'The old world has changed'],
    ['return over(', 'over(', 'Does the function in your `map` return one?'],
    ['list.map(', "lenses.tag !== 'rock' ? list : list.map(", "player's velocity"],
  ],
  'push ecs/steps/push.ts': [['[Velocity]', '[Velocity, world.components.Health]', 'Ask for `Velocity` alone']],
  'nova records/steps/collect.ts': [
    ['pickups, rocks }', 'pickups }', 'put the damaged rocks in the world'],
    ['rock, novas)', 'rock, 1)', 'Count the novas'],
  ],
  'nova ecs/steps/collect.ts': [['[Rock, Health]', '[Health]', 'Ask for `Rock` too']],
  'mine records/kinds.ts': [['mines: Mine,', '', 'Add them to `KINDS` in records/kinds.ts']],
  'mine records/steps/home.ts': [
    ['length(gap) === 0', 'false', 'do not divide by it'],
    ['mine.entity.location, ship.entity.location', 'ship.entity.location, mine.entity.location', 'It flees'],
    ['world.field', '{ width: 1e6, height: 1e6 }', 'the long way'],
  ],
  'mine ecs/kinds/mine.ts': [
    ['attachHull(world, eid, MINE_SHAPE);', '', 'should call `attachHull`'],
    ['attach(world, eid, Target, { bounty: MINE.points });', '', 'it needs `Target`'],
  ],
  'mine ecs/step.ts': [
    ['  home,\n', '', 'list it in ecs/step.ts'],
    ['home,\n  move,', 'move,\n  home,', 'List `home` before `move`'],
  ],
};

test.each(Object.keys(SLIPS))('Check names each slip in %s', async (place) => {
  const [id, path] = place.split(' ');
  for (const [right, wrong, advice] of SLIPS[place])
    expect.soft(await verdict(id, 'solution', [path, right, wrong]), wrong).toContain(advice);
});

test('git takes every patch', () => {
  const clone = cloneInto(scratchFolder());
  const patches = TASK_FOLDERS.flatMap((name) =>
    ['start', 'solution'].map((patch) => `exercises/${name}/${patch}.patch`),
  ).filter(existsSync);
  expect(patches).toContain('exercises/1-push/start.patch');
  for (const patch of patches) clone.apply(patch, '--check');
});

// tests/released-work.test.ts takes the tasks that have no starter files through a clone.
test.each(['lens', 'system', '1-push'])('in a clone, the solution of %s passes', (name) => {
  const clone = cloneInto(scratchFolder());
  clone.apply(`exercises/${name}/solution.patch`);
  expect(clone.exercise(name.split('-')[0])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^(✓ .*\n){3,}Solved/),
  });
});

test('half a solution fails, with the reason and the errors of the compiler', () => {
  const clone = cloneInto(scratchFolder());
  clone.apply('exercises/2-nova/solution.patch', '--exclude=ecs/*');
  expect(clone.exercise('nova')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /✓ records: .*✗ ecs: .*ecs\/\S+ error TS.*✗ the compiler.*Not solved yet/s,
    ),
  });
  expect(clone.exercise('9')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('3-mine'),
  });
});
