import { expect, expectAccessible, test } from './fixtures.ts';

const WORKER_FILE = /\/worker-(?!rpc)/;

/** Runs in the page. It counts wake locks, and shortens each job so that the test is fast. */
function prepare() {
  // The game fixture replaces the clock with one that stands still. The benchmark needs the real one.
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

  // No worker can load while its request is left unanswered, so the run cannot finish early.
  await context.route(WORKER_FILE, () => {});
  await game.click('Speed test');
  await expect(status).toContainText('seconds left');
  expect(await wakeLocks()).toBe(1);
  await game.click('Cancel');
  await expect(status).toHaveText('The test was cancelled.');
  expect(await wakeLocks()).toBe(0);

  // First the worker's own file is missing, and then a file that the worker imports.
  for (const file of [WORKER_FILE, '**/tick-*.js']) {
    await context.unrouteAll();
    await context.route(file, (route) => route.abort());
    await game.click('Run again');
    await expect(status).toContainText(/could not be loaded.*reload/);
  }

  await context.unrouteAll();
  await game.click('Run again');
  await expect(status).toContainText(/fastest|slowest|clear result/, { timeout: 60_000 });
  await expect(dialog).toContainText(
    /plain objects[\d.]+ msimmutable records[\d.]+ msECS[\d.]+ ms/,
  );
  await expect(dialog.getByRole('link')).toHaveAttribute('href', 'bench.html');
  await expectAccessible(page);
  await game.ticks(30);
  await dialog.getByRole('button', { name: 'Close' }).click();
  await expect(page.locator('#speed-test')).toHaveCount(0);
  expect([await game.hash(), await wakeLocks()]).toEqual([before, 0]);
});
