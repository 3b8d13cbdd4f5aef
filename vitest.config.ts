import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{shared,records,ecs,plain-objects,game,tools,tests}/**/*.test.ts'],
    maxWorkers: '100%',
    testTimeout: 240_000,
    hookTimeout: 240_000,
    setupFiles: ['tests/support/seed.ts'],
  },
});
