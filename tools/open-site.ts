/**
 * Each of these helpers serves the built site on a free port, calls a function, and then stops the
 * server.
 */
import type { AddressInfo } from 'node:net';
import { chromium, type Page } from '@playwright/test';
import { serve } from '../game/cli/serve.ts';
import { launchOptions } from './chromium.ts';

async function withSite<T>(use: (address: string) => Promise<T>): Promise<T> {
  const server = await serve('dist/site', 0, '127.0.0.1');
  try {
    return await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

/** Opens a page of the site in Chromium, passes it to the `use` function, and closes Chromium. */
export function visit<T>(
  path: string,
  use: (page: Page) => Promise<T>,
  ...flags: string[]
): Promise<T> {
  return withSite(async (address) => {
    const browser = await chromium.launch(launchOptions(...flags));
    try {
      const page = await browser.newPage();
      await page.goto(address + path);
      return await use(page);
    } finally {
      await browser.close();
    }
  });
}
