import { defineConfig } from 'vite';
import { pageContent } from './tools/site/content.ts';
import { PAGES, pageFrame } from './tools/site/frame.ts';

export default defineConfig({
  // Relative addresses, so that the site works under any sub-path.
  base: './',
  plugins: [pageFrame(), pageContent()],
  build: {
    outDir: 'dist/site',
    // A data: address would need an exception in a content security policy.
    assetsInlineLimit: 0,
    license: { fileName: 'licenses.md' },
    rolldownOptions: { input: Object.keys(PAGES) },
  },
  worker: { format: 'es' },
});
