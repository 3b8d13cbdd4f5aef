import { aptInstall, onPath } from '../chromium.ts';

/**
 * Returns the path of a JavaScript engine, from the environment variable or from PATH. If the
 * engine is missing, this tries to install its Debian package, and exits with advice if that fails.
 */
export function findEngine(variable: string, names: string[], debianPackage: string): string {
  if (!process.env[variable] && !onPath(names)) aptInstall(debianPackage);
  const path = process.env[variable] ?? onPath(names);
  if (path) return path;
  console.error(`Install ${names.join(' or ')} and put it on PATH, or set ${variable} to it.`);
  process.exit(1);
}
