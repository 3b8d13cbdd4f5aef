/** Packs each template into a zip file that visitors can download from the site. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { zipSync } from 'fflate';
import type { Plugin } from 'vite';

export const DESIGNS = ['records', 'ecs', 'plain-objects'];
export const TEMPLATE_ZIPS = DESIGNS.map((design) => `twin-rocks-${design}-template.zip`);

/** Matches the files that npm and Vite create when someone runs a template in its own folder. */
const GENERATED = /^(node_modules\/|dist\/|package-lock\.json$)/;

/**
 * Returns a zip file that contains the files in `folder`. The zip has one top-level folder, so
 * `game.zip` unpacks to `game/`.
 */
export function zipTemplate(
  name: string,
  folder = `templates/${DESIGNS[TEMPLATE_ZIPS.indexOf(name)]}`,
): Uint8Array {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .filter((path) => !GENERATED.test(path))
    .map((path) => [name.replace('.zip', `/${path}`), readFileSync(join(folder, path))]);
  // Give every file the same fixed date, so that the same files always produce an identical zip.
  return zipSync(Object.fromEntries(files), { mtime: new Date(2026, 0, 1) });
}

export function templateZips(): Plugin {
  return {
    name: 'template-zips',
    generateBundle() {
      for (const fileName of TEMPLATE_ZIPS)
        this.emitFile({ type: 'asset', fileName, source: zipTemplate(fileName) });
    },
    configureServer({ middlewares }) {
      for (const name of TEMPLATE_ZIPS)
        middlewares.use(`/${name}`, (_, response) => {
          response.setHeader('Content-Type', 'application/zip').end(zipTemplate(name));
        });
    },
  };
}
