/** Tests that each task's checks accept correct answers and reject wrong ones. */
import { expect, test } from 'vitest';
import { patched } from '../game/workshop/storage/patch.ts';
import { project } from '../tools/site/workshop.ts';
import { edited, firstFailure } from './support/attempt.ts';

const { tasks, sources, checks } = project();
const task = (id) => tasks.find((each) => each.id === id);
const solutionOf = (id) => (task(id).solution ? patched(sources, task(id).solution) : {});

/** Runs a task's checks on `files`. Returns the first failure message, or null if all pass. */
const check = (id, files) => firstFailure({ ...sources, ...checks, ...files }, task(id).checks);

/**
 * Edits a task's solution, and then runs the task's checks. `place` is the task's id and a file's
 * path, such as `'spin ecs/kinds/rock.ts'`. A `*` in the path means both `records` and `ecs`. Every
 * `find` in the file is changed to `replacement`.
 */
function checkEdited(place, find, replacement, ...otherEdits) {
  const [id, path] = place.split(' ');
  const paths = new Set(['records', 'ecs'].map((build) => path.replace('*', build)));
  const pattern = find instanceof RegExp ? find : new RegExp(find.replace(/[^\w\s]/g, '\\$&'), 'g');
  const edits = [...paths].map((each) => [each, pattern, replacement]);
  return check(id, edited({ ...sources, ...solutionOf(id) }, ...edits, ...otherEdits));
}

test.each([
  ['spin', '`records/kinds/rock.ts` still uses'],
  ['damage', 'does not export a function `wear`'],
  ['arm', 'has no `Gun`. Call `attach` in `loadRock`'],
  ['lens', '`hub` has no `get`'],
  ['system', 'There is no `Brake`'],
  ['push', 'return each new record'],
  ['nova', "Add `'nova'` to `PICKUP_TYPES`"],
  ['mine', 'Declare the kind `mine`'],
])('%s says where to begin, and its solution passes', async (id, advice) => {
  expect(await check(id, task(id).starters)).toContain(advice);
  expect(await check(id, solutionOf(id))).toBe(null);
});

test('the game calls push, so the builds differ if only one of them implements it', async () => {
  const path = 'ecs/steps/push.ts';
  const files = { ...task('push').starters, [path]: solutionOf('push')[path] };
  expect(await check('free', files)).toMatch(/tick 90\b/);
});

const INDEX_AS_ID = "positions in the query's list";
const WRONG_LEVEL = 'is on the wrong level of the record';
const MODIFIED = 'modified an old record';
const DIFFER = 'records and ecs differ at tick';
const LOOP =
  /for \(const (\w+) of (query\(world, \[(?:Brake, Velocity|Velocity|Rock, Health|Mine, Location, Velocity)\]\))\)/;
const [FOR_IN, COUNTER] = ['for (const $1 in $2)', 'for (let $1 = 0; $1 < $2.length; $1++)'];
const FIRST_ONLY = 'for (const $1 of $2.slice(0, 1))';
const GUN = 'attach(world, eid, world.components.Gun, { cooldown: 90, reload: 90 });';
const BRAKE = 'attach(world, eid, world.components.Brake, { keep: 0.99 });';
const PUSH_ONE = /return over\(.*/;
const NOVA_GRANT = "if (type === 'nova') return player;";

// Each row turns a task's solution into a wrong answer. A row is [correct code, wrong code to put
// in its place, text that the failure message must contain]. Any more items are edits to other
// files.
// biome-ignore format: one wrong answer on each line
const WRONG_ANSWERS = {
  'spin ecs/kinds/rock.ts': [
    ['rotation * 5', 'rotation * 2', 'should be `5`, not `2`'],
    [' * 5', '', 'Multiply it in `newRock`', ['ecs/kinds/rock.ts', '  attachHull(', 'world.components.Spin.rotation[eid] *= 5; $&']],
  ],
  'spin records/kinds/rock.ts': [[/: rotation \* 5(.*\n.*entity,)/, '$1 rotation: rotation * 5,', WRONG_LEVEL]],
  'spin */kinds/rock.ts': [
    ['rotation * 5', "size === 'large' ? rotation * 5 : rotation", 'new medium rock'],
    ['rotation * 5', 'rotation + 5', 'Write `rotation: rotation * 5`'],
    ['angle, rotation:', 'angle: angle * 5, rotation:', 'Change only `rotation`'],
  ],
  'damage records/kinds/pickup.ts': [
    ['{ health: Pickup.lifetime }', 'Pickup', 'found no `health` lens'],
    ['pickup, ticks)', 'pickup, 30)', 'with 7 ticks, a lifetime of 150 should be `143`'],
    [/return damage.*/, 'return Object.assign(pickup, { lifetime: pickup.lifetime - ticks });', MODIFIED],
    [/return damage.*/, 'return { entity: pickup.entity, kind: pickup.kind, lifetime: pickup.lifetime - ticks };', '`pickupType` of pickup'],
    [/return damage.*/, 'return pickup.lifetime - ticks;', 'return the whole pickup'],
  ],
  'damage ecs/kinds/pickup.ts': [
    ['Lifetime.ticks[eid] -=', 'Health.points[eid] -=', 'Write to `Lifetime.ticks[eid]`'],
    ['[eid] -= ticks', '[eid] = ticks', 'Subtract `ticks`'],
    [/world.components.Lifetime.ticks\[eid\] -=/, 'for (let i = 1; i < 20; i++) world.components.Lifetime.ticks[i] -=', 'Change only the pickup'],
    ['lifetime: PICKUP.lifetime, pickupType });', '$&\n world.components.Lifetime.ticks[eid]--;', DIFFER, ['shared/tuning.ts', /dropChance: [\d.]+/, 'dropChance: 1']],
  ],
  'arm ecs/kinds/rock.ts': [
    ['reload: 90', 'reload: 30', '`reload` is the time between shots'],
    ['reload: 90', 'reload: 900', 'shot only once'],
    [GUN, 'world.components.Gun.cooldown[eid] = world.components.Gun.reload[eid] = 90;', 'does not attach it'],
    [GUN, "if (rock.size === 'large') $&", 'A new medium rock has no `Gun`'],
    [GUN, '', 'A loaded large rock has no `Gun`', ['ecs/kinds/rock.ts', 'return eid;', `${GUN} $&`]],
    [GUN, '$& world.components.Velocity.x[eid] = 0;', DIFFER],
    [GUN, '', 'Other entities shoot too', ['ecs/edit.ts', /export function attachHull.*/, `$& ${GUN}`]],
  ],
  'arm ecs/step.ts': [['  attack,', '  attack, rockAttack() {},', 'The list of steps has changed']],
  'lens records/station.ts': [
    ['({ ...station, hub: newHub })', '{ station.hub = newHub; return station; }', 'modified the old station'],
    ['({ ...station, hub: newHub })', '{ hub: newHub }', 'Put parentheses around the object'],
    ['...station, hub: newHub', 'hub: newHub', '`station.name` should be `Mir`'],
    ['...station, hub: newHub', "name: 'Mir', hub: newHub", '`station.name` should be `Skylab`'],
    ['...station, hub: newHub', '...station, newHub', 'write `hub:`'],
    ['...station, hub: newHub', '...station, ...newHub', 'write `hub:`'],
    ['...station, hub: newHub', 'hub: newHub, ...station', 'after the spread'],
    ['compose(hub, body)', 'compose(body, hub)', '`hub` comes first'],
    ['compose(hub, body)', '{ get: (it) => it.hub.body, set: (it) => it }', 'Use `compose`'],
    ["compose(hub, field('plates'))", "field('plates')", '`Station.health.get` should be `5`'],
    ["compose(hub, field('plates'))", '{ get: (it) => it.hub.plates, set: (it, plates) => ({ hub: { ...it.hub, plates } }) }', 'After `damage`, `station.name`'],
    ["compose(hub, field('plates'))", '{ get: (it) => it.hub.plates, set: (it, plates) => ({ ...it, plates }) }', 'After `damage`, `station.hub.plates`'],
  ],
  'system ecs/components.ts': [
    ["component('keep')", 'component()', 'should be `keep`, not `none`'],
    ["Brake: component('keep'),", '', 'There is no `Brake` yet'],
  ],
  'system ecs/kinds/rock.ts': [
    ['attach(world, eid, Brake, { keep: 0.99 })', 'Brake.keep[eid] = 0.99', 'does not attach it'],
    ['attach(world, eid, Brake', "if (rock.size !== 'medium') $&", 'medium rock has no `Brake`'],
    ['attach(world, eid, Brake, { keep: 0.99 });', '', 'A loaded large rock has no `Brake`', ['ecs/kinds/rock.ts', 'return eid;', `${BRAKE} $&`]],
    ['keep: 0.99', 'keep: 0.01', 'the fraction that is kept'],
  ],
  'system ecs/kinds/saucer.ts': [[/ {2}attachHull\(/, `${BRAKE}$&`, 'Other entities have a `Brake`']],
  'system ecs/steps/brake.ts': [
    ['Velocity.y[eid] *= Brake.keep[eid];', '', 'Multiply `Velocity.y` too'],
    ['Brake.keep[eid]', '0.99', "each entity's own"],
    ['*=', '-=', 'by `Brake.keep[eid]`'],
    ['[Brake, Velocity]', '[Velocity]', 'Include `Brake` in the query'],
    ['[Brake, Velocity]', '[world.components.Rock, Brake]', 'query only for `Brake` and `Velocity`'],
    [LOOP, FOR_IN, INDEX_AS_ID],
    [LOOP, COUNTER, INDEX_AS_ID],
    [LOOP, FIRST_ONLY, 'Loop over every entity'],
  ],
  'system ecs/step.ts': [
    ['  brake,\n', '', '`brake` never runs'],
    [/( {2}brake,\n)(.*?move,.*?\n)/s, '$2$1', 'should be `move`, not `wrap`'],
  ],
  'push records/steps/push.ts': [
    [PUSH_ONE, 'return { ...thing, velocity: add(lenses.entity.get(thing).velocity, gust) };', `\`velocity\` ${WRONG_LEVEL}`],
    [PUSH_ONE, 'return over(velocity, lenses.entity.get(thing), (old) => add(old, gust));', 'not a whole record'],
    [PUSH_ONE, 'return over(lenses.entity, thing, (it) => ({ ...it, location: add(it.location, gust) }));', 'change only velocities'],
    [PUSH_ONE, 'return over(lenses.entity, thing, (it) => ({ ...structuredClone(it), velocity: add(it.velocity, gust) }));', 'unchanged `location` was copied'],
    ['add(old, gust)', 'gust', 'Add the gust to the old velocity'],
    ['add(old, gust)', 'Object.assign(old, add(old, gust))', MODIFIED],
    ['return over(', 'over(', 'Return the record from `map`'],
    ['return overLists(', 'overLists(', 'return the new world'],
    ['list.map(', "lenses.tag !== 'rock' ? list : list.map(", "player's velocity"],
    ['(thing) => pushOne', '(thing, i) => i > 0 ? thing : pushOne', 'the whole of each list'],
    [/return overLists.*/, "return { ...overLists(world, (lenses, list) => list.map((it) => pushOne(lenses, it, gust))), rocks: world.rocks.map((it) => pushOne({ entity: { get: (r) => r.entity, set: (r, entity) => ({ ...r, entity }) } }, it, gust)) };", 'any kind by name'],
  ],
  'push ecs/steps/push.ts': [
    ['[Velocity]', '[Velocity, world.components.Health]', 'Query only for `Velocity`'],
    ['+= gust.y', '+= gust.x', '`gust.y` to its own y'],
    [LOOP, FOR_IN, INDEX_AS_ID],
    [LOOP, COUNTER, INDEX_AS_ID],
  ],
  'push */steps/push.ts': [[/export function push.*/, '$& if (gust.x === 0) return world;', 'a gust of (0, 6)']],
  'push ecs/step.ts': [[/ {2}push: .*/, '', DIFFER]],
  'nova records/steps/collect.ts': [
    ['pickups, rocks }', 'pickups }', 'put the damaged rocks in the world'],
    ['rock, novas)', 'rock, 1)', 'Count the novas'],
    ['damage(Rock, rock, novas)', 'Object.assign(rock, { health: rock.health - novas })', MODIFIED],
    ['damage(Rock, rock, novas)', 'Rock.health.set(rock, 2)', 'Subtract 1 from every rock'],
    ['novas = taken.', 'novas = world.pickups.', 'Subtract 1 from every rock, once'],
    [NOVA_GRANT, "if (type === 'nova') type = 'repair';", 'A nova affects only rocks'],
  ],
  'nova ecs/steps/collect.ts': [
    ['[Rock, Health]', '[Health]', 'A nova affects only rocks'],
    ['[Rock, Health]', '[world.components.Target, Health]', '`health` of player'],
    ['Health.points[rock]--;', 'if (--Health.points[rock] <= 0) removeEntity(world, rock);', 'Do not remove the rock yourself'],
    ['Health.points[rock]--;', 'if (--Health.points[rock] <= 0) world.score += 50;', 'gives no points'],
    [LOOP, FIRST_ONLY, 'Subtract 1 from every rock'],
    [LOOP, FOR_IN, INDEX_AS_ID],
  ],
  'mine records/kinds.ts': [['mines: Mine,', '', 'Add them to `KINDS` in `records/kinds.ts`']],
  'mine records/kinds/mine.ts': [
    ["tag: 'mine'", "tag: 'rock'", 'should be `mine`, not `rock`'],
    [/ {2}shape: .*/, '', 'need `shape`'],
  ],
  'mine shared/tuning.ts': [['MINE = { radius: 14', 'MINE = { radius: 1', 'radius should be about 14']],
  'mine records/steps/home.ts': [
    ['length(gap) === 0', 'false', 'do not divide by it'],
    ['0 ? mine :', '0 ? mineVelocity.set(mine, gap) :', 'Keep the old velocity'],
    ['mine.entity.location, ship.entity.location', 'ship.entity.location, mine.entity.location', 'It flies away'],
    ['world.field', '{ width: 1e6, height: 1e6 }', 'the long route'],
    ['world.field', '{ ...world.field, height: 1e6 }', 'top and bottom edges'],
    [/mineVelocity.set\(mine, (.*)\);/, '{ ...mine, velocity: $1 };', WRONG_LEVEL],
  ],
  'mine ecs/steps/home.ts': [
    ['if (length(gap) > 0) ', 'if (length(gap) === 0) return;', 'Steer every mine'],
    ['[Mine, Location', '[world.components.Target, Location', 'Steer only mines'],
    [LOOP, COUNTER, INDEX_AS_ID],
  ],
  'mine ecs/kinds/mine.ts': [
    ['attach(world, eid, Mine, mine);', '', 'A new mine has no `Mine`'],
    [/ {2}loadMine\(.*/, '', 'A new mine has no `Mine`'],
    [/(attach\(world, eid, )(Target.*?;)(.*)(return eid)/s, '$3$1world.components.$2$4', 'attaches `Target`'],
    ['attachHull(world, eid, MINE_SHAPE);', '', 'should call `attachHull`'],
    ['attach(world, eid, Target, { bounty: MINE.points });', '', 'attaches `Target`'],
    ['bounty: MINE.points', 'bounty: 100', 'bounty should be 150'],
    ['points: mine.health', 'points: 2', 'store `health` in `Health`'],
  ],
  'mine ecs/step.ts': [
    ['  home,\n', '', 'list it in `ecs/step.ts`'],
    [/( {2}home,\n)(.*?move,.*?\n)/s, '$2$1', 'List `home` before `move`'],
  ],
  'free ecs/kinds/rock.ts': [['ROCK[rock.size].points', '1', 'field score']],
  'free records/step.ts': [[/ {2}wrap,/, '', DIFFER], [/ {2}fire,/, '', DIFFER]],
};

test.each(Object.keys(WRONG_ANSWERS))('each mistake in %s is refused and named', async (place) => {
  for (const [find, mistake, message, ...more] of WRONG_ANSWERS[place]) {
    const failure = await checkEdited(place, find, mistake, ...more);
    expect.soft(failure ?? 'Solved', `${find} replaced by ${mistake}`).toContain(message);
  }
});

// biome-ignore format: one correct answer on each line
test.each([
  ['spin */kinds/rock.ts', 'rotation * 5', '5 * rotation'],
  ['damage records/kinds/pickup.ts', /return damage.*/, 'return { ...pickup, lifetime: pickup.lifetime - ticks };'],
  ['arm ecs/kinds/rock.ts', 'cooldown: 90', 'cooldown: 0'],
  ['lens records/station.ts', '...station, hub: newHub', 'hub: newHub, name: station.name'],
  ['system ecs/steps/brake.ts', LOOP, 'const eids = $2; for (let i = 0, eid; (eid = eids[i]); i++)'],
  ['push records/steps/push.ts', PUSH_ONE, 'return { ...thing, entity: { ...thing.entity, velocity: add(thing.entity.velocity, gust) } };'],
  ['push ecs/steps/push.ts', LOOP, '/* Moves rocks too. */ for (const eid of Velocity.x.keys())'],
  ['nova records/steps/collect.ts', 'damage(Rock, rock, novas)', '({ ...rock, health: Math.max(0, rock.health - novas) })'],
  ['mine */steps/home.ts', 'scale(gap, MINE.speed / length(gap))', 'scale(scale(gap, 1 / length(gap)), MINE.speed)'],
])('another correct answer passes: %s, row %$', async (place, find, replacement) => {
  expect(await checkEdited(place, find, replacement)).toBe(null);
});

const before = (path, place, code) => [path, place, `${code} $&`];
const attachIn = (kind, code) => before(`ecs/kinds/${kind}.ts`, '  attachHull(', code);
const HOMING = 'attach(world, eid, world.components.Homing, {});';
// biome-ignore format: one edit on each line
const HOMING_ROCKS = [
  before('ecs/components.ts', '    Aim:', 'Homing: component(),'),
  attachIn('mine', HOMING),
  attachIn('rock', HOMING),
  ['ecs/steps/home.ts', /\bMine\b/g, 'Homing'],
];
const SLOW_BULLETS = attachIn('bullet', BRAKE);

// biome-ignore format: one edit on each line
test.each([
  ['arm', 'rocks that aim', [attachIn('rock', 'attach(world, eid, world.components.Aim, {});')]],
  ['system', 'slow bullets', [SLOW_BULLETS]],
  ['system', 'slow bullets, only when new', [before('ecs/kinds/bullet.ts', 'return eid;', BRAKE)]],
  ['system', 'slow bullets in both builds', [
    SLOW_BULLETS,
    ['records/steps/brake.ts', '...world,', '$& bullets: world.bullets.map((it) => over(rockVelocity, it, (old) => scale(old, KEEP))),'],
  ]],
  ['mine', 'homing rocks', HOMING_ROCKS],
  ['mine', 'saucers that drop mines', [
    ...['records', 'ecs'].map((build) => before(`${build}/steps/home.ts`, /^/, "import { newMine } from '../kinds/mine.ts'; import * as edit from '../edit.ts';")),
    before('records/steps/home.ts', '  const ship', 'if (world.tick % 50 === 1) world = edit.spawn(world, world.saucers.map((it, i) => newMine(world.nextId + i, it.entity.location)));'),
    before('ecs/steps/home.ts', '  const ship', 'if (world.tick % 50 === 1) for (const it of query(world, [world.components.Saucer])) newMine(world, world.nextId++, locationOf(world, it));'),
  ]],
  ['free', 'a faster turn and huge rocks', [
    ['shared/tuning.ts', /turnSpeed: /, '$&2 * '],
    ['shared/tuning.ts', /large: \{ radius: /, '$&2 * '],
  ]],
])('%s stays solved with what it suggests: %s', async (id, _, edits) => {
  expect(await check(id, edited({ ...sources, ...solutionOf(id) }, ...edits))).toBe(null);
});

// biome-ignore format: one answer on each line
test.each([
  ['system', [SLOW_BULLETS, before('ecs/steps/brake.ts', '  for (', 'if (world.tick > 99) return;')]],
  ['mine', [...HOMING_ROCKS, attachIn('saucer', HOMING)]],
])('%s still compares the other kinds after a suggested change', async (id, edits) => {
  expect(await check(id, edited({ ...sources, ...solutionOf(id) }, ...edits))).toContain(DIFFER);
});
