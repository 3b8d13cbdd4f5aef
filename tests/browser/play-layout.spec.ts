/** Tests that no part of the play page overlaps another, or goes past the edge of the screen. */
import { pickup, ship } from '../support/scene.ts';
import { expect, expectToFit, PHONE, SMALL_PHONES, test } from './fixtures.ts';

// biome-ignore format: a plain list
const PARTS = [
  '.room canvas', '#hud dl', '#banner', '#power-ups', '.notice', '#title', '#field-bar > *', '#timeline',
  '#x-ray figure', '#inspector', '#touch button', '#toolbar button',
];

async function expectNoOverlap(page, ...needed) {
  for (const selector of needed) await expect(page.locator(selector).first()).toBeVisible();
  const problems = await page.locator(PARTS.join()).evaluateAll((parts) => {
    const name = (part) => part.id || part.textContent.trim().slice(0, 20) || part.tagName;
    const boxes = parts
      .map((part) => [name(part), part.getBoundingClientRect()])
      .filter(([, box]) => box.width * box.height > 0);
    const overlap = (a, b) =>
      Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
    return boxes.flatMap(([one, a], i) => [
      ...(a.right > innerWidth + 1 || a.bottom > innerHeight + 1 ? [`${one} is cut off`] : []),
      ...boxes
        .slice(0, i)
        .flatMap(([other, b]) => (overlap(a, b) ? [`${one} overlaps ${other}`] : [])),
    ]);
  });
  expect(problems).toEqual([]);
  await expectToFit(page);
}

const heightOf = async (page, selector) =>
  (await page.locator(selector).first().boundingBox()).height;

for (const [name, device] of Object.entries({
  'a desktop': {},
  'a phone held upright': PHONE,
  'a phone held sideways': { ...PHONE, viewport: { width: 780, height: 360 } },
})) {
  test.describe(`on ${name}`, () => {
    test.use(device);
    test('no parts of the page overlap, and the field stays large enough', async ({
      page,
      game,
    }) => {
      await game.open('?seed=1&entities=100');
      await expectNoOverlap(page, '#title', '.room canvas');
      for (const key of ['v', 'x']) await game.press(key);
      await expect(page.locator('.room canvas')).toHaveCount(2);
      await game.ticks(5);
      await expectNoOverlap(page, '#on-autopilot', '#zoom', '#x-ray');
      await game.press('v');
      await game.hold(['ArrowUp'], 1);
      if (name.endsWith('upright'))
        expect(await heightOf(page, '.room')).toBeGreaterThanOrEqual(380);
      await game.press('x');

      await game.stage([ship([50, 50]), pickup([50, 50], { pickupType: 'rapid' })]);
      await game.ticks(20);
      if (name.endsWith('sideways'))
        expect(await heightOf(page, '.room canvas')).toBeGreaterThan(290);
      await game.pick('bad.json', '{');
      await page.keyboard.down('r');
      await game.ticks(2);
      await expect(page.locator('#banner')).toContainText('Rewinding');
      await expectNoOverlap(page, '.notice', '#power-ups', '[data-command=menu]');
      await page.keyboard.up('r');
      await game.press('x');
      await expectNoOverlap(page, '#x-ray');
      await game.pick('good.json', JSON.stringify(await game.state()));
      await game.press('i');
      await expectNoOverlap(page, '.notice.news', '#inspector', '#timeline');
      if (name !== 'a desktop') return;

      const sizes = () =>
        Promise.all(['#score', '#as-record .leaf'].map((part) => heightOf(page, part)));
      const small = await sizes();
      await page.setViewportSize({ width: 1920, height: 1080 });
      for (const [i, size] of (await sizes()).entries())
        expect(size / small[i]).toBeGreaterThan(1.25);
    });
  });
}

test.describe('on a small phone', () => {
  test.use(PHONE);
  test('every control is in view without scrolling', async ({ page, game }) => {
    async function expectInView(...needed) {
      for (const [width, height] of SMALL_PHONES) {
        await page.setViewportSize({ width, height });
        await game.frames();
        for (const selector of needed) await expect(page.locator(selector)).toBeInViewport();
        const covered = await page.locator('main :is(button, select, input)').evaluateAll((all) =>
          all.flatMap((control) => {
            const { left, top, bottom, width } = control.getBoundingClientRect();
            const isOnTop = (y) => control.contains(document.elementFromPoint(left + width / 2, y));
            return width === 0 || [top + 2, bottom - 2].every(isOnTop) ? [] : control.outerHTML;
          }),
        );
        expect(covered).toEqual([]);
      }
    }
    await game.open();
    await game.hold(['Space'], 10);
    await game.fromMenu('Title screen');
    await expectInView('#continue', '#how-to-continue', '[data-command=menu]');
    await game.fromMenu('Watch replay');
    await expectInView('#go-back', '#take-over');
    await game.stage([ship([50, 50])]);
    await game.press('p');
    await expectInView('#paused', '#keep');
  });
});
