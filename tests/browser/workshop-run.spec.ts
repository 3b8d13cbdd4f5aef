import { readFileSync } from 'node:fs';
import { expect, expectAccessible, test } from './fixtures.ts';
import { code, LINE, MOVE, pixelsLike, press, runWith, SHAPES, write } from './workshop.ts';

test.use({ viewport: { width: 1280, height: 720 } });

test('Run stops at a difference, an error or an endless loop, and says where', async ({ page }) => {
  await page.goto('workshop.html');
  await page.getByLabel('Task', { exact: true }).selectOption('free');
  await expect(page.locator('#title')).toHaveText('Free play');
  const verdict = page.locator('#verdict');

  await runWith(page, 'if (world.tick === 7) world.components.Velocity.x.fill(5e-324);');
  await expect(verdict).toContainText('The twins parted at tick 7.');
  await expect(verdict.locator('tr')).toHaveText([
    /velocity.x of player 1/,
    'records0',
    'ecs5e-324',
  ]);
  await expect(page.locator('#counters')).toContainText('tick 7 ');
  expect(await pixelsLike(page, [109, 255, 156]), 'the ring').toBeGreaterThan(10);
  await expectAccessible(page);

  // Alone, a build plays on, and the keys take over from the autopilot.
  await press(page, 'ecs alone');
  await page.keyboard.press('Space');
  await expect(page.getByLabel('Autopilot')).not.toBeChecked();

  await runWith(page, `console.log('<i>', { at: world.tick }); throw new Error('<img src=x>');`);
  await expect(verdict).toContainText(`<img src=x>in ${MOVE}:${LINE}`);
  await expect(page.locator('#log pre')).toHaveText('<i> { at: 1 }');
  await press(page, `${MOVE}:${LINE}`);
  await expect(page.locator('#ecs .cm-activeLine')).toContainText('throw new Error');

  await runWith(page, 'const = 1;');
  await expect(verdict).toContainText(`expected.in ${MOVE}:${LINE}`);

  await write(page, 'records', SHAPES, `${readFileSync(SHAPES)}SHAPES[0].radius = 1e9;`);
  await runWith(page, '');
  await expect(verdict).toContainText('cannot draw this: shapes[0].radius must be');
  await press(page, 'Revert');

  await runWith(page, 'while (true) {}');
  await expect(verdict).toHaveText('The twins agree.');
  await page.keyboard.type('// still here');
  await expect(code(page, 'ecs')).toContainText('// still here');
  await expect(verdict).toContainText('Look for an endless loop');

  await page.reload();
  await expect(code(page, 'ecs')).toContainText('while (true) {}');
  await press(page, 'Reset');
  await press(page, 'Check');
  await expect(page.locator('#checks-title')).toContainText('Solved');
});
