/** Tests that the workshop's module loader and Node get the same result from each program. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { modulesOf } from '../../../../tests/support/attempt.ts';
import { scratchFolder } from '../../../../tests/support/commands.ts';

const USES_B = "import { b } from './b.ts';\nexport const result = b;";

/**
 * Each case has a program's files, and the `result` that a.ts exports or a pattern for its error.
 */
// biome-ignore format: a table
const PROGRAMS = {
  'a constant read too early in a cycle': [{ a: "import { b } from './b.ts';\nexport const a = 1, result = b;", b: "import { a } from './a.ts';\n\nexport const b = a + 1;" }, /^b.ts:3 .*'a' before init.*a.ts has not run/],
  'a class read too early through a namespace': [{ a: `${USES_B} export class A {}`, b: "import * as all from './a.ts';\nexport const b = new all.A();" }, /^b.ts:2 /],
  'a function called early in a cycle': [{ a: "import { b } from './b.ts';\nimport { c } from './c.ts';\nexport function a() { return c(); }\nexport const result = b;", b: "import { a } from './a.ts';\nexport const b = a();", c: 'export function c() { return 7; }' }, 7],
  'a constant read too early in its own file': [{ a: 'export const result = f();\nexport const x = 1;\nfunction f() { return x; }' }, /^a.ts:3 /],
  'a live binding': [{ a: "import { n, bump } from './b.ts';\nbump();\nexport const result = { n }.n;", b: 'export let n = 1;\nexport const bump = () => n++;' }, 2],
  'an import after its use, and a parameter that shadows it': [{ a: "export const result = [b, ((b: number) => b)(2)];\nimport { b } from './b.ts';", b: 'export const b = 1;' }, [1, 2]],
  'an unused import, which still runs': [{ a: "import { b } from './b.ts';", b: "export const b = 1;\nthrow new Error('ran');" }, /^b.ts:2 ran/],
  'top-level await': [{ a: USES_B, b: 'export const b = await Promise.resolve(3);' }, 3],
  'a throw after top-level await': [{ a: USES_B, b: "export const b = await 1;\n\nthrow new Error('late');" }, /^b.ts:3 late/],
  'await in a plain function': [{ a: USES_B, b: 'export function b() {\n  await b();\n}' }, /^b.ts:2 /],
  'a second const': [{ a: USES_B, b: 'interface I {}\nexport const b = 1;\n\nexport const b = 2;' }, /^b.ts:4 .*already been declared/],
  'a second let, in a function': [{ a: USES_B, b: 'export function b() {\n  let x;\n  let x;\n}' }, /^b.ts:3 /],
  'a second function': [{ a: USES_B, b: 'export function b() {}\nfunction b() {}' }, /^b.ts:2 /],
  'a return outside a function': [{ a: USES_B, b: 'export const b = 1;\nreturn;' }, /^b.ts:2 /],
  'an assignment to an import': [{ a: "import { b } from './b.ts';\nb = 2;", b: 'export let b = 1;' }, /^a.ts:2 /],
  'a missing export': [{ a: "// one\nimport { b, c } from './b.ts';", b: 'export const b = 1;' }, /^a.ts:2 b.ts has no export called c/],
  'a type imported as a value': [{ a: "import { B } from './b.ts';\nexport const result: B = 1;", b: 'export type B = 1;' }, /^a.ts:1 .*"type"/],
  'a missing export that is re-exported': [{ a: USES_B, b: "\nexport { b } from './c.ts';", c: 'export const c = 1;' }, /^b.ts:2 c.ts has no export called b/],
  'a missing file': [{ a: USES_B }, /^a.ts:1 There is no b.ts/],
  'a broken file that nothing imports': [{ a: 'export const result = 1;', b: 'const = ;' }, 1],
  'every kind of export': [{ a: "import d, { c, e, f, all } from './b.js';\nexport const result = [d(), c, e, f, all.default];", b: "import { c } from './c.ts';\nexport * from './c.ts';\nexport * as all from './c.ts';\nexport { c as e };\nexport const { f } = { f: 5 };\nexport default function () { return 4; }", c: 'export const c = 1;\nexport default 2;' }, [4, 1, 1, 5, 2]],
  'the keys of a namespace': [{ a: "import * as all from './b.ts';\nexport const result = Object.keys(all);", b: "export const z = 1, B = 2;\nexport * from './c.ts';\nexport default 3;", c: 'export const m = 1, a = 2;' }, ['B', 'a', 'default', 'm', 'z']],
  'the value of this in an imported function': [{ a: "import { b } from './b.ts';\nimport * as all from './b.ts';\nexport const result = [b(), b?.(), b``, (b)(), all.b()];", b: 'export function b() { return typeof this; }' }, ['undefined', 'undefined', 'undefined', 'undefined', 'object']],
  'a call of an import that is not a function': [{ a: "import { b } from './b.ts';\nconst x = 1\nb(x);", b: 'export const b = 1;' }, /^a.ts:3 b is not a function/],
  'an import beside a direct eval': [{ a: "import { b } from './b.ts';\nexport const result = eval('1') + b;", b: 'export const b = 1;' }, 2],
  'import(), and import.meta': [{ a: "export const result = [(await import('./b.ts')).b, typeof import.meta.url];", b: 'export const b = 1;' }, [1, 'string']],
};

const named = (files) => Object.entries(files).map(([name, text]) => [`${name}.ts`, text]);

test('Node gives the expected result or an error for every program', () => {
  const root = scratchFolder();
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
  const tsconfig = join(root, 'tsconfig.json');
  writeFileSync(tsconfig, '{ "compilerOptions": { "verbatimModuleSyntax": true } }');
  const entries = Object.values(PROGRAMS).map(([files], index) => {
    const folder = join(root, String(index));
    mkdirSync(folder);
    for (const [name, text] of named(files)) writeFileSync(join(folder, name), text);
    return pathToFileURL(join(folder, 'a.ts'));
  });
  const script = `const all = [];
    for (const url of ${JSON.stringify(entries)}) all.push(await import(url).then((a) => a.result, () => 'error'));
    console.log(JSON.stringify(all));`;
  const args = ['--import=tsx', '--input-type=module', '--eval', script];
  const env = { ...process.env, TSX_TSCONFIG_PATH: tsconfig };
  expect(JSON.parse(execFileSync(process.execPath, args, { env, encoding: 'utf8' }))).toEqual(
    Object.values(PROGRAMS).map(([, expected]) =>
      expected instanceof RegExp ? 'error' : expected,
    ),
  );
});

async function outcome(files) {
  const modules = modulesOf(Object.fromEntries(named(files)));
  try {
    return (await modules.load('a.ts')).result;
  } catch (error) {
    const { message, trace } = modules.explain(error);
    return `${trace[0].path}:${trace[0].line} ${message}`;
  }
}

test.each(Object.keys(PROGRAMS))('%s', async (title) => {
  const [files, expected] = PROGRAMS[title];
  const isError = expected instanceof RegExp;
  expect(await outcome(files)).toEqual(isError ? expect.stringMatching(expected) : expected);
});

test('the error for an import without .ts says to add the extension', async () => {
  const files = { a: "\nimport { b } from './b';", b: 'export const b = 1;' };
  expect(await outcome(files)).toMatch(/^a.ts:2 Add .ts .*'.\/b.ts'/);
});
