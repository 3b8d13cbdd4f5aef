import { defineConfig } from 'vite';

export default defineConfig({
  // Use relative URLs, so that the built game works in any folder of a website.
  base: './',
  // Write the licences of the bundled libraries to a file that is published with the game.
  build: { license: { fileName: 'licenses.md' } },
});
