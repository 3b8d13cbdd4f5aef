import { aptInstall, onPath } from '../chromium.ts';

/**
 * Returns the path of the program for a JavaScript engine. It looks first in the given environment
 * variable, and then on PATH. If the program is missing, this function tries to install its Debian
 * package. If that fails too, it prints advice and exits.
 */
export function findEngine(variable: string, names: string[], debianPackage: string): string {
  if (!process.env[variable] && !onPath(names)) aptInstall(debianPackage);
  const path = process.env[variable] ?? onPath(names);
  if (path) return path;
  console.error(`Install ${names.join(' or ')} and put it on PATH, or set ${variable} to it.`);
  process.exit(1);
}
