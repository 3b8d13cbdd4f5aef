import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { readRun } from '../../game/benchmark/results/run-file.ts';
import { expect, expectAccessible, expectToFit, PHONE, test } from './fixtures.ts';

async function exported(page, format) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.click(`#${format}`)]);
  return readFileSync(await download.path());
}

test('the answer follows the choice, which the address keeps, and the rest folds away', async ({
  page,
}) => {
  await page.goto('bench.html?entities=1k');
  const verdict = page.locator('#verdict');
  await expect(verdict).toContainText('Choose the code you like best.');
  await expect(page.locator('#origin')).toContainText(
    /Chromium .* server.* phone.* your own device/,
  );
  await expect(page.locator('#shares small')).toHaveText(Array(3).fill(/\d% to draw/));
  const chart = await page.locator('#kinds-chart').innerHTML();
  await page.selectOption('#engine', 'jsc');
  expect(await page.locator('#kinds-chart').innerHTML()).not.toBe(chart);
  await page.getByLabel('things (entities)').fill('4');
  await page.getByLabel('Rollback, for network play').check();
  await expect(verdict).toContainText('None of them fits.');
  await expect(page).toHaveURL(/entities=100000&moving=most&rollback=yes/);
  const shares = await page.locator('#shares').textContent();
  await page.reload();
  await expect(page.locator('#shares')).toHaveText(shares);

  await expect(page.locator('table:visible')).toHaveText([/Entities in half a frame/]);
  await page.selectOption('#shown', 'node');
  await page.locator('#case-move summary').click();
  await page.getByRole('link', { name: 'miniplex' }).click();
  await expect(page.locator('[id="source-libraries/miniplex"] pre')).toBeVisible();
  await expectAccessible(page);
  expect(String(await exported(page, 'csv'))).toMatch(/^case,entry,entities.*\n"swarm",.*"Node/s);
});

test('one button measures the chosen case on this machine', async ({ page }) => {
  await page.goto('bench.html?entities=1000&moving=few');
  await page.click('#measure');
  await expect(page.locator('#left')).toContainText('seconds left');
  await expect(page.getByText('The run is finished.')).toBeVisible({ timeout: 100_000 });
  await expect(page.locator('#origin')).toContainText('Faint lines');
  const { rows } = readRun(await exported(page, 'json'));
  expect(rows.map((row) => [row.case, row.entry, row.size, row.figures.roundMeans.length])).toEqual(
    ['records', 'mutable', 'ecs'].map((entry) => ['still', entry, 1000, 3]),
  );
});

test('a quick run gives a result for every entry under a strict policy, and can be cancelled', async ({
  page,
}) => {
  test.setTimeout(400_000);
  const policy = (response) => response.setHeader('Content-Security-Policy', "default-src 'self'");
  const server = createServer(sirv('dist/site', { setHeaders: policy })).listen(0, '127.0.0.1');
  await once(server, 'listening');
  await page.goto(`http://127.0.0.1:${server.address().port}/bench.html`);
  await page.click('#run');
  await expect(page.locator('#doing')).toContainText('round 2 of 3', { timeout: 300_000 });
  await page.click('#cancel');
  await expect(page.locator('#notes')).toContainText(/no time to play a long game.*cancelled/);
  const { rows, engine } = readRun(await exported(page, 'json'));
  expect(engine).toMatch(/^Chromium \d+/);
  expect(rows.filter(({ figures }) => !figures)).toEqual([]);
  expect(new Set(rows.map((row) => row.case)).size).toBe(12);
  await expect(page.locator('#engine')).toHaveValue('quick');
  server.closeAllConnections();
  server.close();
});

test('a crashed worker and a hidden tab are reported, and the other results stay', async ({
  page,
}) => {
  await page.goto('bench.html');
  await page.evaluate(() => {
    const setHidden = (value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    };
    const { postMessage } = Worker.prototype;
    let jobs = 0;
    Worker.prototype.postMessage = function ({ job, ...rest }) {
      if (job && ++jobs === 1) {
        setHidden(true);
        setTimeout(() => setHidden(false), 500);
      }
      postMessage.call(
        this,
        job ? { job: job.size === 10_000 ? { ...job, scenario: '{' } : job } : rest,
      );
    };
  });
  await page.click('#run');
  await expect(page.locator('#notes')).toContainText(
    'swarm, ecs, 10,000 entities: the worker crashed',
    { timeout: 60_000 },
  );
  await page.click('#cancel');
  await expect(page.locator('#notes')).toContainText('The tab was hidden');
  await page.locator('#case-swarm summary').click();
  await expect(page.locator('#case-swarm table').first()).toContainText(/1,000 entities.*best/);
});

test('an imported run is compared, with its text as text, and a wrong file is refused', async ({
  page,
}) => {
  await page.goto('bench.html');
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
  await page.locator('#case-classic summary').click();
  await expect(page.locator('#case-classic')).toContainText(/Compared run.*34 µs: /);
  await page.selectOption('#shown', { label: 'Imported: run.json' });
  await expect(page.locator('#case-classic tbody tr')).toHaveCount(2);

  await page.selectOption('#shown', 'chromium');
  await page.setInputFiles('#picker', 'tests/fixtures/benchmark-v2.json');
  await page.locator('#case-swarm summary').click();
  const old = page.locator('#case-swarm tr', { hasText: 'measured something else' });
  await expect(old).toContainText('plain objects, changed in place');
  await page.selectOption('#shown', { label: 'Imported: benchmark-v2.json' });
  await page.selectOption('#compared', { label: 'Imported: run.json' });
  await expect(old).not.toContainText('plain objects, changed in place');
  await page.getByLabel('things (entities)').fill('0');
  await expect(page.locator('#origin')).toContainText('measured something else');

  await page.setInputFiles('#picker', 'tests/fixtures/save-v1.json');
  await expect(page.getByRole('alert')).toContainText('not a Twin Rocks benchmark run');
  await expect(page.locator('#conditions')).toContainText('<i>mine</i>');
});

test.describe('on a phone', () => {
  test.use(PHONE);
  test('the verdict and the chart are on the first screen, and the tables fit', async ({
    page,
  }) => {
    await page.goto('bench.html');
    for (const id of ['#verdict', '#shares', '#chart', '#measure'])
      await expect(page.locator(id)).toBeInViewport({ ratio: 1 });
    await page.locator('#case-move summary').click();
    await expect(page.locator('#case-move table').first()).toBeVisible();
    await expectToFit(page);
  });
});
