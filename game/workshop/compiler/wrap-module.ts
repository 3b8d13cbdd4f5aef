/**
 * Rewrites an ES module as a function, since a worker cannot `import` files that are only in memory.
 * It keeps the language's rules: imports are live, functions are there before any module runs, and
 * a constant that is read too early throws. CommonJS would give `undefined`, and carry on.
 */
import { type Identifier, type Literal, type Node, type Position, parse } from 'acorn';
import { simple as walk } from 'acorn-walk';
import { analyze } from 'eslint-scope';
import { IMPORTED, type Request, type Wrapped } from '../runner/compiled-module.ts';

const LANGUAGE = { ecmaVersion: 2025, sourceType: 'module' } as const;

/** Throws a SyntaxError with a `loc`, if this is no module. Every line stays where it was. */
export function wrapModule(text: string, sourceLine: (at: Position) => number): Wrapped {
  const program = parse(text, { ...LANGUAGE, locations: true, ranges: true });
  const scopes = analyze(program as never, { ...LANGUAGE, ignoreEval: true });
  const lineOf = ({ loc }: Node): number => (loc ? sourceLine(loc.start) : 1);

  const edits = new Map<number, { end: number; put: string }>();
  const replace = (start: number, end: number, put = ''): void => {
    const lineBreaks = text.slice(start, end).replace(/.+/g, (line) => ' '.repeat(line.length));
    edits.set(start, { end, put: put + lineBreaks.slice(put.length) });
  };

  const shorthands = new Set<number>();
  walk(program, {
    Property: ({ shorthand, start }) => shorthand && shorthands.add(start),
    ImportExpression: ({ start }) => replace(start, start + 'import'.length, '$later'),
    MetaProperty: ({ meta, start, end }) => meta.name === 'import' && replace(start, end, '$meta'),
  });
  const imports = scopes.scopes[1].variables.filter(({ defs }) => defs[0].type === 'ImportBinding');
  for (const { name, references } of imports) {
    for (const { identifier } of references) {
      const { start } = identifier as Identifier;
      replace(start, start, shorthands.has(start) ? `${name}: ${IMPORTED}` : IMPORTED);
    }
  }

  const requests: Request[] = [];
  const getters: string[] = [];
  const give = (name: string, value: string): number =>
    getters.push(`[${JSON.stringify(name)}]: () => ${value}`);
  const request = (source: Literal, names: Request['names'], isExportAll = false): number =>
    requests.push({ from: String(source.value), line: lineOf(source), names, isExportAll });
  /** An `export … from` is an import, under a name that no code can have. */
  const passOn = (exported: Identifier | Literal, imported: string | null): Request['names'][0] => {
    const local = `export ${nameOf(exported)}`;
    give(nameOf(exported), `$imported[${JSON.stringify(local)}]`);
    return { local, imported, line: lineOf(exported) };
  };

  for (const node of program.body) {
    if (node.type === 'ImportDeclaration') {
      const names = node.specifiers.map((each) => {
        const whole = each.type === 'ImportDefaultSpecifier' ? 'default' : null;
        const imported = each.type === 'ImportSpecifier' ? nameOf(each.imported) : whole;
        return { local: each.local.name, imported, line: lineOf(each) };
      });
      request(node.source, names);
      replace(node.start, node.end);
    } else if (node.type === 'ExportAllDeclaration') {
      request(node.source, node.exported ? [passOn(node.exported, null)] : [], !node.exported);
      replace(node.start, node.end);
    } else if (node.type === 'ExportDefaultDeclaration') {
      const { declaration } = node;
      const name =
        declaration.type.endsWith('Declaration') && (declaration as { id?: Identifier }).id?.name;
      give('default', name || '$default');
      replace(node.start, node.start + 'export default'.length, name ? '' : 'const $default =');
      replace(node.end, node.end, ';');
    } else if (node.type === 'ExportNamedDeclaration') {
      const { declaration, specifiers, source } = node;
      const declared = declaration ? scopes.getDeclaredVariables(declaration as never) : [];
      for (const { name, scope } of declared) if (scope.type === 'module') give(name, name);
      if (source) {
        request(
          source,
          specifiers.map(({ exported, local }) => passOn(exported, nameOf(local))),
        );
      } else {
        for (const { exported, local } of specifiers)
          give(nameOf(exported), (edits.get(local.start)?.put ?? '') + nameOf(local));
      }
      replace(node.start, declaration?.start ?? node.end);
    }
  }

  let [body, done] = ['', 0];
  for (const [start, { end, put }] of [...edits].sort(([a], [b]) => a - b)) {
    if (start < done) continue;
    body += text.slice(done, start) + put;
    done = end;
  }
  const head = `'use strict'; $export({ ${getters.join(', ')} }); yield;`;
  const code = `(async function* ($imported, $export, $later, $meta) { ${head}\n${body}${text.slice(done)}\n})`;
  return { code, requests };
}

function nameOf(node: Identifier | Literal): string {
  return node.type === 'Identifier' ? node.name : String(node.value);
}
