/** What only two equal builds can do. */
import { builds, newGame } from '../../game/index.ts';
import { recordGame, verifyGame } from '../../game/replay/record-and-verify.ts';
import { readGameFile } from '../../shared/formats/game-file.ts';
import { pickup, rock, ship } from '../support/scene.ts';
import { expect, test } from './fixtures.ts';

const KEYS = ['Space', 'ArrowLeft'];

function hashAfter(ticks) {
  const sim = builds.records(newGame({ seed: 1 }));
  for (let i = 0; i < ticks; i++) sim.step({ fire: true, left: true });
  return sim.hash();
}

test('a swap is announced and loses no tick, and side by side makes a real comparison', async ({
  page,
  game,
}) => {
  await game.open();
  await game.hold(KEYS, 40);
  await game.press('b');
  await expect(page.locator('#toolbar [aria-pressed=true]')).toHaveText('ecs');
  await expect(page.locator('#banner')).toHaveText('Now ecs, at tick 40: nothing changed');
  await expect(page.locator('#first-pane .field')).toHaveAttribute('data-build', 'ecs');
  await game.hold(KEYS, 40);
  expect(await game.build()).toBe('ecs');
  await game.click('records');
  await game.click('Side by side');
  await expect(page.locator('.room canvas')).toHaveCount(2);
  await game.hold(KEYS, 40);
  await expect(page.locator('#agreement')).toHaveText(
    `Identical at tick 120 · ${hashAfter(120).slice(0, 8)}`,
  );
  await expect(page.locator('#x-ray .headline')).toHaveText([
    /made \d+ objects/,
    /changed \d+ numbers/,
  ]);

  await page.selectOption('#size', '1000');
  await game.ticks(10);
  await expect(page.locator('#agreement')).toContainText('Identical at tick 10');
  await expect(page.locator('#x-ray .scope').first()).toHaveText(/^Sample: \d+ of 1,0/);

  // Spoil one call of Math.sqrt, which only one of the two builds will make.
  await page.evaluate(() => {
    const { sqrt } = Math;
    Math.sqrt = () => {
      Math.sqrt = sqrt;
      return 99;
    };
  });
  await game.hold(['ArrowUp'], 1);
  await expect(page.locator('#agreement')).toContainText(
    'differ at tick 11, entity 1 (player), field location',
  );
});

test('X-ray shows a shield come in both builds, and the inspector steps, picks and marks', async ({
  page,
  game,
}) => {
  await game.open('?build=ecs');
  const shield = pickup([200, 500], { pickupType: 'shield' });
  await game.stage([ship([200, 500]), shield, rock([640, 360, 1, 0], { id: 42 })]);
  await game.click('X-ray');
  const pictures = () =>
    page.locator('#x-ray canvas').evaluateAll((all) => all.map((each) => each.toDataURL()));
  const before = await pictures();
  await game.ticks(3);
  await expect(page.locator('#x-ray .news')).toContainText([
    'Tick 101: ship copied, with shield',
    'Tick 101: ship gained Shield',
  ]);
  expect((await pictures()).map((picture, i) => picture === before[i])).toEqual([false, false]);

  await game.click('Inspect');
  await page.locator('.room canvas').click();
  await expect(page.locator('#inspected')).toHaveValue('42');
  for (const x of [643, 644]) {
    await expect(page.locator('[data-name=location]')).toContainText(`location newx: ${x}`);
    await expect(page.locator('[data-name=velocity] .badge')).toHaveText('shared');
    await expect(page.locator('#as-components')).toContainText(`Location.x[3]${x}`);
    await expect(page.locator('#as-components .changed')).toHaveText(String(x));
    await game.click('Step one tick');
  }
  expect(await game.tick()).toBe(105);
  await page.selectOption('#inspected', '1');
  await expect(page.locator('#as-components')).toContainText('Friend');
});

test('rewind goes back over 10 seconds and across a swap, by key or timeline, and is recorded', async ({
  page,
  game,
}) => {
  await game.open();
  await game.hold(KEYS, 400);
  await game.press('b');
  await game.hold(KEYS, 300);
  await game.hold(['r'], 50);
  expect(await game.hash()).toBe(hashAfter(600));
  await game.press('p');
  await game.click('Rewind');
  await game.ticks(40);
  expect(await game.tick()).toBe(540);
  await page.locator('#position').fill('15');
  await game.frames();
  expect([await game.build(), await game.hash()]).toEqual(['ecs', hashAfter(15)]);
  await game.press('p');
  await game.hold(['KeyW'], 30);
  const replay = readGameFile(await game.download('Download replay'));
  expect(verifyGame(replay, 0)).toMatchObject({ tick: 45, hash: await game.hash() });
});

test('a save opens again, by picker or by drop', async ({ page, game }) => {
  await game.open();
  await game.hold(KEYS, 50);
  const save = await game.download('Save game');
  await game.click('Restart');
  await game.pick('utf16.json', Buffer.from(`\ufeff${save}`, 'utf16le'));
  expect(await game.hash()).toBe(hashAfter(50));
  await game.click('Restart');
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dropped.json'));
    return transfer;
  }, String(save));
  await page.dispatchEvent('#stage', 'drop', { dataTransfer });
  await expect.poll(game.hash).toBe(hashAfter(50));
});

test('a shared link, with words after it, plays on the other build, with speed and seek', async ({
  page,
  game,
}) => {
  await game.open();
  await game.hold(KEYS, 200);
  await game.fromMenu('Share replay link');
  await expect(page.locator('#link')).toBeVisible();
  const link = await page.locator('#link').inputValue();
  await game.open(`${link.replace('#', '?build=ecs#')}! Try to beat it`);
  await expect.poll(() => game.frames().then(() => page.locator('#speed').isVisible())).toBe(true);
  await page.selectOption('#speed', '4');
  await game.ticks(10);
  expect([await game.build(), await game.hash()]).toEqual(['ecs', hashAfter(40)]);
  await game.ticks(50);
  await expect(page.locator('#verdict')).toHaveText('Replay verified');
  await page.locator('#position').fill('7');
  await game.frames();
  expect(await game.hash()).toBe(hashAfter(7));

  await page.evaluate((hash) => location.assign(hash), new URL(link).hash.slice(0, -20));
  await expect(page.getByRole('alert')).toContainText('cut short');
  expect(await game.hash()).toBe(hashAfter(7));
});

test('a bad file leaves the game untouched, and a replay that was tampered with says so', async ({
  page,
  game,
}) => {
  await game.open();
  await game.hold(KEYS, 10);
  await game.pick('<img src=x>.json', '{"version": 1, "entities": [');
  await expect(page.getByRole('alert')).toContainText(
    'Could not open “<img src=x>.json”. The file stops short',
  );
  await game.hold(KEYS, 10);
  expect(await game.hash()).toBe(hashAfter(20));
  const replay = JSON.parse(await game.download('Download replay'));
  await game.pick('edited.json', JSON.stringify({ ...replay, inputs: [[0, 20]] }));
  await game.ticks(25);
  await expect(page.locator('#verdict')).toContainText('differs from the recorded game at tick 20');
});

test('a reload resumes the game, its build and its recording', async ({ page, game }) => {
  await game.open();
  await game.hold(KEYS, 70);
  await game.press('b');
  await game.open();
  await expect(page.locator('#paused')).toBeVisible();
  await game.press('p');
  await game.hold(KEYS, 30);
  expect([await game.build(), await game.hash()]).toEqual(['ecs', hashAfter(100)]);
  expect(verifyGame(readGameFile(await game.download('Download replay')), 0).tick).toBe(100);
});

test('before slow work on a large swarm, the page says what it is doing', async ({
  page,
  game,
}) => {
  const notices = page.locator('#notices');
  /** No frame passes unless the test says so: the notice is up, and the work has not begun. */
  async function expectWork(text, result) {
    await expect(notices).toContainText(text);
    expect(await result()).toBe(false);
    await game.frames();
    await expect.poll(result).toBe(true);
    await game.frames();
    await expect(notices).not.toContainText(text);
  }
  const isSwarm = () => page.evaluate(() => window.twinRocks.save().mode === 'swarm');

  await game.open();
  await page.selectOption('#mode', '20000');
  await game.frames();
  await page.dblclick('#play');
  await expectWork('Creating a swarm of 20,000 entities…', isSwarm);
  await page.keyboard.press('b');
  await page.keyboard.press('b');
  await expectWork('Switching builds…', async () => (await game.build()) === 'ecs');

  await game.stage([ship([50, 50])]);
  const options = { mode: 'swarm', entities: 20_000 };
  const buffer = Buffer.from(JSON.stringify(recordGame(options, 1)));
  await page.setInputFiles('#picker', { name: 'big.json', mimeType: 'application/json', buffer });
  await expect(notices).toContainText('Opening “big.json”…');
  expect(await isSwarm()).toBe(false);
  await game.frames();
  await expect.poll(isSwarm).toBe(true);

  await page.goto('?entities=20k');
  await expectWork('Creating a swarm of 20,000 entities…', () =>
    page.evaluate(() => 'twinRocks' in window),
  );
});
