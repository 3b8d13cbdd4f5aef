/** Takes the workshop's picture from the real page, and times it, for docs/workshop.md. */
import { visit } from '../open-site.ts';

const RUNS = 9;

await visit('workshop.html#spin', async (page) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.getByText('No type errors').waitFor();
  console.log(
    `Loaded and checked after ${Math.round(await page.evaluate('performance.now()'))} ms.`,
  );

  await page.locator('#records .cm-line', { hasText: 'const entity' }).click();
  for (const key of ['End', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
  await page.keyboard.insertText(': rotation * 5');

  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    // Each Run follows an edit, and has the compiler's new survey to compete with.
    await page.locator('#records .cm-content').focus();
    await page.keyboard.press(run % 2 === 0 ? 'Space' : 'Backspace');
    await page.waitForTimeout(300);
    times.push(
      await page.evaluate(async () => {
        const start = performance.now();
        document.getElementById('run')?.click();
        while (!document.getElementById('counters')?.textContent)
          await new Promise(requestAnimationFrame);
        // One frame draws it, and by the next it is on the screen.
        for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
        return Math.round(performance.now() - start);
      }),
    );
    await page.getByText('The twins parted').waitFor();
  }
  console.log(`Run to the first frame: ${times.sort((a, b) => a - b).join(', ')} ms.`);

  await page.locator('#records .cm-content').press('Backspace');
  await page.getByText('No type errors').waitFor();
  await page.locator('#results').evaluate((results) => results.scrollTo(0, 0));
  await page.screenshot({ path: 'docs/workshop.png' });
});
