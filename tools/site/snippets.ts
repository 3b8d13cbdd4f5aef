/** Extracts code from a source file by declaration name, so the source needs no special markers. */
import { existsSync, readFileSync } from 'node:fs';

/**
 * Returns the named declarations with their comments, or, with no names, the whole file except its
 * imports. `Rock` selects both the type and the constant of that name, `const Rock` selects only
 * the constant, and `Rock…` stops at the first blank line. Throws if a file or name is missing.
 */
export function snippet(path: string, names: readonly string[] = []): string {
  if (!existsSync(path)) throw new Error(`Cannot quote ${path}, because it does not exist.`);
  const source = readFileSync(path, 'utf8').replace(/^ *\/\/ biome-ignore.*\n/gm, '');
  if (names.length === 0) return source.replace(/^import [^;]*;\n+/gm, '').trim();
  return names
    .map((name) => {
      const code = declarations(source.split('\n'), name.replace('…', ''), path);
      // To shorten a declaration, replace all from its first blank line to its closing brackets.
      return name.endsWith('…')
        ? code.replace(/\n\n( +).*(?:\n(?:\1.*)?)*(?=\n)/, '\n$1// …')
        : code;
    })
    .join('\n\n');
}

/**
 * Returns the source of each top-level declaration called `name`. This needs no parser, because in
 * formatted code only the first and last lines of a top-level declaration are not indented.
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
