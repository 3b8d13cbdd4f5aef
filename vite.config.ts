import { defineConfig } from 'vite';
import { PAGES, pageFrame } from './tools/site/frame.ts';

export default defineConfig({
  // Relative addresses, so that the site works under any sub-path.
  base: './',
  plugins: [pageFrame()],
  build: {
    outDir: 'dist/site',
    // A data: address would need an exception in a content security policy.
    assetsInlineLimit: 0,
    license: { fileName: 'licenses.md' },
    rolldownOptions: { input: Object.keys(PAGES).slice(0, 1) },
  },
  worker: { format: 'es' },
});
