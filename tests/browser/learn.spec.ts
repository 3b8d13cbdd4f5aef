import { expect, expectAccessible, expectToFit, PHONE, test } from './fixtures.ts';

test.beforeEach(({ page }) => page.goto('learn.html'));

test('the opening figure moves and damages the four kinds', async ({ page }) => {
  const figure = page.locator('#figure-playground');
  await figure.getByRole('button', { name: 'Move once' }).click();
  await figure.getByRole('button', { name: 'Damage the rock' }).click();
  await figure.getByRole('button', { name: 'Damage the pickup' }).click();
  await expect(figure.locator('tbody tr')).toContainText([
    '131, 1503',
    '320, 1402',
    '503, 901',
    '659, 191none',
  ]);
  await expect(figure.getByRole('status')).toContainText('does not even compile');
  await figure.locator('svg').click();
  await expect(figure.locator('tbody tr').first()).not.toContainText('131, 150');
});

test('the lens figure shows what is copied and what is shared', async ({ page }) => {
  const figure = page.locator('#figure-lens');
  await expect(figure.locator('.badge')).toHaveText(['new', 'new', 'new', 'shared']);
  await figure.getByLabel('Lens').selectOption('health');
  await expect(figure.getByRole('status')).toHaveText('Objects copied: 1. Objects shared: 3.');
  await figure.getByRole('button', { name: 'Leave it as it is' }).click();
  await expect(figure.getByRole('status')).toHaveText('Objects copied: 0. Objects shared: 4.');
});

test('in the component table, queries follow the boxes', async ({ page }) => {
  const figure = page.locator('#figure-components');
  await figure.getByLabel('rock has Velocity').uncheck();
  await figure.getByLabel('pickup has Health').check();
  await expect(figure.locator('[data-system=move]')).not.toContainText('rock');
  await expect(figure.locator('[data-system=destroy]')).toContainText('pickup');
  await figure.getByRole('button', { name: 'Run move' }).click();
  await expect(figure.locator('td > code')).toHaveText(['131', '320', '503', '659']);
});

test('the tick figure walks both builds, equal after every step', async ({ page }) => {
  const figure = page.locator('#figure-tick');
  const expected = {
    wrap: [/rock 2: shared.*saucer 5: copied/, /slot 5: Location\.x/],
    collect: [/pickup 4: left out/, /Shield added.*slot 4: freed/],
    destroy: [/rock 2: left out.*rock 8: appended/, /slot 2: freed.*taken/],
  };
  for (let i = 0; i < 15; i++) {
    await figure.getByRole('button').click();
    await expect(figure.getByRole('status')).toContainText(/(\w{8}) and \1: equal/);
    const step = expected[await figure.locator('mark').textContent()];
    if (step) await expect(figure.locator('ul')).toHaveText(step);
  }
  await expect(figure.getByRole('status')).toContainText('Score 20.');
});

test('the reader shows a step in both builds, highlighted', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.locator('#reader select').selectOption('patrol');
  await expect(page.locator('#reader pre:visible')).toContainText([
    'over(saucerVelocity',
    'query(world, [Saucer])',
  ]);
  await expect(page.locator('#reader .token-keyword:visible').first()).toHaveText('const');
  await expectAccessible(page);
});

test.describe('on a phone', () => {
  test.use(PHONE);
  test('the page fits, and the reader flips between the builds', async ({ page }) => {
    await expect(page.locator('#reader pre:visible')).toContainText('HasEntity');
    await page.locator('#reader').getByRole('button', { name: 'ecs' }).tap();
    await expect(page.locator('#reader pre:visible')).toContainText('query(');
    await expectToFit(page);
  });
});

test.describe('with no JavaScript', () => {
  test.use({ javaScriptEnabled: false });
  test('the prose and all the code are there', async ({ page }) => {
    await expect(page.getByText('Abstract records or record interfaces?')).toBeVisible();
    await expect(page.locator('#reader pre:visible')).toHaveCount(34);
    await expect(page.locator('main')).not.toContainText('{{');
  });
});
