import { readFileSync } from 'node:fs';
import { expect, expectAccessible, test } from './fixtures.ts';
import {
  code,
  LINE,
  MOVE,
  moveLines,
  pixelsLike,
  press,
  runWith,
  SHAPES,
  write,
} from './workshop.ts';

test.use({ viewport: { width: 1280, height: 720 } });

test('Run and Check work offline, and show the tick at which the builds differ', async ({
  page,
  complaints,
}) => {
  const missed = [];
  page.context().on('requestfailed', (request) => missed.push(request.url()));
  await page.goto('workshop.html#free');
  await expect(page.locator('#loading')).toBeHidden({ timeout: 60_000 });
  await page.context().setOffline(true);
  const [status, counters] = [page.locator('#run-status'), page.locator('#counters')];

  await runWith(page, 'if (world.tick === 400) world.score += 0.5;');
  await expect(status).toHaveText('The builds match.');
  await press(page, 'Check');
  await expect(page.locator('#checks')).toContainText('The builds differ at tick 400.');
  await press(page, 'Watch it');
  await expect(status).toContainText('tick 400.');
  await expect(status).toContainText('They first differ after the step move.');
  await expect(status.locator('.link')).toHaveText([
    /^records\/steps\/move/,
    `${MOVE}:${LINE - 1}`,
  ]);

  await runWith(page, 'if (world.tick === 7) world.components.Velocity.x.fill(5e-324);');
  await expect(status).toContainText('The builds differ at tick 7.');
  await expect(status.locator('.values td')).toHaveText(['0', '5e-324']);
  await expect(status.locator('.values td').first()).toBeInViewport();
  await expect(status.locator('.held')).toContainText(/player 1.*Lenses: .*health.*Pilot/);
  await expect(page.locator('#other-field canvas')).toBeVisible();
  expect(await pixelsLike(page, [109, 255, 156]), 'the ring').toBeGreaterThan(10);
  await expectAccessible(page);

  // Without the bug, "Run to tick" must replay the game and pause where the bug appeared.
  await write(page, 'ecs', MOVE, readFileSync(MOVE, 'utf8'));
  await expect(page.locator('#outdated')).toBeVisible();
  await press(page, 'Check');
  await expect(page.locator('#checks-title')).toContainText('Solved');
  await expect(page.locator('#game')).not.toContainText('differ', { useInnerText: true });
  await expect(page.locator('#outdated')).toBeHidden();
  await press(page, 'Run to tick 7');
  await expect(status).toHaveText('The builds match.');
  await press(page, 'Step');
  await expect(counters).toContainText('tick 8 ');
  await page.locator('#field').click();
  await expect(page.locator('#inspection')).toContainText(/player 1.*x: 640.*Location.x\[1\]640/);
  await press(page, 'Skip 10 s');
  await expect(counters).toContainText('tick 608 ');

  await runWith(page, 'world.score = 4321;');
  await press(page, 'ecs only');
  await expect(status).toContainText('nothing is compared');
  await expect(counters).toContainText('score 4321');

  // Typing in a text box must not control the game, even with letters such as W, A, S and D.
  await page.keyboard.press('ControlOrMeta+p');
  await page.keyboard.type('wasd pm', { delay: 30 });
  await expect(page.locator('#query')).toHaveValue('wasd pm');
  await expect(page.locator('#pause')).toHaveText('Pause');
  await expect(page.getByLabel('Autopilot')).toBeChecked();

  // macOS sends no keyup for a key that is released while Command is down.
  await page.keyboard.press('Escape');
  await press(page, 'Pause');
  await page.locator('#field').dispatchEvent('keydown', { key: 'ArrowUp', code: 'ArrowUp' });
  await page.locator('#field').dispatchEvent('keyup', { key: 'Meta', code: 'MetaLeft' });
  const tick = Number(/\d+/.exec(await counters.textContent()));
  await press(page, 'Step');
  await expect(counters).not.toContainText(`tick ${tick} `);
  await expect(page.getByLabel('Autopilot')).toBeChecked();

  // Ignore the tab's icon, which the browser may request at any time, even while offline.
  expect(missed.filter((url) => !/^blob:|icon-.*svg$/.test(url))).toEqual([]);
  expect(complaints.splice(0).filter((text) => !text.includes('DISCONNECTED'))).toEqual([]);
});

test('Run stops at an error or an endless loop, shows the line, and keeps the console output', async ({
  page,
  context,
}) => {
  await page.goto('workshop.html#free');
  const [status, log] = [page.locator('#run-status'), page.locator('#log')];

  await runWith(
    page,
    `console.error('<i>', world.components.Location); (async () => { throw new Error('<img src=x>'); })();`,
  );
  await expect(status).toContainText(`<img src=x>in ${MOVE}:${LINE}`);
  await expect(log).toContainText(/<i> {\s+x: Float64Array.*\s0,.*more items.*y: Float64Array/s);
  await press(page, `${MOVE}:${LINE}`);
  await expect(page.locator('#ecs .cm-activeLine')).toContainText('throw new Error');

  // The student's code must not see the runner's variables, whose minified names are very short.
  const shortGlobals = 'Object.getOwnPropertyNames(globalThis).filter((it) => it.length < 3)';
  await runWith(page, `console.log(${shortGlobals}); for (i = 0; i < 1; i++);`);
  await expect(status).toContainText(`i is not definedin ${MOVE}:${LINE}`);
  await expect(log.locator('pre')).toHaveText('[]');

  await runWith(page, 'for (let i = 1; i <= 1000; i++) console.log(i); throw 0;');
  await expect(log.locator('pre')).toHaveText(/999\s1000$/);
  const shown = (await log.locator('pre').textContent()).split('\n').length;
  await expect(log).toContainText(`${1000 - shown} earlier lines were dropped.`);
  await page.getByLabel('Task', { exact: true }).selectOption('spin');
  await expect(log).toBeHidden();
  await page.getByLabel('Task', { exact: true }).selectOption('free');
  await expect(page).toHaveTitle(/^Free play/);

  await write(page, 'records', SHAPES, `${readFileSync(SHAPES)}SHAPES[0].colour = 'url(/x)';`);
  await runWith(page, '');
  await expect(status).toContainText('cannot draw this: shapes[0].colour must be');
  await write(page, 'records', SHAPES, readFileSync(SHAPES, 'utf8'));

  // The time limit is for one tick. These ticks are each under it, but together they are over it.
  const slow =
    'for (const end = Date.now() + 200; Date.now() < end; ); if (world.tick === 30) throw 30;';
  await write(page, 'ecs', MOVE, moveLines.toSpliced(LINE - 1, 0, slow).join('\n'));
  await press(page, 'Check');
  await expect(page.locator('#checks .failed p').first()).toHaveText('30', { timeout: 60_000 });

  await runWith(page, "while (true) console.log('again');");
  await expect(log).toContainText(/lines were dropped.*again/s);
  await expect(status).toHaveText('No tick has been compared yet.');
  const storage = await page.evaluate(() => ({ ...localStorage }));
  await page.keyboard.type('// still here');
  await expect(code(page, 'ecs')).toContainText('// still here');
  await expect(status).toContainText('Look for an endless loop');
  await page.waitForFunction("!localStorage['twin-rocks.workshop-running']");

  // Leaving during an endless loop must not be reported as a crash.
  await runWith(page, "console.log('stuck'); while (true);");
  await expect(log).toContainText('stuck');
  await page.waitForTimeout(600);
  await page.goto('teach.html');
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([
    'twin-rocks.workshop.free',
  ]);
  await page.goBack();
  await expect(code(page, 'ecs')).toContainText('stuck');
  await expect(page.getByText('never ended')).toHaveCount(0);

  // Simulate a crashed tab, by restoring what localStorage held during the endless loop.
  await context.addInitScript((left) => top === self && Object.assign(localStorage, left), storage);
  await page.reload();
  await expect(page.getByRole('alert').first()).toContainText('The last Run or Check never ended');
});
