/**
 * Vite writes the licences of the packages that the pages bundle to licenses.md, but it leaves out
 * packages that only Web Workers use. This plugin adds those.
 */
import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

export const LICENCES = 'licenses.md';
const IN_WORKERS = [
  '@jridgewell/sourcemap-codec',
  'acorn',
  'acorn-walk',
  'chai',
  'eslint-scope',
  'estraverse',
  'node-inspect-extracted',
  'typescript-6',
];

function section(folder: string): string {
  const read = (file: string): string => readFileSync(`node_modules/${folder}/${file}`, 'utf8');
  const { name, version, license } = JSON.parse(read('package.json'));
  const texts = readdirSync(`node_modules/${folder}`).filter((file) => /licen|notice/i.test(file));
  return `\n## ${name} - ${version} (${license})\n\n${texts.map(read).join('\n')}`;
}

export function workerLicences(): Plugin {
  return {
    name: 'worker-licences',
    writeBundle: ({ dir }) =>
      appendFileSync(`${dir}/${LICENCES}`, IN_WORKERS.map(section).join('')),
  };
}
