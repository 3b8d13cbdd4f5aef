import { defineConfig } from '@playwright/test';
import { launchOptions } from './tools/chromium.ts';

export default defineConfig({
  testDir: 'tests/browser',
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: { launchOptions: launchOptions(), viewport: { width: 900, height: 600 } },
});
