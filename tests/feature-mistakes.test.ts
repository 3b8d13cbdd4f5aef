/**
 * Makes each mistake that the lesson "Growing a game" describes, and checks what the lesson says
 * about it. If a patch has changed so that an edit no longer matches, update the edit, and check
 * that the lesson still describes the patch.
 */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { DESIGNS, FEATURES, templateFiles } from '../tools/site/template-files.ts';
import { linkDependencies, typeErrors } from './support/templates.ts';

// A mistake is [design, feature, a test that it breaks, ...edits]. An edit is [file, old, new].
const LIKELY_MISTAKES = [
  [
    'records',
    'missile',
    'keeps following a target that moves',
    ['kinds.ts', 'targetId: number | null', '$&; target?: Entity'],
    ['missile.ts', /targets\.find\(.*targetId\)/, 'missile.target'],
    ['missile.ts', 'targetId: target.id', '$&, target'],
  ],
  [
    'ecs',
    'missile',
    'whose target dies first',
    ['entity.ts', 'Homing = {}', 'Homing = { target: numbers() }'],
    ['missile.ts', 'getRelationTargets,', 'entityExists,'],
    [
      'missile.ts',
      /getRelationTargets\(.*\)/,
      '[Homing.target[eid]].find((target) => entityExists(world, target))',
    ],
    ['missile.ts', 'Chases(target));', '$& Homing.target[eid] = target;'],
  ],
  ['plain-objects', 'missile', 'whose target dies first', ['kinds.ts', 'target?.alive', 'target']],

  ['records', 'boss', 'turrets shoot', ['kinds.ts', "timers: [field('reloadTicks')],", '']],
  ['ecs', 'boss', 'die with their boss', ['entity.ts', ', autoRemoveSubject: true', '']],
  ['plain-objects', 'boss', 'die with their boss', ['boss.ts', /.*turret\.alive = false;/, '']],

  ['records', 'slow', 'slows a nearby rock', ['rules.ts', /world = (?=.*slowTicks)/, '']],
  ['ecs', 'slow', 'slows a nearby rock', ['rules.ts', 'Slowed, Recharging]', 'Recharging]']],
  ['plain-objects', 'slow', 'recovers first', ['kinds.ts', 'super.age();', '']],

  ['records', 'sprites', 'a new game', ['world.ts', ', nextId: old.nextId', '']],
  ['ecs', 'sprites', 'a new game', ['game.ts', 'if (old) removeAllEntities(old.world);', '']],
  ['plain-objects', 'sprites', 'a new game', ['render.ts', 'shown.has(entity)', 'entity.alive']],

  ['records', 'rewind', 'back and then forward', ['rewind.ts', ', nextId: world.nextId', '']],
  ['ecs', 'rewind', 'two hits in one tick', ['world.ts', /getAllEntities.*found.*/, '[...found];']],
  ['plain-objects', 'rewind', 'two hits in one tick', ['rewind.ts', 'world.rng, ', '']],
];

// These have the compiler's message in place of a test.
const COMPILE_ERRORS = [
  [
    'records',
    'missile',
    "'target' is possibly 'undefined'",
    ['missile.ts', /\?\?\s+nearest.*/, ';'],
    ['missile.ts', 'if (!target) return missile;', ''],
  ],
  [
    'records',
    'boss',
    "'health' is missing",
    ['kinds.ts', 'health, points, mount', 'points, mount'],
  ],
  ['ecs', 'boss', "'health' is missing", ['kinds.ts', 'Enemy, TURRET)', 'Enemy, { points: 1 })']],
  ['plain-objects', 'boss', 'member health', ['boss.ts', 'health = TURRET.health;', '']],
  ['records', 'rewind', 'read-only', ['rewind.ts', /const \[previous.*/, '$& previous.score = 0;']],
];

const MISSING_COMPONENT = ['ecs', 'boss', '', ['kinds.ts', /attach.*Enemy, TURRET.*/, '']];

const project = mkdtempSync(join(tmpdir(), 'twin-rocks-'));
afterAll(() => rmSync(project, { recursive: true }));

/** Writes a game's source, as it is after one feature, with some edits. */
function writeGame(group, [design, feature, , ...edits]) {
  const folder = join(project, 'src', group, `${design}-${feature}`);
  mkdirSync(folder, { recursive: true });
  for (const [path, bytes] of templateFiles(design, FEATURES.indexOf(feature) + 1)) {
    const isOtherTest = path.endsWith('.test.ts') && path !== `src/${feature}.test.ts`;
    if (path.startsWith('src/') && !isOtherTest) writeFileSync(join(folder, path.slice(4)), bytes);
  }
  for (const [file, old, replacement] of edits) {
    const text = readFileSync(join(folder, file), 'utf8');
    expect(text, `${design}, ${feature}: ${file}`).toMatch(old);
    writeFileSync(join(folder, file), text.replace(old, replacement));
  }
}

// All the games are in one project, so that one run of each tool checks them all.
beforeAll(() => {
  for (const file of ['package.json', 'tsconfig.json'])
    cpSync(join('templates/ecs', file), join(project, file));
  linkDependencies(project);
  for (const mistake of LIKELY_MISTAKES) writeGame('likely', mistake);
  writeGame('accepted', MISSING_COMPONENT);
  for (const mistake of COMPILE_ERRORS) writeGame('rejected', mistake);
});

test('the lesson and this file have one likely mistake for each feature and design', () => {
  const pairs = FEATURES.flatMap((feature) => DESIGNS.map((design) => [design, feature]));
  expect(LIKELY_MISTAKES.map((mistake) => mistake.slice(0, 2))).toEqual(pairs);
  const lesson = readFileSync('game/learn/lessons/14-growing.md', 'utf8');
  expect(lesson.match(/Likely mistake:/g)).toHaveLength(pairs.length);
});

test('the likely mistakes and a missing component compile, and the other mistakes do not', () => {
  const errors = typeErrors(project).trim();
  const byFile = errors.split(/\n(?=\S)/);
  expect(byFile.filter((error) => !error.startsWith('src/rejected/'))).toEqual([]);
  for (const [design, feature, message] of COMPILE_ERRORS) {
    const own = byFile.filter((error) => error.includes(`/${design}-${feature}/`));
    expect(own.join('\n')).toContain(message);
  }
});

// tests/features.test.ts checks that the same tests pass without the mistakes.
test("the feature's tests catch every likely mistake", () => {
  const names = LIKELY_MISTAKES.map(([, , name]) => name).join('|');
  const flags = ['--reporter=json', '--maxWorkers=1', '--no-isolate', '-t', names];
  const command = ['node_modules/vitest/vitest.mjs', 'run', 'src/likely', ...flags];
  const { stdout } = spawnSync(process.execPath, command, { cwd: project, encoding: 'utf8' });
  const { testResults } = JSON.parse(stdout);
  for (const [design, feature, name] of LIKELY_MISTAKES) {
    const file = testResults.find((each) => each.name.includes(`/${design}-${feature}/`));
    const result = file.assertionResults.find(({ title }) => title.includes(name));
    expect.soft(result?.status, `${design}: ${name}`).toBe('failed');
  }
});
