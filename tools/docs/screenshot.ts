/** `npm run screenshot`: takes the README's picture from the real page. */
import { visit } from '../visit.ts';

await visit('?entities=10k&seed=3', async (page) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.locator('.room canvas').waitFor();
  await page.keyboard.press('v');
  await page.waitForFunction(() => window.twinRocks.save().tick > 420, null, {
    polling: 3000,
    timeout: 120_000,
  });
  for (const key of ['Space', 'ArrowUp']) await page.keyboard.down(key);
  await page.waitForTimeout(700);
  await page.screenshot({ path: 'docs/side-by-side.png' });
});
