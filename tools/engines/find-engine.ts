import { aptInstall, onPath } from '../chromium.ts';

/**
 * Returns the path of an engine's program, from the environment variable or from PATH. If it is
 * missing, this tries to install its Debian package. If that fails, it prints advice and exits.
 */
export function findEngine(variable: string, names: string[], debianPackage: string): string {
  if (!process.env[variable] && !onPath(names)) aptInstall(debianPackage);
  const path = process.env[variable] ?? onPath(names);
  if (path) return path;
  console.error(`Install ${names.join(' or ')} and put it on PATH, or set ${variable} to it.`);
  process.exit(1);
}
