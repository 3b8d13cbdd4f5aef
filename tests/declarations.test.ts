/**
 * Tests that the compiler helps someone who adds a kind or a field. Each feature must either work
 * once it is declared, or be a compile error until its code is written.
 */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFolder } from './support/commands.ts';
import { rock, scene } from './support/scene.ts';

/** Returns an edited copy of both builds. Each edit is [file, old text, new text]. */
function edited(...edits) {
  const copy = scratchFolder();
  for (const name of ['assets', 'shared', 'records', 'ecs', 'package.json', 'tsconfig.json'])
    cpSync(name, join(copy, name), { recursive: true });
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction');
  const files = ['records/index.ts', 'ecs/index.ts'];
  const options = {
    extends: './tsconfig.json',
    compilerOptions: { types: [] },
    include: [],
    files,
  };
  writeFileSync(join(copy, 'builds.json'), JSON.stringify(options));
  for (const [file, old, replacement] of edits) {
    const text = readFileSync(join(copy, file), 'utf8');
    expect(text).toMatch(old);
    writeFileSync(join(copy, file), text.replace(old, replacement));
  }
  return copy;
}

/** An unused import does not count as an error. */
function filesWithErrors(copy) {
  const tsc = resolve('node_modules/typescript/bin/tsc');
  const flags = ['-p', 'builds.json', '--noUnusedLocals', 'false', '--pretty', 'false'];
  const { stdout } = spawnSync(process.execPath, [tsc, ...flags], { cwd: copy, encoding: 'utf8' });
  return [...new Set(stdout.match(/^\S+(?=\(\d+,\d+\): error)|^error.*/gm))].sort();
}

/** Runs `script` on each build, with a `world` loaded from `state`. Returns the printed lines. */
function printed(copy, state, script, builds = ['records', 'ecs']) {
  const program = `for (const build of ${JSON.stringify(builds)}) {
    const { load, save, STEPS } = await import('${pathToFileURL(copy)}/' + build + '/index.ts');
    const world = load(${JSON.stringify(state)});
    ${script}
  }`;
  const flags = ['--import', 'tsx', '--input-type=module', '-e', program];
  return String(execFileSync(process.execPath, flags)).trim().split('\n');
}

const DECLARED = 'shared/kinds.ts';

test.each([
  [
    'its declaration',
    [DECLARED, /exactly\(\{\s*kind: v.literal\('pickup'\)[^}]*\}\),/, ''],
    'ecs/kinds.ts',
  ],
  ['its line in records', ['records/kinds.ts', 'pickups: Pickup,', ''], 'records/kinds.ts'],
  ['its line in ecs', ['ecs/kinds.ts', /pickup: \{.*/, ''], 'ecs/kinds.ts'],
  [
    'the lens on its lifetime',
    ['records/kinds/pickup.ts', /HasLifetime<Pickup> &(.*)lifetime: field\('lifetime'\),/s, '$1'],
    'records/kinds.ts',
  ],
  [
    'the lens on its health',
    ['records/kinds/bullet.ts', /HasHealth<Bullet> &(.*)health: field\('health'\),/s, '$1'],
    'records/kinds.ts',
  ],
  [
    'its shape',
    ['records/kinds/pickup.ts', /HasShape<Pickup> &(.*)shape: [^\n]*/s, '$1'],
    'records/kinds.ts',
  ],
  [
    'its own tag',
    ['records/kinds/pickup.ts', "tag: 'pickup'", "tag: 'rock'"],
    'records/kinds/pickup.ts',
  ],
  [
    'the bounty that its type lists',
    ['records/kinds/saucer.ts', /bounty: \(saucer\).*/, ''],
    'records/kinds/saucer.ts',
  ],
  ['a role for its shape', ['shared/shapes.ts', "role: 'prize', ", ''], 'shared/shapes.ts'],
])('a kind does not compile without %s', (_, edit, file) => {
  expect(filesWithErrors(edited(edit))).toContain(file);
});

test('the compiler misses the forgotten parts of a kind that the last lesson says it misses', () => {
  const records = [/Has(Bounty|Side)<Saucer> &/g, /(bounty|side): \(.*/g];
  const ecs = [
    /attach\(world, eid, (Health|Lifetime|Target),.*/g,
    /attachHull\(.*/,
    /.*eid, Foe.*/,
  ];
  const copy = edited(
    ...records.map((old) => ['records/kinds/saucer.ts', old, '']),
    ['records/kinds/saucer.ts', 'timers: [gunCooldown]', 'timers: []'],
    ...ecs.map((old) => ['ecs/kinds/saucer.ts', old, '']),
  );
  expect(filesWithErrors(copy)).toEqual([]);
});

test('a kind that is declared but not implemented is a compile error in both builds', () => {
  const well = "$& exactly({ kind: v.literal('well'), ...motion, lifetime }),";
  expect(filesWithErrors(edited([DECLARED, 'const KINDS = [', well]))).toEqual([
    'ecs/kinds.ts',
    'records/kinds.ts',
    'records/save.ts',
  ]);
});

test('a field that a record has and a save does not is a compile error', () => {
  const path = 'records/kinds/rock.ts';
  const edits = [
    [path, 'readonly size: RockSize;', '$& readonly mass: number;'],
    [path, 'health, size, outline }', 'health, size, outline, mass: 2 }'],
  ];
  expect(filesWithErrors(edited(...edits))).toEqual(['records/save.ts']);
});

test('a new kind can keep its Entity under another name, and is loaded, moved and saved', () => {
  const copy = edited(
    [DECLARED, 'const KINDS = [', "$& exactly({ kind: v.literal('well'), ...motion, lifetime }),"],
    [
      'records/kinds.ts',
      'export const KINDS = {',
      `import { SHIP_SHAPE } from '../shared/shapes.ts';
      import type { HasShape, HasTag } from './capabilities.ts';
      import type { Entity, HasLifetime } from './entity.ts';
      import { field } from './lens.ts';
      interface Well extends Own<'well'> { readonly body: Entity }
      const Well: HasEntity<Well> & HasLifetime<Well> & HasShape<Well> & HasTag<Well> = {
        tag: 'well',
        entity: { get: (well) => well.body, set: (well, body) => ({ ...well, body }) },
        lifetime: field('lifetime'),
        shape: () => SHIP_SHAPE,
      };
      $& wells: Well,`,
    ],
  );
  expect(filesWithErrors(copy)).toEqual(['ecs/kinds.ts']);
  const { id, location, velocity, angle, rotation } = rock([9, 9, 1, 2], { id: 1 });
  const well = { kind: 'well', id, location, velocity, angle, rotation, lifetime: 5 };
  const script = `const next = STEPS.move(STEPS.age(world));
    console.log(JSON.stringify([Object.keys(next.wells[0]).sort(), save(next).entities]))`;
  expect(JSON.parse(printed(copy, scene([well]), script, ['records']))).toEqual([
    ['body', 'kind', 'lifetime'],
    [{ ...well, location: { x: 10, y: 11 }, lifetime: 4 }],
  ]);
});

const mass = (schema) => [DECLARED, 'size: oneOf(ROCK_SIZES),', `$& mass: ${schema},`];
const declared = mass('v.optional(health, 1)');
const places = [
  ['ecs/components.ts', "component('size', 'outline'", "$&, 'mass'"],
  ['ecs/kinds/rock.ts', 'outline: Rock.outline[eid]', '$&, mass: Rock.mass[eid]'],
];
const choices = [
  ['ecs/kinds/rock.ts', 'health, size, outline', '$&, mass: 2'],
  ['records/kinds/rock.ts', 'health, size, outline }', 'health, size, outline, mass: 2 }'],
];

test('a field with no default cannot be optional', () => {
  expect(filesWithErrors(edited(mass('v.optional(health)')))).toContain(DECLARED);
});

test.each([...places, ...choices])('a new field does not compile without %s: %s', (file, old) => {
  const others = [...places, ...choices].filter((edit) => edit[1] !== old);
  const build = file.split('/')[0];
  expect(filesWithErrors(edited(declared, ...others))).toEqual([`${build}/kinds/rock.ts`]);
});

test('a new field needs three edits and a starting value, and then both builds save it', () => {
  const copy = edited(declared, ...places, ...choices);
  expect(filesWithErrors(copy)).toEqual([]);
  const state = scene([rock([9, 9, 1, 1], { mass: 5 }), rock([500, 9])]);
  const script =
    'console.log(save(STEPS.move(world) ?? world).entities.map(({ mass }) => mass).join())';
  expect(printed(copy, state, script)).toEqual(['5,1', '5,1']);
});

test.each([
  ['a drift', 'location.y + velocity.y', '$& + 1', 'Location.y[eid] += 1;', '10 0 0'],
  [
    'gravity',
    /^ +velocity,/m,
    'velocity: { x: velocity.x, y: velocity.y + 1 },',
    'Velocity.y[eid] += 1;',
    '9 1 0',
  ],
  ['a spin', /^ +rotation,/m, 'rotation: rotation + 1,', 'Spin.rotation[eid] += 1;', '9 0 1'],
])(
  "%s, added to each build's move, also affects an entity at rest",
  (_, old, edit, line, result) => {
    const copy = edited(
      ['records/steps/move.ts', old, edit],
      ['ecs/steps/move.ts', 'Spin.angle[eid] += Spin.rotation[eid];', `$& ${line}`],
    );
    const script = `const [{ location, velocity, rotation }] = save(STEPS.move(world) ?? world).entities;
    console.log([location.y, velocity.y, rotation].join(' '));`;
    expect(printed(copy, scene([rock([9, 9])]), script)).toEqual([result, result]);
  },
);
