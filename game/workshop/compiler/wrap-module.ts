/**
 * Rewrites a JavaScript module as a function, because a worker cannot `import` files that exist
 * only in memory. The function follows the same rules as a real ES module:
 * - An imported name always has the current value of the export.
 * - Declared functions exist before any module runs.
 * - Reading a constant before it has a value throws an error. Compiling to CommonJS (the `require`
 *   format) would hide this mistake, because the constant would be `undefined` instead.
 */
import { type Identifier, type Literal, type Node, type Position, parse } from 'acorn';
import { simple as walk } from 'acorn-walk';
import { analyze } from 'eslint-scope';
import { IMPORTED, type ImportRequest, type Wrapped } from '../runner/compiled-module.ts';

const LANGUAGE = { ecmaVersion: 2025, sourceType: 'module' } as const;

/**
 * No code moves to a different line, so an error can be traced to the student's line. Invalid text
 * throws a SyntaxError whose `loc` holds the position.
 */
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
  const called = new Set<Node>();
  walk(program, {
    CallExpression: ({ callee }) => called.add(callee),
    TaggedTemplateExpression: ({ tag }) => called.add(tag),
    Property: ({ shorthand, start }) => shorthand && shorthands.add(start),
    ImportExpression: ({ start }) => replace(start, start + 'import'.length, '$import'),
    MetaProperty: ({ meta, start, end }) => meta.name === 'import' && replace(start, end, '$meta'),
  });
  const imports = scopes.scopes[1].variables.filter(({ defs }) => defs[0].type === 'ImportBinding');
  for (const { name, references } of imports) {
    for (const { identifier } of references) {
      const { start, end } = identifier as Identifier;
      // Write a call as `(0, object.f)()`, so that `this` is undefined in `f`, as for a real
      // import.
      if (called.has(identifier as Identifier)) replace(start, end, `(0, ${IMPORTED}${name})`);
      else replace(start, start, shorthands.has(start) ? `${name}: ${IMPORTED}` : IMPORTED);
    }
  }

  const requests: ImportRequest[] = [];
  const getters: string[] = [];
  const addExport = (name: string, value: string): number =>
    getters.push(`[${JSON.stringify(name)}]: () => ${value}`);
  const request = (source: Literal, names: ImportRequest['names'], isExportAll = false): number =>
    requests.push({ from: String(source.value), line: lineOf(source), names, isExportAll });
  /**
   * Treats `export { x } from …` as an import followed by an export. The import is named "export
   * x", which cannot clash with a variable because of its space.
   */
  const reexport = (
    exported: Identifier | Literal,
    imported: string | null,
  ): ImportRequest['names'][0] => {
    const local = `export ${nameOf(exported)}`;
    addExport(nameOf(exported), `$imported[${JSON.stringify(local)}]`);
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
      request(node.source, node.exported ? [reexport(node.exported, null)] : [], !node.exported);
      replace(node.start, node.end);
    } else if (node.type === 'ExportDefaultDeclaration') {
      const { declaration } = node;
      const name =
        declaration.type.endsWith('Declaration') && (declaration as { id?: Identifier }).id?.name;
      addExport('default', name || '$default');
      replace(node.start, node.start + 'export default'.length, name ? '' : 'const $default =');
      replace(node.end, node.end, ';');
    } else if (node.type === 'ExportNamedDeclaration') {
      const { declaration, specifiers, source } = node;
      const declared = declaration ? scopes.getDeclaredVariables(declaration as never) : [];
      for (const { name, scope } of declared) if (scope.type === 'module') addExport(name, name);
      if (source) {
        request(
          source,
          specifiers.map(({ exported, local }) => reexport(exported, nameOf(local))),
        );
      } else {
        for (const { exported, local } of specifiers)
          addExport(nameOf(exported), (edits.get(local.start)?.put ?? '') + nameOf(local));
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
  const code = `(async function* ($imported, $export, $import, $meta) { ${head}\n${body}${text.slice(done)}\n})`;
  return { code, requests };
}

function nameOf(node: Identifier | Literal): string {
  return node.type === 'Identifier' ? node.name : String(node.value);
}
