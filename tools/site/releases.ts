/**
 * Reads the saved source files of each earlier release. The workshop needs them to open a patch
 * from that release, because a patch only applies to the text that it was made from. The files are
 * saved in full, not as differences, so that editing the current files cannot break them.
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
