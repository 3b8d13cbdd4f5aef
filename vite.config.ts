import { defineConfig } from 'vite';
import { pageContent } from './tools/site/content.ts';
import { LICENCES, workerLicences } from './tools/site/licences.ts';
import { PAGES, pageFrame, sharedStylesFirst } from './tools/site/page-layout.ts';
import { workshopModules } from './tools/site/workshop.ts';

export default defineConfig({
  // Relative addresses, so that the site works under any sub-path.
  base: './',
  plugins: [pageFrame(), sharedStylesFirst(), pageContent(), workshopModules(), workerLicences()],
  build: {
    outDir: 'dist/site',
    // A data: address would need an exception in a content security policy.
    assetsInlineLimit: 0,
    license: { fileName: LICENCES },
    // The workshop's script holds an editor, and the source of both builds.
    chunkSizeWarningLimit: 900,
    rolldownOptions: { input: PAGES, checks: { pluginTimings: false } },
  },
  worker: { format: 'es', plugins: () => [workshopModules()] },
});
