import { expect, expectAccessible, expectToFit, PHONE, test } from './fixtures.ts';

test.use(PHONE);

test('a race loads when asked, stops at once, ends on a card, and spares a stored game', async ({
  page,
}) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, 'deviceMemory', { value: 2 });
    Object.defineProperty(navigator, 'hardwareConcurrency', { value: 2 });
  });
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  const press = (name) => page.getByRole('button', { name, exact: true }).last().click();
  const stored = () => page.evaluate(() => localStorage.getItem('twin-rocks.resume'));
  await page.goto('?seed=1');
  await press('Play');
  await expect.poll(() => page.evaluate(() => window.twinRocks.save().tick)).toBeGreaterThan(0);
  await page.keyboard.press('p');
  await press('Title screen');
  const before = await stored();
  expect(before).toContain('"ranked":true');
  expect(fetched.join()).not.toMatch(/race-|worker-/);

  const dialog = page.getByRole('dialog', { name: 'Race' });
  await press('Race');
  await expect(dialog.locator('canvas')).toHaveCount(2);
  await expect.poll(() => page.workers().length).toBe(2);
  await page.keyboard.press('Escape');
  await expect.poll(() => page.workers().length).toBe(0);

  await press('Race');
  const card = dialog.getByRole('status');
  await expect(card).toContainText('their hashes agreed', { timeout: 60_000 });
  await expect(card.locator('li')).toHaveText([/^records\D*\d+,000/, /^ecs\D*\d+,000/]);
  await expect(card).toContainText(/plain objects/i);
  await expect(card.getByRole('link')).toHaveAttribute('href', './bench.html');
  await expect(dialog).toContainText('only 2 cores');
  await expect.poll(() => page.workers().length).toBe(0);
  await expectAccessible(page);
  await expectToFit(page);
  await press('Close');
  expect(await stored()).toBe(before);
});
