import { defineConfig } from 'vite';
import { pageContent } from './tools/site/content.ts';
import { LICENCES, workerLicences } from './tools/site/licences.ts';
import { PAGES, pageLayout, sharedStylesFirst } from './tools/site/page-layout.ts';
import { templateZips } from './tools/site/templates.ts';
import { workshopModules } from './tools/site/workshop.ts';

export default defineConfig({
  // Use relative URLs, so that the site works in any folder of a web server.
  base: './',
  plugins: [
    pageLayout(),
    sharedStylesFirst(),
    pageContent(),
    workshopModules(),
    workerLicences(),
    templateZips(),
  ],
  build: {
    outDir: 'dist/site',
    // Never turn a small file into a `data:` URL, which a strict content security policy blocks.
    assetsInlineLimit: 0,
    license: { fileName: LICENCES },
    // The workshop's script is large, because it holds an editor and the source of both builds.
    chunkSizeWarningLimit: 1400,
    rolldownOptions: { input: PAGES, checks: { pluginTimings: false } },
  },
  worker: { format: 'es', plugins: () => [workshopModules()] },
});
