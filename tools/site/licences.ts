/**
 * Completes the site's list of licences, licenses.md. Vite lists the packages that the pages use,
 * but misses packages that only Web Workers use. This plugin adds the missing licences, and puts
 * the text of NOTICE.md at the top.
 */
import { readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { Plugin } from 'vite';

export const LICENCES = 'licenses.md';
const IN_WORKERS = [
  '@jridgewell/sourcemap-codec',
  'acorn',
  'acorn-walk',
  'chai',
  'eslint-scope',
  'node-inspect-extracted',
  'typescript-6',
];

function section(folder: string): string {
  const read = (file: string): string => readFileSync(`${folder}/${file}`, 'utf8');
  const { name, version, license } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder).filter((file) => /licen|notice/i.test(file));
  return `\n## ${name} - ${version} (${license})\n\n${texts.map(read).join('\n')}`;
}

export function workerLicences(): Plugin {
  return {
    name: 'worker-licences',
    writeBundle({ dir }) {
      // Look for the estraverse package from the folder of eslint-scope, which depends on it. pnpm
      // does not put such indirect dependencies at the top level of node_modules.
      const { resolve } = createRequire(realpathSync('node_modules/eslint-scope/package.json'));
      const folders = IN_WORKERS.map((name) => `node_modules/${name}`);
      const sections = [...folders, dirname(resolve('estraverse'))].map(section);
      const path = `${dir}/${LICENCES}`;
      const [notice, listed] = ['NOTICE.md', path].map((file) => readFileSync(file, 'utf8'));
      writeFileSync(path, [notice, listed, ...sections].join('\n'));
    },
  };
}
