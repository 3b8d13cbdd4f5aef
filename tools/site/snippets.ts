/**
 * Copies a declaration out of a source file, to show it in a lesson. The declaration is found by
 * its name, so the file needs no marker comments.
 */
import { existsSync, readFileSync } from 'node:fs';

/**
 * Returns the named declarations from a file, with their comments. If `names` is empty, returns the
 * whole file except its imports. Throws if the file or a name does not exist. A name can be:
 *
 *   Rock         every declaration of that name, such as both a type and a constant
 *   const Rock   only the constant
 *   Rock…        only the part of the declaration before its first blank line
 */
export function snippet(path: string, names: readonly string[] = []): string {
  if (!existsSync(path)) throw new Error(`Cannot quote ${path}, because it does not exist.`);
  const source = readFileSync(path, 'utf8').replace(/^ *\/\/ biome-ignore.*\n/gm, '');
  if (names.length === 0) return withoutImports(source).trim();
  return names
    .map((name) => {
      const code = declarations(source.split('\n'), name.replace('…', ''), path);
      // Replace the code between the first blank line and the closing brackets with a "…" comment.
      return name.endsWith('…')
        ? code.replace(/\n\n( +).*(?:\n(?:\1.*)?)*(?=\n)/, '\n$1// …')
        : code;
    })
    .join('\n\n');
}

export function withoutImports(code: string): string {
  return code.replace(/^import [^;]*;\n+/gm, '');
}

/**
 * Returns the source code of each top-level declaration called `name`. No parser is needed, because
 * the code is formatted. A declaration's first and last lines start at the left margin, and all the
 * lines between them are indented.
 */
function declarations(lines: readonly string[], name: string, path: string): string {
  const keyword = name.includes(' ') ? '' : '(function|const|interface|type|class) ';
  const opening = new RegExp(`^(export )?(async )?${keyword}${name}\\b`);
  const found = lines.flatMap((line, index) => {
    if (!opening.test(line)) return [];
    let first = index;
    while (/^(\/\*\*| \*)/.test(lines[first - 1] ?? '')) first--;
    const isLast = (text: string, at: number): boolean =>
      at >= index && (/^\S(.*[;}])?$/.test(text) || (text.endsWith(';') && line.endsWith('=')));
    return [lines.slice(first, lines.findIndex(isLast) + 1).join('\n')];
  });
  if (found.length === 0) throw new Error(`${path} has no declaration named ${name} to quote.`);
  return found.join('\n\n');
}
