import { expect, expectAccessible, SMALL_PHONES, test } from './fixtures.ts';

const WORKER_FILE = /\/worker-(?!rpc)/;

/** Runs in the browser. It counts the active wake locks, and shortens each measurement. */
function prepare() {
  // The benchmark needs the real clock, which `game.open()` replaced.
  delete performance.now;
  window.wakeLocks = 0;
  navigator.wakeLock.request = async () => {
    window.wakeLocks++;
    return { release: () => window.wakeLocks-- };
  };
  const { postMessage } = MessagePort.prototype;
  MessagePort.prototype.postMessage = function (call) {
    const request = call?.args?.[0];
    if (request?.prePlay) request.prePlay = 1;
    if (request?.effort) request.effort = { warmUpMs: 1, untimed: 2, operations: 5, minMs: 1 };
    postMessage.call(this, call);
  };
}

test('Speed test can be cancelled, reports missing files, compares three designs and leaves the game unchanged', async ({
  page,
  context,
  game,
}) => {
  await game.open();
  await game.click('Play');
  await game.ticks(30);
  const before = await game.hash();
  await page.evaluate(prepare);
  const wakeLocks = () => page.evaluate(() => window.wakeLocks);
  const dialog = page.getByRole('dialog', { name: 'Speed test' });
  const status = dialog.getByRole('status');

  // The worker's script never arrives, so the test cannot finish before we click Cancel.
  await context.route(WORKER_FILE, () => {});
  await game.click('Speed test');
  await expect(status).toContainText('seconds left');
  expect(await wakeLocks()).toBe(1);
  await game.click('Cancel');
  await expect(status).toHaveText('The test was cancelled.');
  expect(await wakeLocks()).toBe(0);

  // Test two loading failures: first the Web Worker's script, then a file that the script imports.
  for (const file of [WORKER_FILE, '**/tick-*.js']) {
    await context.unrouteAll();
    await context.route(file, (route) => route.abort());
    await game.click('Run again');
    await expect(status).toContainText(/could not be loaded.*reload/);
  }

  await context.unrouteAll();
  await game.click('Run again');
  await expect(status).toContainText(/took|too close to call/, { timeout: 60_000 });
  const bars = dialog.locator('.speed-bars');
  await expect(bars.locator('b')).toHaveText(['plain objects', 'immutable records', 'ECS']);
  await expect(bars.locator('span')).toHaveText(Array(3).fill(/^[\d.]+ ms \(.+\)$/));
  for (const [width, height] of SMALL_PHONES) {
    await page.setViewportSize({ width, height });
    for (const part of [bars, status, dialog.getByRole('button', { name: 'Run again' })])
      await expect(part).toBeInViewport({ ratio: 0.99 });
  }

  const result = await bars.textContent();
  await context.route(WORKER_FILE, () => {});
  await game.click('Run again');
  await expect(dialog.getByRole('progressbar')).toBeInViewport();
  await game.click('Cancel');
  await expect(status).toContainText('The last finished test is shown.');
  await expect(bars).toHaveText(result);
  await expect(dialog.getByRole('link')).toHaveAttribute('href', 'bench.html');
  await expectAccessible(page);
  await game.ticks(30);
  await dialog.getByRole('button', { name: 'Close' }).click();
  await expect(page.locator('#speed-test')).toHaveCount(0);
  expect([await game.hash(), await wakeLocks()]).toEqual([before, 0]);
});
