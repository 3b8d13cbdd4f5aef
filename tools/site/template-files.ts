/** Reads a template, and applies the patches in templates/features/ to it without using git. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { applyPatch, parsePatch } from 'diff';
import { read } from './sources.ts';

export const DESIGNS = ['records', 'ecs', 'plain-objects'] as const;
export type Design = (typeof DESIGNS)[number];

/** The features that every template is given, in the order in which their patches apply. */
export const FEATURES = ['missile', 'boss', 'slow', 'sprites', 'rewind'] as const;
export type Feature = (typeof FEATURES)[number];

/** Maps a path in a template, such as `src/rules.ts`, to the file's contents. */
export type TemplateFiles = ReadonlyMap<string, Buffer>;

/** Matches the files that npm and Vite create when someone runs a template in its own folder. */
const GENERATED = /^(node_modules\/|dist\/|package-lock\.json$)/;

export function readTemplate(folder: string): TemplateFiles {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .filter((path) => !GENERATED.test(path));
  return new Map(paths.map((path) => [path, readFileSync(join(folder, path))]));
}

/** Returns the files of a template that has been given its first `featureCount` features. */
export function templateFiles(design: Design, featureCount = 0): TemplateFiles {
  return FEATURES.slice(0, featureCount)
    .map((feature, index) => `templates/features/${design}/${index + 1}-${feature}.patch`)
    .reduce(patched, readTemplate(`templates/${design}`));
}

/** Returns a copy of `files` with a patch applied. The patch is in the format of `git diff`. */
export function patched(files: TemplateFiles, patchPath: string): TemplateFiles {
  const result = new Map(files);
  for (const change of parsePatch(read(patchPath))) {
    // Git writes `a/path` and `b/path`, or `/dev/null` for a file that does not exist.
    const [from, to] = [change.oldFileName, change.newFileName].map(
      (name) => name?.match(/^[ab]\/(.*)/)?.[1],
    );
    const text = applyPatch(from ? String(files.get(from) ?? '') : '', change);
    if (text === false) {
      throw new Error(
        `${patchPath} no longer applies to ${from}. docs/contributing.md says how to update it.`,
      );
    }
    if (from) result.delete(from);
    if (to) result.set(to, Buffer.from(text));
  }
  return result;
}
