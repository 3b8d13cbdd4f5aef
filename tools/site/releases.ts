/**
 * The sources as each release had them, since a patch that it downloaded fits no other text. They
 * are kept whole, so that no change to today's files can outdate them.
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

/** All that the site needs of them. */
export function changedSince(today: Files): Files[] {
  return releases().map((files) =>
    Object.fromEntries(Object.entries(files).filter(([path, text]) => text !== today[path])),
  );
}
