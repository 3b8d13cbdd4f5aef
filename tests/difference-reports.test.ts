/** Faults are put into the builds, and the report must lead to them. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { reportLines } from '../game/compare/report.ts';
import { Service } from '../game/workshop/compiler/service.ts';
import { patched } from '../game/workshop/storage/patch.ts';
import { types } from '../tools/site/sources.ts';
import { project } from '../tools/site/workshop.ts';
import { modulesOf } from './support/attempt.ts';
import { cloneInto } from './support/clone.ts';
import { scratchFolder } from './support/commands.ts';

const { sources, checks, tasks } = project();
const withMines = {
  ...sources,
  ...patched(sources, tasks.find(({ id }) => id === 'mine').solution),
};

/** Each edit is [path, what to find, what to put]. */
function edited(files, ...edits) {
  const after = { ...files };
  for (const [path, find, put = ''] of edits) {
    const text = after[path].replace(find, put);
    expect(text, `${path}, after replacing ${find}`).not.toBe(after[path]);
    after[path] = text;
  }
  return after;
}

/** The report of the game that Run plays, as a terminal shows it, or null if the twins agree. */
async function reportOn(files, task = 'free', ticks = 400) {
  const modules = modulesOf({ ...files, ...checks });
  const { extras } = await modules.load(tasks.find(({ id }) => id === task).checks);
  const { playBoth, startState } = await modules.load('exercises/check-helpers.ts');
  try {
    playBoth(ticks, startState(extras));
    return null;
  } catch (error) {
    if (!error.report) throw error;
    const lines = reportLines(error.report, (build) => files[`${build}/step.ts`]);
    return [error.report.headline, ...lines].join('\n');
  }
}

describe("the mine's solution", () => {
  const [ECS, RECORDS] = ['ecs/kinds/mine.ts', 'records/kinds/mine.ts'];
  // `load` gives any saved entity its kind's tag, so only a mine that a rule lays can lack it.
  const laying = edited(
    withMines,
    [
      'ecs/steps/home.ts',
      /^/,
      "import { spawn } from '../edit.ts';\nimport { loadMine } from '../kinds/mine.ts';\n",
    ],
    [
      'ecs/steps/home.ts',
      '  const ship',
      "if (world.tick === 9) loadMine(world, spawn(world), { kind: 'mine', health: 1 });\n$&",
    ],
    [
      'records/steps/home.ts',
      '  const ship',
      `if (world.tick === 9) {
      const entity = { id: world.nextId, location: { x: 0, y: 0 }, velocity: { x: 0, y: 0 }, angle: 0, rotation: 0 };
      world = { ...world, nextId: entity.id + 1, mines: [...world.mines, { kind: 'mine', health: 1, entity }] };
    }\n$&`,
    ],
  );
  const withoutStep = (other) =>
    new RegExp(
      `tick 1\\.\\n.*after the step home, which only ${other} .* ${other}/steps/home.ts\\n.*velocity.x of mine.*lists of steps differ: only ${other} has home`,
      's',
    );
  // biome-ignore format: a table
  const REPORTED = {
    'the component Mine': [laying, [ECS, /attach.*Mine, .*/], /tick 9\.\n.*step home.*Only records has mine 6.*in ecs, components: (?!.*Mine)/s],
    'the component Health': [withMines, [ECS, /attach.*Health, .*/], /tick 0\.\n.*loaded.*has health in records, but no Health in ecs/s],
    'the component Target': [withMines, [ECS, /attach.*Target, .*/], /step collide\. records\/steps\/collide.ts ecs\/steps\/collide.ts.*Only records has the event hit, for a mine.*has bounty in records, but no Target in ecs/s],
    'the component Hull': [withMines, [ECS, /attachHull\(.*/], /tick 0\..*Only records draws mine 2.*but no Hull in ecs/s],
    'the bounty, and IsTarget with it': [withMines, [RECORDS, / & IsTarget<Mine>([\s\S]*)bounty.*/, '$1'], /step collide.*Only ecs has the event hit.*has Target in ecs, but no bounty in records/s],
    "ecs's step": [withMines, ['ecs/step.ts', '  home,'], withoutStep('records')],
    "records' step": [withMines, ['records/step.ts', '  home,'], withoutStep('ecs')],
  };

  test('has no report when it is whole', async () => {
    expect(await reportOn(withMines, 'mine')).toBeNull();
    expect(await reportOn(laying, 'mine', 100)).toBeNull();
    expect(withMines[ECS].match(/^ {2}attach/gm), 'components to leave out').toHaveLength(4);
  });

  test.each(Object.keys(REPORTED))('without %s, gets a report that shows it', async (title) => {
    const [files, edit, shown] = REPORTED[title];
    expect(await reportOn(edited(files, edit), 'mine')).toMatch(shown);
  });

  test('without any one of its lenses, does not compile', () => {
    const compiler = new Service(types());
    const errorsIn = (files) => {
      compiler.update(files);
      return [RECORDS, 'records/kinds.ts'].flatMap((path) => compiler.problems(path));
    };
    expect(errorsIn(withMines)).toEqual([]);
    const lenses = [...withMines[RECORDS].matchAll(/^ {2}(\w+): .*/gm)];
    expect(lenses).toHaveLength(5);
    for (const [line, name] of lenses) {
      const messages = errorsIn(edited(withMines, [RECORDS, line])).map(({ message }) => message);
      expect(messages.join()).toContain(`Property '${name}' is missing`);
    }
  });
});

const SAUCER_SOON = ['game/scene.ts', 'waveIn: 60,', 'waveIn: 1, saucerIn: 1,'];
const inMove = (line) => ['ecs/steps/move.ts', /export function move\(.*/, `$&\n${line}`];

// biome-ignore format: a table
test.each([
  ['a component that only a new saucer gets', [SAUCER_SOON, ['ecs/kinds/saucer.ts', /( {2}return eid;[\s\S]*)attach.*Patrol, (.*)/, 'attach(world, eid, world.components.Patrol, { climb: SAUCERS.slant * SAUCER[size].speed });\n$1']],
    /^Saved at tick \d+ and loaded again, ecs differs from itself.*\n.*step patrol.*has Patrol in ecs, but no Patrol in reloaded ecs/s],
  ['steps in another order', [['records/step.ts', /( {2}move: moveAll,\n)( {2}wrap,\n)/, '$2$1']],
    /lists of steps differ: records plays wrap before move, and ecs after it/],
  ["a student's step, under two names", [['ecs/step.ts', '  wrap,', '  wrap, pay(world) { world.score += 2; },'], ['records/step.ts', '  wrap,', '  wrap, tip: (world) => ({ ...world, score: world.score + 1 }),']],
    /step tip in records, and pay in ecs\. records\/step.ts ecs\/step.ts\nscore of the game: 1 in records, 2 in ecs/],
  ['a variable outside the world', [['ecs/steps/move.ts', /$/, 'let calls = 0;'], inMove('if (++calls === 5) world.score++;')],
    /tick 5\.\nNo step can be named/],
  ['a wrong picture of a right game', [['ecs/draw.ts', 'Spin.angle[eid]', '0']],
    /drawn angle of player 1: \S+ in records, 0 in ecs/],
])('the report tells of %s', async (_, edits, shown) => {
  expect(await reportOn(edited(sources, ...edits))).toMatch(shown);
});

test("the scene's example is there from the start, and Check plays it too", async () => {
  const files = edited(
    sources,
    ['game/scene.ts', '// {', '{'],
    ['ecs/kinds/saucer.ts', /attachHull\(.*/],
  );
  expect(await reportOn(files)).toMatch(/tick 0\..*Only records draws saucer 2/s);
});

test('npm run exercise gives the report, an async error, and the import that lacks .ts', () => {
  const folder = scratchFolder();
  const clone = cloneInto(folder);
  // The compiler is slow, and finds none of these.
  writeFileSync(join(folder, 'package.json'), '{ "type": "module", "scripts": { "tsc": "echo" } }');
  const outputWith = (edit) => {
    writeFileSync(join(folder, edit[0]), edited(sources, edit)[edit[0]]);
    return clone.exercise('spin').stdout;
  };
  const faults = `if (world.tick === 70) world.score++;
    if (world.nextId >= 100) (async () => { throw new Error('Late.'); })();`;
  expect(outputWith(inMove(faults))).toMatch(
    /✗ ecs: .*\n +Late\. \(ecs.steps.move.ts:\d+\)\n✗ the twins agree\n +The twins parted at tick 70\.\n.*step move\. records/,
  );
  expect(outputWith(['ecs/step.ts', 'age.ts', 'age'])).toMatch(
    /✗ the code loads\n +Add \.ts .*\(ecs.step.ts:3\)/,
  );
});
