/** Quotes the real source by the name of a declaration, so the source needs no markers. */
import { existsSync, readFileSync } from 'node:fs';

/**
 * With no names, the whole file but for its imports. `const Rock` leaves out the type of that name,
 * and `Rock…` stops at the first blank line. Anything missing is an error.
 */
export function snippet(path: string, names: readonly string[] = []): string {
  if (!existsSync(path)) throw new Error(`No file ${path} to quote.`);
  const source = readFileSync(path, 'utf8').replace(/^ *\/\/ biome-ignore.*\n/gm, '');
  if (names.length === 0)
    return source
      .replace(/^import [^;]*;\n/gm, '')
      .replace(/\n{3,}/g, '\n\n')
      .trim();
  return names
    .map((name) => {
      const whole = declarations(source.split('\n'), name.replace('…', ''), path);
      return name.endsWith('…') ? beginning(whole) : whole;
    })
    .join('\n\n');
}

/** It keeps the closing brackets, so that what is left can still be formatted. */
function beginning(code: string): string {
  return code.replace(/\n\n( +).*(?:\n(?:\1.*)?)*(?=\n)/, '\n$1// …');
}

/** Formatting is what makes this work: at the top level, only a first or last line is not indented. */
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
