import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { TASK_FOLDERS, taskId } from '../../tools/site/exercises.ts';
import { cloneInto } from '../support/clone.ts';
import { expect, expectAccessible, expectToFit, PHONE, test } from './fixtures.ts';
import { code, MOVE, pixelsLike, press, SHAPES, write } from './workshop.ts';

test.use({ viewport: { width: 1280, height: 720 } });

test('each task fails its check and passes with its solution, as does a download in a clone', async ({
  page,
}, info) => {
  await page.goto('workshop.html');
  const heading = page.locator('#checks-title');
  for (const id of TASK_FOLDERS.map(taskId).filter((id) => id !== 'free')) {
    if (id !== 'spin') await page.getByRole('link', { name: 'Next' }).click();
    await expect(page.locator(`[data-task=${id}] summary`).first()).toBeVisible();
    await press(page, 'Check');
    await expect(heading, id).toContainText('Not solved yet');
    await expect(page.locator('#checks .passed').first()).toHaveText('the code loads');
    await press(page, 'Solution');
    await expect(page.locator('#diff ins').first()).toContainText('+');
    await press(page, 'Use it');
    await press(page, 'Check');
    await expect(heading, id).toContainText('Solved');
    await expect(page.locator('#tasks option:checked')).toContainText('✓');
  }

  const started = page.waitForEvent('download');
  await press(page, 'Download');
  const clone = cloneInto(info.outputPath('clone'));
  clone.apply(await (await started).path());
  expect(clone.exercise('mine').stdout).toContain('Solved.');

  // The mines are on the field, in a colour that only this student's shapes have.
  const shapes = readFileSync(info.outputPath('clone', SHAPES), 'utf8');
  const paint = `for (const shape of SHAPES) if (shape.kind === 'mine') Object.assign(shape, { colour: '#0f0' });`;
  await write(page, 'ecs', SHAPES, shapes + paint);
  await press(page, 'Run');
  await expect(page.locator('#verdict')).toHaveText('The twins agree.');
  await press(page, 'Pause');
  expect(await pixelsLike(page, [0, 255, 0])).toBeGreaterThan(20);
});

test('the compiler helps as you type, and the text is safe from tabs, Reset and closing', async ({
  page,
  context,
}) => {
  await page.goto('workshop.html#free');
  await press(page, 'New file');
  await page.getByLabel('Its path').fill('records/Lens');
  await page.keyboard.press('Enter');
  await expect(page.locator('#path-problem')).toContainText('already has records/lens.ts');
  await page.getByLabel('Its path').fill('records/mine');
  await page.keyboard.press('Enter');
  await page.keyboard.insertText(
    `import { Pickup } from './kinds/pickup.ts';\nexport const hit = (pickup: Pickup) => `,
  );
  await page.keyboard.type('damag');
  await expect(page.locator('.cm-completionInfo')).toContainText('HasHealth');
  await page.getByRole('option', { name: /^damage/ }).click();
  await expect(code(page, 'records')).toContainText(`import { damage } from './health.ts';`);
  await page.keyboard.type('(Pickup, pickup, 1);');
  await expect(page.locator('#problems li')).toHaveText([/records\/mine.ts:3.*HasHealth<Pickup>/]);
  await expect(page.locator('.cm-lintRange-error')).toHaveText('Pickup');
  await code(page, 'records').getByText('damage', { exact: true }).hover();
  await expect(page.locator('.cm-meaning')).toContainText('HasHealth<Pickup>, thing: Pickup');
  await code(page, 'records').getByText('damage', { exact: true }).click();
  await page.mouse.move(0, 0);
  await expect(page.locator('.cm-meaning')).toBeHidden();
  await page.keyboard.press('F2');
  await expect(page.locator('.cm-meaning')).toContainText('HasHealth<Pickup>, thing: Pickup');
  await page.keyboard.press('F4');
  await expect(page.locator('#records select')).toHaveValue('records/health.ts');
  await page.keyboard.press('Tab');
  await expect(page.locator('#ecs select')).toBeFocused();

  const other = await context.newPage();
  await other.goto('workshop.html#free');
  await write(other, 'ecs', MOVE, '// from the other tab');
  await other.close();
  await page.locator('#ecs select').selectOption(MOVE);
  await expect(code(page, 'ecs')).toHaveText('// from the other tab');

  await press(page, 'Reset');
  await expect(code(page, 'ecs')).toContainText('export function move');
  await press(page, 'Undo Reset');
  await expect(code(page, 'ecs')).toHaveText('// from the other tab');
  await expect(code(page, 'records')).toContainText('damage(Pickup, pickup, 1);');
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('the panes are tabs; a strict policy lets you edit, and the documented one lets you run', async ({
    page,
    complaints,
  }) => {
    let policy = "default-src 'self'";
    const files = sirv('dist/site');
    const server = createServer((request, response) => {
      response.setHeader('Content-Security-Policy', policy);
      response.setHeader('Cache-Control', 'no-store');
      request.url = request.url.replace('/class/', '/');
      files(request, response);
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');

    await page.goto(`http://127.0.0.1:${server.address().port}/class/workshop.html#nova`);
    await expect(page.locator('#problems-title')).toHaveText('No type errors');
    for (const [tab, pane] of ['Task', 'records', 'ecs', 'Game'].entries()) {
      await press(page, pane);
      await expect(page.locator('#task, .editor, #game').filter({ visible: true })).toHaveId(
        ['task', 'records', 'ecs', 'game'][tab],
      );
      await expectToFit(page);
      await expectAccessible(page);
    }
    await expect(page.locator('#ecs .cm-gutters')).toHaveCSS('display', 'flex');
    await press(page, 'Run');
    await expect(page.locator('#verdict')).toContainText('content security policy forbids');
    expect(complaints.splice(0).filter((text) => !text.includes('unsafe-eval'))).toEqual([]);

    [, policy] = /Content-Security-Policy: (.*unsafe-eval')/.exec(
      readFileSync('docs/workshop.md', 'utf8'),
    );
    await page.reload();
    await press(page, 'Run');
    await expect(page.locator('#verdict')).toContainText('The twins agree.');
    await page.getByRole('button', { name: 'Fire' }).tap();
    await expect(page.getByLabel('Autopilot')).not.toBeChecked();
    server.closeAllConnections();
    server.close();
  });
});
