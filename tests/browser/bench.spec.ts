import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { rankingSentence } from '../../game/benchmark/findings/ranking.ts';
import { rounded } from '../../game/benchmark/results/format.ts';
import { readRun } from '../../game/benchmark/results/run-file.ts';
import { recorded, required } from '../../tools/site/recorded-figures.ts';
import { expect, expectAccessible, expectToFit, PHONE, test } from './fixtures.ts';

/** Returns the ECS's recorded time with 30,000 entities, as the chart shows it. */
const recordedTime = (name) =>
  `${rounded(required(recorded('chromium'), name, 'ecs', 30_000).mean)} ms`;

/** Clicks one of the Export buttons, and returns the contents of the downloaded file. */
async function exported(page, format) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.click(`#${format}`)]);
  return readFileSync(await download.path());
}

test('the page starts with the finding, and shows results for the game that the form and URL describe', async ({
  page,
}) => {
  await page.goto('bench.html');
  for (const id of ['#finding', '#scaling'])
    await expect(page.locator(id)).toBeInViewport({ ratio: 1 });
  await expect(page.locator('table:visible')).toHaveCount(0);

  await page.goto('bench.html?entities=30000&moving=few&rollback=yes');
  const [verdict, times] = [page.locator('#verdict'), page.locator('#times')];
  await expect(verdict).toBeInViewport();
  await expect(verdict).toHaveText(rankingSentence(recorded('chromium'), 'still-rollback', 30_000));
  await expect(times).toContainText(recordedTime('still-rollback'));
  await expect(page.locator('#origin')).toContainText(/Chromium .* server.* Your own device/);
  await page.getByLabel('A game with').fill('4');
  await page.getByLabel('Most of them move').check();
  await expect(page).toHaveURL(/entities=100000&moving=most&rollback=yes/);
  await page.reload();
  await expect(verdict).toContainText(/not recorded with 100,000 entities.* are for 30,000\./);
  await expect(times).toContainText(recordedTime('rollback'));

  await page.click('#results > summary');
  await page.selectOption('#shown', 'node');
  await page.locator('#case-move summary').click();
  await page.getByRole('link', { name: 'miniplex' }).click();
  await expect(page.locator('[id="source-libraries/miniplex"] pre')).toBeVisible();
  await expectAccessible(page);
  expect(String(await exported(page, 'csv'))).toMatch(/^case,entry,entities.*\n"swarm",.*"Node/s);
});

test('a finished measurement replaces a cancelled one, and survives another cancel and leaving the page', async ({
  page,
}) => {
  async function cancelAt(step) {
    await page.click('#measure');
    // Click from inside the page, so that no further measurement can finish first.
    await page.waitForFunction((step) => {
      if (!document.querySelector('#doing').textContent.match(step)) return false;
      document.querySelector('#cancel').click();
      return true;
    }, step);
    await expect(page.locator('#running')).toBeHidden();
  }
  await page.goto('bench.html?entities=1000&moving=few#results');
  await cancelAt(/round 2/);
  expect(await page.locator('#progress').evaluate((bar) => bar.position)).toBeCloseTo(1 / 3);
  await expect(page.locator('#verdict')).toContainText('too few rounds');
  expect(String(await exported(page, 'json'))).toContain('incomplete');

  await page.click('#measure');
  await expect(page.locator('#left')).toContainText('seconds left');
  await expect(page.getByText('The run is finished.')).toBeVisible({ timeout: 100_000 });
  const finished = readRun(await exported(page, 'json'));
  expect(finished.notes).toEqual([]);
  expect(
    finished.rows.map((row) => [row.case, row.entry, row.size, row.figures.roundMeans.length]),
  ).toEqual(['records', 'mutable', 'ecs'].map((entry) => ['still', entry, 1000, 3]));

  await cancelAt(/round 1.*ecs/i);
  expect(readRun(await exported(page, 'json'))).toEqual(finished);
  await page.goto('learn.html');
  await page.goto('bench.html#results');
  await expect(page.locator('#origin')).toContainText('Measured in Chromium');
  expect(readRun(await exported(page, 'json'))).toEqual(finished);
});

test('a quick run gives a result for every entry under a strict content security policy, and can be cancelled', async ({
  page,
}) => {
  test.setTimeout(400_000);
  const policy = (response) => response.setHeader('Content-Security-Policy', "default-src 'self'");
  const server = createServer(sirv('dist/site', { setHeaders: policy })).listen(0, '127.0.0.1');
  await once(server, 'listening');
  await page.goto(`http://127.0.0.1:${server.address().port}/bench.html#results`);
  await page.click('#run');
  await expect(page.locator('#doing')).toContainText('round 2 of 3', { timeout: 300_000 });
  await page.click('#cancel');
  await expect(page.locator('#notes')).toContainText(/no time to play a long game.*cancelled/);
  const { rows, engine } = readRun(await exported(page, 'json'));
  expect(engine).toMatch(/^Chromium \d+/);
  expect(rows.filter(({ figures }) => !figures)).toEqual([]);
  expect(new Set(rows.map((row) => row.case)).size).toBe(12);
  await expect(page.locator('#shown :checked')).toContainText('This device, quick');
  server.closeAllConnections();
  server.close();
});

test('a crashed worker and a hidden tab are reported, and the other results stay', async ({
  page,
}) => {
  await page.goto('bench.html#results');
  await page.evaluate(() => {
    const setHidden = (value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    };
    const { postMessage } = MessagePort.prototype;
    let jobs = 0;
    // Hide the tab during the first measurement, and spoil every scenario of 10,000 entities.
    MessagePort.prototype.postMessage = function (message) {
      const job = message?.name === 'run' && message.args[0];
      if (job && ++jobs === 1) {
        setHidden(true);
        setTimeout(() => setHidden(false), 500);
      }
      if (job.size === 10_000) job.scenario = '{';
      postMessage.call(this, message);
    };
  });
  await page.click('#run');
  await expect(page.locator('#notes')).toContainText(
    'Everything moves, ECS, 10,000 entities: the worker crashed',
    { timeout: 60_000 },
  );
  await page.click('#cancel');
  await expect(page.locator('#notes')).toContainText('The tab was hidden');
  await page.locator('#case-swarm summary').click();
  await expect(page.locator('#case-swarm table').first()).toContainText(/1,000 entities.*best/);
});

test('a run that cannot load its workers, or in which every entry fails, is not called finished', async ({
  page,
  complaints,
}) => {
  await page.goto('bench.html?entities=1000');
  await page.route('**/assets/worker-*.js', (route) => route.fulfill({ status: 404 }));
  await page.click('#measure');
  await expect(page.getByRole('alert')).toContainText(/could not.*reload/is);
  await expect(page.locator('#origin')).toContainText('Recorded in Chromium');
  await expect(page.getByText('The run is finished.')).toHaveCount(0);
  // Ignore the 404 error that Chromium may log, because this test made the file unavailable.
  expect(complaints.splice(0).filter((text) => !text.includes('404'))).toEqual([]);

  await page.unrouteAll();
  await page.getByRole('button', { name: 'Dismiss' }).click();
  // Spoil every scenario, so that every measurement fails.
  await page.evaluate(() => {
    const { postMessage } = MessagePort.prototype;
    MessagePort.prototype.postMessage = function (message) {
      if (message?.name === 'run') message.args[0].scenario = '{';
      postMessage.call(this, message);
    };
  });
  await page.click('#measure');
  await expect(page.getByRole('alert')).toContainText(
    'Nothing could be measured: the worker crashed',
    { timeout: 60_000 },
  );
  await expect(page.getByText('The run is finished.')).toHaveCount(0);
  await expect(page.locator('#running')).toBeHidden();
});

test('an imported run is shown and can be compared, its text is not treated as HTML, and a wrong file is refused', async ({
  page,
}) => {
  await page.goto('bench.html#results');
  const run = {
    ...JSON.parse(readFileSync('tests/fixtures/benchmark-v1.json')),
    machine: '<i>mine</i>',
  };
  await page.setInputFiles('#picker', {
    name: 'run.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(run)),
  });
  await expect(page.locator('#conditions')).toContainText('<i>mine</i>');
  await expect(page.locator('#notes')).toContainText('did other work');
  await expect(page.locator('#case-classic tbody tr')).toHaveCount(2);
  await page.selectOption('#shown', 'chromium');
  await page.selectOption('#compared', { label: 'Imported: run.json' });
  await expect(page.locator('#case-classic')).toContainText(/Compared run.*34 µs: /);

  await page.setInputFiles('#picker', 'tests/fixtures/benchmark-v2.json');
  const old = page.locator('#case-swarm tr', { hasText: 'measured something else' });
  await expect(old.locator('th')).toContainText(/^mutable/);
  await page.getByLabel('A game with').fill('0');
  await expect(page.locator('#origin')).toContainText('measured something else');
  await page.selectOption('#shown', 'chromium');
  await page.selectOption('#compared', { label: 'Imported: benchmark-v2.json' });
  await expect(old.locator('th')).toContainText(/^plain objects/);

  await page.setInputFiles('#picker', 'tests/fixtures/save-v1.json');
  await expect(page.getByRole('alert')).toContainText('not a Twin Rocks benchmark run');
  await expect(page.locator('#compared :checked')).toHaveText('Imported: benchmark-v2.json');
});

test.describe('on a phone', () => {
  test.use(PHONE);
  test('the finding and the chart are on the first screen, and every control can be reached', async ({
    page,
  }) => {
    await page.goto('bench.html');
    for (const id of ['#finding', '#scaling'])
      await expect(page.locator(id)).toBeInViewport({ ratio: 1 });
    await page.click('#loops > summary');
    await page.click('#results > summary');
    await page.locator('#case-move summary').click();
    await expect(page.locator('#case-move table').first()).toBeVisible();
    await page.locator('#case-steps summary').click();
    await expect(page.locator('#case-steps table')).toHaveText([/plain objects/, /plain objects/]);
    expect(await page.locator('#cases').innerText()).not.toMatch(/\bmutable/);
    await expectToFit(page);

    await page.setViewportSize({ width: 320, height: 553 });
    await page.click('#measure');
    await expect(page.locator('#cancel')).toBeInViewport({ ratio: 1 });
    await expectToFit(page);
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    const [last, bar] = await Promise.all(
      ['#source', '#running'].map((id) => page.locator(id).boundingBox()),
    );
    expect(last.y + last.height).toBeLessThanOrEqual(bar.y + 1);
  });
});
