import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { TASK_FOLDERS, taskId } from '../../tools/site/exercises.ts';
import { cloneInto } from '../support/clone.ts';
import { expect, expectAccessible, expectToFit, PHONE, test } from './fixtures.ts';
import {
  choose,
  code,
  MOVE,
  moveLines,
  pathIn,
  pixelsLike,
  press,
  SHAPES,
  write,
} from './workshop.ts';

test.use({ viewport: { width: 1280, height: 720 } });

const TASKS = TASK_FOLDERS.map(taskId).filter((id) => id !== 'free');

async function useSolution(page, id) {
  await page.getByLabel('Task', { exact: true }).selectOption(id);
  await expect(page.locator('[data-task]:visible')).toHaveId(id);
  await press(page, 'Solution');
  await expect(page.locator('#diff ins').first()).toContainText('+');
  await press(page, 'Use it');
}

async function downloaded(page, button) {
  const started = page.waitForEvent('download');
  await press(page, button);
  return (await started).path();
}

/** Presses Check all, and returns the ids of the tasks that passed. */
async function passing(page) {
  await press(page, 'Check all');
  await expect(page.locator('#all-results-title')).toContainText('with work', { timeout: 100_000 });
  const links = await page.locator('#all-results tr', { hasText: 'Passed' }).locator('a').all();
  return Promise.all(links.map(async (link) => (await link.getAttribute('href')).slice(1)));
}

async function drop(target, name, text) {
  const dataTransfer = await target.page().evaluateHandle(
    ([name, text]) => {
      const data = new DataTransfer();
      data.items.add(new File([text], name));
      return data;
    },
    [name, text],
  );
  await target.dispatchEvent('drop', { dataTransfer });
}

test('each task fails at first and passes with its solution, and git can apply a download', async ({
  page,
}, info) => {
  test.slow();
  await page.goto('workshop.html');
  const begun = Object.fromEntries(
    TASKS.map((id) => [id, { 'ecs/a.ts': { base: null, text: [] } }]),
  );
  await expect(page.locator('#open')).toBeEnabled();
  await drop(
    page.locator('h1'),
    'begun.json',
    JSON.stringify({ format: 'twin-rocks-work', version: 1, tasks: begun }),
  );
  await expect(page.locator('#origin')).toContainText('begun.json');
  expect(await passing(page)).toEqual([]);
  await expect(page.locator('#all-results .failed')).toHaveCount(TASKS.length);
  await expect(page.locator('#all-results')).not.toContainText('the code loads');
  await press(page, 'Close');

  for (const id of TASKS) await useSolution(page, id);
  expect(await passing(page)).toEqual(TASKS);
  await press(page, 'Close');
  await expect(page.locator('#tasks option:checked')).toContainText('✓');

  const clone = cloneInto(info.outputPath('clone'));
  const patch = await downloaded(page, 'Download');
  clone.apply(patch);
  await expect(page.locator('.notice').last()).toContainText('If the download did not start');
  await press(page, 'Show the text');
  await expect(page.locator('#file-text')).toHaveValue(readFileSync(patch, 'utf8'));
  await press(page, 'Close');
  // Git can reverse the solution's patch only if the download contained the solution.
  clone.apply('exercises/3-mine/solution.patch', '--reverse', '--check');

  // Make the mines green, to check that the game is drawn from the student's edited shapes.ts.
  const shapes = readFileSync(info.outputPath('clone', SHAPES), 'utf8');
  const paint = `for (const shape of SHAPES) if (shape.kind === 'mine') Object.assign(shape, { colour: '#0f0' });`;
  await write(page, 'ecs', SHAPES, shapes + paint);
  await press(page, 'Run');
  await expect(page.locator('#run-status')).toContainText('The builds match');
  await press(page, 'Pause');
  expect(await pixelsLike(page, [0, 255, 0])).toBeGreaterThan(20);
});

test('saved work opens offline in another browser profile, where only the solved tasks pass', async ({
  page,
  browser,
  baseURL,
}) => {
  await page.goto('workshop.html');
  await useSolution(page, 'spin');
  await press(page, 'Check');
  await expect(page.locator('#checks-title')).toContainText('Solved');
  await page.getByRole('link', { name: 'Next' }).click();
  await expect(page.locator('[data-task]:visible')).toHaveId(TASKS[1]);
  await write(page, 'ecs', MOVE, `// Only begun\n${moveLines.join('\n')}`);
  await useSolution(page, 'arm');

  await press(page, 'Clear');
  const started = page.waitForEvent('download');
  await page.locator('#clearing').getByRole('button', { name: 'Save all' }).click();
  const buffer = readFileSync(await (await started).path());
  await page.locator('#clearing').getByRole('button', { name: 'Show the text' }).click();
  await expect(page.locator('#file-text')).toHaveValue(buffer.toString());
  await press(page, 'Close');
  await press(page, 'Clear everything');
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([]);
  await expect(code(page, 'ecs')).not.toContainText('Gun');
  await page.close();

  const profile = await browser.newContext({ baseURL });
  const teacher = await profile.newPage();
  // Delay the main script, to check that the task can be read before the script has loaded.
  const held = new Promise((hold) => teacher.route(/assets\/main-.*\.js/, hold, { times: 1 }));
  await teacher.goto('workshop.html#arm');
  await expect(teacher.locator('[data-task]:visible')).toHaveId('arm');
  await expect(teacher.locator('#run')).toBeDisabled();
  // The editor must not wait for the sources of earlier releases, but "Loading" must.
  const releases = new Promise((hold) => teacher.route(/assets\/releases-.*\.js/, hold));
  await (await held).continue();
  await expect(teacher.locator('#problems-title')).toHaveText('No type errors');
  await expect(teacher.locator('#loading')).toBeVisible();
  await (await releases).continue();
  await expect(teacher.locator('#loading')).toBeHidden();
  await profile.setOffline(true);

  await drop(code(teacher, 'ecs'), 'odd.patch', '--- a/ecs/x.ts\n+++ b/ecs/x.ts\n');
  await expect(teacher.getByRole('alert').first()).toContainText('odd.patch was not opened');
  await expect(pathIn(teacher, 'ecs')).not.toContainText('•');
  await teacher.setInputFiles('#picker', { name: 'ana.json', mimeType: 'text/plain', buffer });
  await expect(code(teacher, 'ecs')).toContainText('Gun');
  await expect(teacher.locator('#tasks')).not.toContainText('✓');
  expect(await passing(teacher)).toEqual(['spin', 'arm']);
  await expect(teacher.locator('#all-results-title')).toHaveText('3 tasks with work: 2 passed');
  await expectAccessible(teacher);
  await press(teacher, 'Close');
  await press(teacher, 'Run');
  await expect(teacher.locator('#run-status')).toContainText('The builds match');
  expect(readFileSync(await downloaded(teacher, 'Save all'))).toEqual(buffer);
  await press(teacher, 'Undo opening ana.json');
  await expect(teacher.locator('#tasks')).not.toContainText('✓');
  await expect(code(teacher, 'ecs')).not.toContainText('Gun');

  const { patches } = JSON.parse(readFileSync('tests/fixtures/workshop-solutions-5307441.json'));
  await drop(code(teacher, 'ecs'), 'system.patch', patches.system);
  await expect(teacher.locator('#origin')).toContainText('system.patch');
  await write(teacher, 'ecs', MOVE, `// Edited\n${moveLines.join('\n')}`);
  await drop(code(teacher, 'ecs'), 'lens.patch', patches.lens);
  await expect(teacher.locator('#origin')).toContainText('lens.patch');
  await passing(teacher);
  await expect(teacher.locator('#all-results li')).toHaveText([
    'From lens.patch: 1 of 1 passed',
    'From system.patch, then edited here: 1 of 1 passed',
  ]);
  await profile.close();
});

test('the editor offers completions and types, and edits survive other tabs, Reset and Revert', async ({
  page,
  context,
}) => {
  await page.goto('workshop.html#free');
  await press(page, 'New file');
  await page.getByLabel('Path of the new file').fill('records/Lens');
  await page.keyboard.press('Enter');
  await expect(page.locator('#path-problem')).toContainText('already has records/lens.ts');
  await page.getByLabel('Path of the new file').fill('records/mine');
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
  await expect(page.locator('.cm-type-info')).toContainText('HasHealth<Pickup>, thing: Pickup');
  await code(page, 'records').getByText('damage', { exact: true }).click();
  await page.mouse.move(0, 0);
  await expect(page.locator('.cm-type-info')).toBeHidden();
  await page.keyboard.press('F2');
  await expect(page.locator('.cm-type-info')).toContainText('HasHealth<Pickup>, thing: Pickup');
  await page.keyboard.press('F4');
  await expect(pathIn(page, 'records')).toHaveText('records/health.ts');
  await page.keyboard.press('Tab');
  await expect(pathIn(page, 'ecs')).toBeFocused();

  const other = await context.newPage();
  await other.goto('workshop.html#free');
  await write(other, 'ecs', MOVE, '// from the other tab');
  await other.close();
  await choose(page, 'ecs', MOVE);
  await expect(code(page, 'ecs')).toHaveText('// from the other tab');

  await press(page, 'Reset');
  await expect(code(page, 'ecs')).toContainText('export function move');
  await press(page, 'Undo Reset');
  await expect(code(page, 'ecs')).toHaveText('// from the other tab');
  await expect(code(page, 'records')).toContainText('damage(Pickup, pickup, 1);');

  await press(page, 'Changes');
  await expect(page.locator('#diff ins').first()).toHaveText('+// from the other tab');
  await press(page, `${MOVE}:1`);
  await page.keyboard.insertText('Math.random(); a\u200c;\n');
  await expect(page.locator('.cm-invisible')).toHaveText('U+200C');
  await expect(page.locator('.cm-lintRange-warning')).toHaveText('Math.random');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.locator('.notice').last()).toContainText('Your work is stored');

  // Revert must also clear the editor's undo history, so that Ctrl+Z does not change the file.
  const revert = page.locator('#ecs').getByRole('button', { name: 'Revert' });
  await revert.click();
  await page.keyboard.press('ControlOrMeta+Shift+k');
  await revert.click();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(revert).toBeDisabled();

  // A merge warning goes when its file is reverted.
  const tasks = { free: { [MOVE]: { base: ['old();'], text: ['mine();'] } } };
  const old = JSON.stringify({ format: 'twin-rocks-work', version: 1, tasks });
  await drop(page.locator('h1'), 'old.json', old);
  const warning = page.getByText('An update to this site changed code');
  await expect(warning).toContainText(MOVE);
  await revert.click();
  await expect(warning).toBeHidden();
  await press(page, 'Undo opening old.json');

  await press(page, 'the checklist for a new kind');
  await page.locator('#guide').getByRole('button', { name: 'ecs/components.ts' }).first().click();
  await expect(pathIn(page, 'ecs')).toHaveText('ecs/components.ts');

  await page.keyboard.press('ControlOrMeta+p');
  await expect(page.locator('#found button').first()).toHaveText('records/mine.ts changed');
  const translatable = (selector) =>
    page.locator(selector).evaluateAll((all) => [...new Set(all.map((each) => each.translate))]);
  const codeAndPaths =
    'pre, code, .cm-content, .path, .link:not([data-opens]), #diff h3, #found :is(button, summary)';
  expect(await translatable(codeAndPaths)).toEqual([false]);
  expect(await translatable('#task p, #toolbar button')).toEqual([true]);

  // An input method, such as one for Japanese, confirms a word with Enter. That must open nothing.
  await page.keyboard.insertText('function OVERLISTS');
  for (const composing of [{ isComposing: true }, { keyCode: 229 }])
    await page.locator('#query').dispatchEvent('keydown', { key: 'Enter', ...composing });
  await expect(page.locator('#finder')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(page.locator('#records .cm-activeLine')).toContainText('function overLists');
});

test('if a site update has removed a worker, the page suggests reloading and fails no task', async ({
  page,
  context,
  complaints,
}) => {
  const advice = /could not be loaded.*Reload the page/;
  await context.route(/(compiler|runner)-.*\.js/, (route) => route.fulfill({ status: 404 }));
  await page.goto('workshop.html#spin');
  await expect(page.getByRole('alert').first()).toContainText(advice);
  await write(page, 'ecs', MOVE, '// my work');
  await press(page, 'Check all');
  await expect(page.locator('#all-results-title')).toContainText(advice);
  await expect(page.locator('#all-results .failed')).toHaveCount(0);

  await context.unrouteAll();
  await context.route(/runner-.*\.js/, (route) => route.fulfill({ status: 404 }));
  await page.reload();
  await expect(code(page, 'ecs')).toHaveText('// my work');
  await press(page, 'Run');
  await expect(page.locator('#run-status')).toContainText(
    /runs your code could not be loaded.*Reload/,
  );
  expect(complaints.splice(0).filter((text) => !/404|could not be loaded/.test(text))).toEqual([]);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('the panes are tabs; a strict security policy allows editing, and the documented one allows Run', async ({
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
    await expect(page.locator('#run-status')).toContainText('content security policy forbids');
    expect(complaints.splice(0).filter((text) => !text.includes('unsafe-eval'))).toEqual([]);

    [, policy] = /Content-Security-Policy: (.*unsafe-eval')/.exec(
      readFileSync('docs/workshop.md', 'utf8'),
    );
    await page.reload();
    await press(page, 'Run');
    await expect(page.locator('#run-status')).toContainText('The builds match.');
    await page.getByRole('button', { name: 'Fire' }).tap();
    await expect(page.getByLabel('Autopilot')).not.toBeChecked();
    await page.setViewportSize({ width: 844, height: 340 });
    for (const part of ['#field', '#touch-controls', '#pause'])
      await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
    await page.setViewportSize(PHONE.viewport);

    // A report must fit the screen, and must be hidden on the Task tab.
    await press(page, 'ecs');
    await choose(page, 'ecs', MOVE);
    await page.locator('#ecs .cm-line', { hasText: 'export function move(' }).click();
    for (const key of ['End', 'End']) await page.keyboard.press(key);
    await page.keyboard.insertText('world.score++;');
    await press(page, 'Run');
    await expect(page.locator('#other-field')).toBeVisible();
    await expectToFit(page);
    await press(page, 'Task');
    await expect(page.locator('#game')).toBeHidden();
    server.closeAllConnections();
    server.close();
  });
});
