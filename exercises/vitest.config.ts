import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { include: ['exercises/*/exercise.test.ts'] } });
