/** Packs each template, with and without its features, into zip files for visitors to download. */
import { zipSync } from 'fflate';
import type { Plugin } from 'vite';
import { DESIGNS, FEATURES, templateFiles } from './template-files.ts';

export const TEMPLATE_ZIPS = DESIGNS.map((design) => `twin-rocks-${design}-template.zip`);
export const FINISHED_ZIPS = DESIGNS.map((design) => `twin-rocks-${design}-finished.zip`);
export const ZIPS = [...TEMPLATE_ZIPS, ...FINISHED_ZIPS];

/** Returns one of `ZIPS`. It has one top-level folder, so `game.zip` unpacks to `game/`. */
export function zipTemplate(name: string): Uint8Array {
  const design = DESIGNS[ZIPS.indexOf(name) % DESIGNS.length];
  const files = templateFiles(design, FINISHED_ZIPS.includes(name) ? FEATURES.length : 0);
  const entries = [...files].map(([path, bytes]) => [name.replace('.zip', `/${path}`), bytes]);
  // Give every file the same fixed date, so that the same files always produce an identical zip.
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2026, 0, 1) });
}

export function templateZips(): Plugin {
  return {
    name: 'template-zips',
    generateBundle() {
      for (const fileName of ZIPS)
        this.emitFile({ type: 'asset', fileName, source: zipTemplate(fileName) });
    },
    configureServer({ middlewares }) {
      for (const name of ZIPS)
        middlewares.use(`/${name}`, (_, response) => {
          response.setHeader('Content-Type', 'application/zip').end(zipTemplate(name));
        });
    },
  };
}
