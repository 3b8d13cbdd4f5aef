/**
 * These tests add bugs on purpose, and check that the workshop's messages help to find each one.
 */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { locateStep, reportLines } from '../game/compare/report.ts';
import { Service } from '../game/workshop/compiler/service.ts';
import { startRun } from '../game/workshop/runner/worker/run-game.ts';
import { patched } from '../game/workshop/storage/patch.ts';
import { types } from '../tools/site/sources.ts';
import { project } from '../tools/site/workshop.ts';
import { edited, modulesOf } from './support/attempt.ts';
import { cloneInto } from './support/clone.ts';
import { scratchFolder } from './support/commands.ts';

const { sources, checks, tasks } = project();
const withMines = {
  ...sources,
  ...patched(sources, tasks.find(({ id }) => id === 'mine').solution),
};

/** Plays both builds from `files`. Returns the text of the report, or null if they match. */
async function reportOn(files, task = 'free', ticks = 400) {
  const modules = modulesOf({ ...files, ...checks });
  const { extras } = await modules.load(tasks.find(({ id }) => id === task).checks);
  const { playBoth } = await modules.load('exercises/check-helpers.ts');
  const { startState } = await modules.load('game/compare/start-state.ts');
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
  // Create a mine in tick 9. A loaded mine could not show a missing `Mine` component, because
  // loading always adds it.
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
    'the component Mine': [laying, [ECS, /attach.*Mine, .*/], /tick 9\.\n.*step home.*not given its own component, Mine\..*Only records has mine 6.*in ecs, components: (?!.*Mine)/s],
    'the component Health': [withMines, [ECS, /attach.*Health, .*/], /tick 0\.\n.*loaded.*has health in records, but no Health in ecs/s],
    'the component Target': [withMines, [ECS, /attach.*Target, .*/], /step collide\. records\/steps\/collide.ts ecs\/steps\/collide.ts.*Only records has the event hit, for a mine.*has bounty in records, but no Target in ecs/s],
    'the component Hull': [withMines, [ECS, /attachHull\(.*/], /tick 0\..*Only records draws mine 2.*but no Hull in ecs/s],
    'the bounty, and HasBounty with it': [withMines, [RECORDS, /HasBounty<Mine> &([\s\S]*)bounty.*/, '$1'], /step collide.*Only ecs has the event hit.*has Target in ecs, but no bounty in records/s],
    "ecs's step": [withMines, ['ecs/step.ts', '  home,'], withoutStep('records')],
    "records' step": [withMines, ['records/step.ts', '  home,'], withoutStep('ecs')],
  };

  test('has no report when nothing is left out', async () => {
    expect(await reportOn(withMines, 'mine')).toBeNull();
    expect(await reportOn(laying, 'mine', 100)).toBeNull();
    expect(withMines[ECS].match(/^ {2}attach/gm), 'components to leave out').toHaveLength(4);
  });

  test.each(Object.keys(REPORTED))(
    'without %s, gets a report that shows what is missing',
    async (title) => {
      const [files, edit, shown] = REPORTED[title];
      expect(await reportOn(edited(files, edit), 'mine')).toMatch(shown);
    },
  );

  test('with different points in each build, gets a report with the kind and both values', async () => {
    const files = edited(withMines, [ECS, 'bounty: MINE.points', 'bounty: 100']);
    expect(await reportOn(files, 'mine')).toMatch(
      /step collide.*\nbounty of mine \d: 150 in records, 100 in ecs\n/,
    );
  });

  test('with a field in a component that load does not attach, gets a report that names it', async () => {
    const files = edited(
      withMines,
      ['shared/kinds.ts', "v.literal('mine'),", '$& fuse: v.optional(lifetime, 30),'],
      ['ecs/components.ts', '...kindTags(),', "$& Mine: component('fuse'),"],
      [ECS, "kind: 'mine',", '$& fuse: world.components.Mine.fuse[eid],'],
    );
    expect(await reportOn(files, 'mine', 1)).toBeNull();
    expect(await reportOn(edited(files, [ECS, /attach.*Mine, .*/]), 'mine')).toMatch(
      /fuse of mine 2: 30 in records, 0 in ecs.*not given its own component, Mine\./s,
    );
  });

  // The records build creates each row's entities in order, and the ECS build in reverse order.
  test.each([
    ['two mines at different places', "['mine', 100, 1], ['mine', 900, 1]"],
    ['two mines at one place', "['mine', 100, 1], ['mine', 100, 2]"],
    ['a mine and a rock', "['mine', 100, 1], ['rock', 100]"],
  ])('that creates %s in a different order, gets a report that says only that', async (_, list) => {
    const atStart = (build, imports, code) => [
      [`${build}/steps/home.ts`, /^/, `${imports}import { newRock } from '../kinds/rock.ts';`],
      [`${build}/steps/home.ts`, '  const ship', `if (world.tick === 9) ${code}\n$&`],
    ];
    const files = edited(
      withMines,
      ...atStart(
        'records',
        "import { spawn } from '../edit.ts';",
        `for (const [kind, x, health] of [${list}]) {
          const [id, location] = [world.nextId, { x, y: 9 }];
          const entity = { id, location, velocity: { x: 0, y: 0 }, angle: 0, rotation: 0 };
          world = spawn(world, [health ? { kind, health, entity } : newRock(world, id, 'small', location)]);
        }`,
      ),
      ...atStart(
        'ecs',
        "import { spawn } from '../edit.ts'; import { loadMine } from '../kinds/mine.ts';",
        `for (const [kind, x, health] of [${list}].reverse())
          if (health) loadMine(world, spawn(world, { location: { x, y: 9 } }), { kind, health });
          else newRock(world, world.nextId++, 'small', { x, y: 9 });`,
      ),
    );
    const report = await reportOn(files, 'mine');
    expect(report).toMatch(/tick 9\..*step home.*ids were given out in a different order/s);
    expect(report).not.toMatch(/but no|Only |own component/);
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

describe('Run, in the mine task,', () => {
  /** Starts the game as the Run button does. Returns the reply, or the error's explanation. */
  async function start(files) {
    const modules = modulesOf({ ...files, ...checks });
    const { extras } = await modules.load('exercises/3-mine/checks.ts');
    return startRun(modules, { start: null, builds: ['records', 'ecs'], inputs: [] }, extras).then(
      ({ started }) => started,
      (error) => modules.explain(error),
    );
  }

  test('starts without mines only until they are declared', async () => {
    expect((await start(sources)).refusal).toContain('mine');
    expect((await start(withMines)).refusal).toBeNull();
  });

  test('fails with the file and line if loadMine throws', async () => {
    const path = 'ecs/kinds/mine.ts';
    const files = edited(withMines, [path, 'attachHull(', "throw new Error('Oops'); $&"]);
    const line = files[path].split('\n').findIndex((text) => text.includes('Oops')) + 1;
    const { message, trace } = await start(files);
    expect([message, trace?.[0]]).toEqual(['Oops', { path, line }]);
  });

  const afterHint1 = Object.entries(withMines).filter(([path]) => path.startsWith('shared/'));
  // biome-ignore format: a table
  test.each([
    ['only hint 1', { ...sources, ...Object.fromEntries(afterHint1) }, /`shared\/kinds.ts`.*Add `mines` to `KINDS` in `records\/kinds.ts`/],
    ['no mine in the ECS', edited(withMines, ['ecs/kinds.ts', / {2}mine: .*/]), /Add `mine` to `KINDS` in `ecs\/kinds.ts`/],
    ["the rock's tag", edited(withMines, ['records/kinds/mine.ts', "tag: 'mine'", "tag: 'rock'"]), /is `rock`. Write `tag: 'mine'` in `records\/kinds\/mine.ts`/],
  ])('names the mistake and its file after %s', async (_, files, message) => {
    expect((await start(files)).message).toMatch(message);
  });
});

const SAUCER_SOON = ['game/scene.ts', 'waveIn: 60,', 'waveIn: 1, saucerIn: 1,'];
const inMove = (line) => ['ecs/steps/move.ts', /export function move\(.*/, `$&\n${line}`];

// biome-ignore format: a table
test.each([
  ['a component that only a new saucer gets', [SAUCER_SOON, ['ecs/kinds/saucer.ts', /( {2}return eid;[\s\S]*)attach.*Patrol, (.*)/, 'attach(world, eid, world.components.Patrol, { climb: SAUCERS.slant * SAUCER[size].speed });\n$1']],
    /^A copy of ecs that was saved at tick \d+ and loaded again differs from the original.*\n.*step patrol.*has Patrol in ecs, but no Patrol in reloaded ecs/s],
  ['steps in a different order', [['records/step.ts', /( {2}move: moveAll,\n)( {2}wrap,\n)/, '$2$1']],
    /lists of steps differ: records runs wrap before move, and ecs runs it after/],
  ["a new step with a different name in each build", [['ecs/step.ts', '  wrap,', '  wrap, pay(world) { world.score += 2; },'], ['records/step.ts', '  wrap,', '  wrap, tip: (world) => ({ ...world, score: world.score + 1 }),']],
    /step tip in records, and pay in ecs\. records\/step.ts ecs\/step.ts\nscore of the game: 1 in records, 2 in ecs/],
  ['a variable outside the world', [['ecs/steps/move.ts', /$/, 'let calls = 0;'], inMove('if (++calls === 5) world.score++;')],
    /tick 5\.\nNo step can be named/],
  ['a correct game that is drawn wrongly', [['ecs/draw.ts', 'Spin.angle[eid]', '0']],
    /drawn angle of player 1: \S+ in records, 0 in ecs/],
])('the report points to %s', async (_, edits, shown) => {
  const report = await reportOn(edited(sources, ...edits));
  expect(report).toMatch(shown);
  expect(report).not.toMatch(/ids were given out|own component|bounty of/);
});

// biome-ignore format: a table
test.each([
  ['a function with the same name', 'wrap,', 'ecs/steps/wrap.ts', 'wrap'],
  ['the last entry, with no comma', 'wrap', 'ecs/steps/wrap.ts', 'wrap'],
  ['a function with another name', 'wrap: bounce,', 'ecs/steps/bounce.ts', 'wrap'],
  ['an arrow function that only calls it', 'wrap: (world) => wrap(world, 2),', 'ecs/steps/wrap.ts', 'wrap'],
  ['an arrow function that replaces it', 'wrap: (world) => { world.score++; },', 'ecs/step.ts', null],
  ['a method that replaces it', 'wrap(world) { wrap(world); world.score++; },', 'ecs/step.ts', null],
  ['a function in step.ts', 'wrap: local,', 'ecs/step.ts', 'local'],
])('the link to a step is right when the step is %s', (_, entry, path, name) => {
  const stepText = `// import { wrap } from './steps/old-wrap.ts';
    import { wrap as bounce } from './steps/bounce.ts';
    import { other, wrap } from './steps/wrap.ts';
    export const STEPS = {
      /* was: { wrap, } */ other,
      ${entry}
    };`;
  const line = path === 'ecs/step.ts' ? 6 : 1;
  expect(locateStep('ecs', 'wrap', stepText)).toEqual({ path, name, line });
});

test('every step of both builds is located in the file that declares it', async () => {
  const { STEPS } = await modulesOf({ ...sources, ...checks }).load(
    'game/compare/steppable-world.ts',
  );
  for (const [build, steps] of Object.entries(STEPS))
    for (const [key, run] of Object.entries(steps)) {
      const { path, name } = locateStep(build, key, sources[`${build}/step.ts`]);
      expect(name).toBe(run.name);
      expect(sources[path]).toContain(`export function ${name}(`);
    }
});

test('an entity in game/scene.ts is in the game that Check plays', async () => {
  const files = edited(
    sources,
    ['game/scene.ts', '// {', '{'],
    ['ecs/kinds/saucer.ts', /attachHull\(.*/],
  );
  expect(await reportOn(files)).toMatch(/tick 0\..*Only records draws saucer 2/s);
});

test('npm run exercise prints a report, an uncaught async error, and an import that lacks .ts', () => {
  const folder = scratchFolder();
  const clone = cloneInto(folder);
  // Replace the `tsc` script with `echo`. Type checking is slow, and would not find these bugs.
  writeFileSync(join(folder, 'package.json'), '{ "type": "module", "scripts": { "tsc": "echo" } }');
  const outputWith = (edit) => {
    writeFileSync(join(folder, edit[0]), edited(sources, edit)[edit[0]]);
    return clone.exercise('spin').stdout;
  };
  const faults = `if (world.tick === 70) world.score++;
    if (world.nextId >= 100) (async () => { throw new Error('Late.'); })();`;
  expect(outputWith(inMove(faults))).toMatch(
    /✗ ecs: .*\n +Late\. \(ecs.steps.move.ts:\d+\)\n✗ the builds match\n +The builds differ at tick 70\.\n.*step move\. records/,
  );
  expect(outputWith(['ecs/step.ts', 'age.ts', 'age'])).toMatch(
    /✗ the code loads\n +Add \.ts .*\(ecs.step.ts:\d+\)/,
  );
});
