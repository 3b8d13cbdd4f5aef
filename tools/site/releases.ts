/**
 * Reads the saved source files of each earlier release. A student's downloaded work is a patch (a
 * list of changes), so the workshop needs the original files to open it. Each release is saved as
 * complete files, not as differences from the current files. Editing the current files therefore
 * cannot damage a saved release.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import type { Files } from '../../game/workshop/project.ts';

export const RELEASES = 'tools/site/releases';

export function releases(): Files[] {
  return readdirSync(RELEASES)
    .filter((name) => name.endsWith('.json.gz'))
    .map((name) => JSON.parse(gunzipSync(readFileSync(`${RELEASES}/${name}`)).toString()));
}

/** Returns, for each release, only the files that differ from the current ones. */
export function changedSince(current: Files): Files[] {
  return releases().map((files) =>
    Object.fromEntries(Object.entries(files).filter(([path, text]) => text !== current[path])),
  );
}
