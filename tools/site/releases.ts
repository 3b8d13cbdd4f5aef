/**
 * Reads the sources of earlier releases, which the workshop needs to open their patches. A release
 * is kept as whole files, so that editing the current files cannot damage it.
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
