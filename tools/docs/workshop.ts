/**
 * Takes the screenshot for docs/workshop.md. It does the first task in only the records build, so
 * that the workshop shows a report.
 */
import { visit } from '../open-site.ts';

await visit('workshop.html#spin', async (page) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.locator('#records .cm-line', { hasText: 'const entity' }).click();
  await page.mouse.move(0, 0);
  for (const key of ['End', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
  await page.keyboard.insertText(': rotation * 5');
  await page.keyboard.press('ControlOrMeta+Enter');
  await page.locator('#other-field canvas').waitFor();
  await page.getByText('No type errors').waitFor();
  await page.screenshot({ path: 'docs/workshop.png' });
});
