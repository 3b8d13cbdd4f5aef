import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { rock } from '../support/scene.ts';
import { expect, test } from './fixtures.ts';

const FOLDER = '/someone/games/';

test('the site works under a sub-path, with no isolation, and under a strict policy', async ({
  page,
  game,
}) => {
  const files = sirv('dist/site');
  const server = createServer((request, response) => {
    response.setHeader('Content-Security-Policy', "default-src 'self'");
    request.url = request.url.startsWith(FOLDER)
      ? request.url.slice(FOLDER.length - 1)
      : '/outside';
    files(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  await game.open(`http://127.0.0.1:${server.address().port}${FOLDER}`);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
  await game.stage([rock([600, 500])]);
  await expect(page.locator('.room canvas')).toHaveAttribute('data-renderer', 'webgl');
  expect((await game.look([600, 500, 25]))[0].count).toBeGreaterThan(10);

  await page.getByRole('link', { name: 'Learn' }).click();
  await expect(page.locator('#figure-lens .badge')).toHaveCount(4);

  // Open the benchmark in a new tab, because it needs a real clock. The first tab has a fake one.
  const bench = await page.context().newPage();
  await bench.goto(new URL('bench.html?entities=1000', page.url()).href);
  await bench.click('#measure');
  await expect(bench.locator('#origin')).toContainText('Measured in Chromium', { timeout: 60_000 });
  await bench.close();
  server.closeAllConnections();
  server.close();
});
