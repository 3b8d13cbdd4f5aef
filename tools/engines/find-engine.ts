import { aptInstall, onPath } from '../chromium.ts';

/** The path of an engine, which is installed if that is possible. */
export function need(setting: string, names: string[], debianPackage: string): string {
  if (!process.env[setting] && !onPath(names)) aptInstall(debianPackage);
  const path = process.env[setting] ?? onPath(names);
  if (path) return path;
  console.error(`Install ${names.join(' or ')} and put it on PATH, or set ${setting} to it.`);
  process.exit(1);
}
