/** Tests that a page says so when it cannot load or run its scripts. */
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from './fixtures.ts';

const PAGES_WITH_SCRIPTS = ['index.html', 'bench.html', 'learn.html', 'workshop.html'];

test('each page says that its scripts did not load, from a file or with the wrong MIME type', async ({
  page,
  complaints,
}) => {
  const message = page.getByText("This page's scripts have not loaded");
  await page.route('http://**/*.js', async (route) =>
    route.fulfill({ response: await route.fetch(), contentType: 'text/plain' }),
  );
  for (const name of PAGES_WITH_SCRIPTS) {
    await page.goto(name);
    await expect(message).toBeAttached();
    // Skip the seconds that the message waits in case the network is slow.
    await message.evaluate((element) => element.getAnimations()[0]?.finish());
    await expect(message).toBeVisible();
    await page.goto(pathToFileURL(resolve('dist/site', name)).href);
    await expect(message).toBeVisible();
  }
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  // The browser logged an error for each script that it refused. These must not fail the test.
  expect(complaints.splice(0).join()).toContain('MIME type');
});

test('an old browser gets a warning, and a current one gets no message', async ({ page }) => {
  await page.goto('bench.html');
  await expect(page.locator('.notice')).toHaveCount(0);
  await page.addInitScript(() => delete AbortSignal.any);
  await page.reload();
  await expect(page.locator('.notice')).toHaveText(/too old.*Firefox 125/);
});

test('if the site is updated under an open page, the page suggests reloading', async ({
  page,
  game,
  complaints,
}) => {
  await game.open();
  await page.route('**/assets/*', (route) => route.fulfill({ status: 404 }));
  await game.click('Speed test');
  await expect(page.locator('.notice')).toHaveText(/could not be loaded.*Reload the page/);
  expect(complaints.splice(0).join()).toContain('404');
});

test("every page links to the licences, which say where bitECS's source is", async ({
  request,
}) => {
  for (const name of [...PAGES_WITH_SCRIPTS, 'teach.html'])
    expect(await (await request.get(name)).text()).toContain('href="./licenses.md"');
  expect(await (await request.get('licenses.md')).text()).toMatch(
    /github\.com\/NateTheGreatt\/bitECS.*## bitecs.*## estraverse/s,
  );
});
