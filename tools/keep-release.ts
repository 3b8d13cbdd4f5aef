/**
 * Saves the workshop's sources, so that later releases can open patches that were made from them.
 * Run `npx tsx tools/keep-release.ts NAME` for each release.
 */
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { RELEASES } from './site/releases.ts';
import { sources } from './site/sources.ts';

const [, , name] = process.argv;
if (!name) throw new Error('Name the release, as in "npx tsx tools/keep-release.ts 3d28fc5".');
writeFileSync(`${RELEASES}/${name}.json.gz`, gzipSync(JSON.stringify(sources())), { flag: 'wx' });
