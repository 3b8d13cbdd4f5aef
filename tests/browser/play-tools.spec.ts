/** Tests switching builds, Side by side, X-ray, Rewind, the inspector, saves and replays. */
import { builds, newGame } from '../../game/index.ts';
import { recordGame, verifyGame } from '../../game/replay/record-and-verify.ts';
import { readGameFile } from '../../shared/formats/game-file.ts';
import { bullet, pickup, rock, ship } from '../support/scene.ts';
import { expect, test } from './fixtures.ts';

const KEYS = ['Space', 'ArrowLeft'];

function hashAfter(ticks) {
  const sim = builds.records(newGame({ seed: 1 }));
  for (let i = 0; i < ticks; i++) sim.step({ fire: true, left: true });
  return sim.hash();
}

test('switching builds loses no tick, and Side by side compares the builds and reports a difference', async ({
  page,
  game,
}) => {
  await game.open();
  await game.hold(KEYS, 40);
  await game.press('b');
  await expect(page.locator('#toolbar [aria-pressed=true]')).toHaveText('ecs');
  await expect(page.locator('#banner')).toHaveText(/^Now running on the ECS build.*identical/);
  await expect(page.locator('#first-pane .field')).toHaveAttribute('data-build', 'ecs');
  await game.hold(KEYS, 40);
  expect(await game.build()).toBe('ecs');
  await game.click('records');
  await game.click('Side by side');
  await expect(page.locator('.room canvas')).toHaveCount(2);
  await game.hold(KEYS, 40);
  await expect(page.locator('#comparison')).toHaveText(
    `The builds match at tick 120 (hash ${hashAfter(120).slice(0, 8)})`,
  );
  await expect(page.locator('#x-ray')).toBeHidden();
  await game.click('X-ray');

  await page.selectOption('#size', '1000');
  await game.ticks(10);
  await expect(page.locator('#comparison')).toContainText('match at tick 10');
  await expect(page.locator('#x-ray .scope').first()).toHaveText(/^\d\d? of 1,0\d\d entities/);

  // Only the next call of Math.sqrt is wrong, so the builds differ.
  await page.evaluate(() => {
    const { sqrt } = Math;
    Math.sqrt = () => {
      Math.sqrt = sqrt;
      return 99;
    };
  });
  await game.hold(['ArrowUp'], 1);
  await expect(page.locator('#comparison')).toContainText(
    'differ at tick 11, entity 1 (player), field location',
  );

  await game.pick('swarm.json', JSON.stringify(newGame({ mode: 'swarm', entities: 150 })));
  await expect(page.locator('#size option:checked')).toHaveText('Swarm of 150');
});

test('X-ray shows a new shield in both builds, and the inspector selects, steps and marks changes', async ({
  page,
  game,
}) => {
  await game.open('?build=ecs');
  const shield = pickup([200, 500], { pickupType: 'shield' });
  const shot = bullet([50, 50], { id: 43, lifetime: 6 });
  await game.stage([ship([200, 500]), shield, rock([640, 360, 1, 0], { id: 42 }), shot]);
  await game.click('X-ray');
  const pictures = () =>
    page.locator('#x-ray canvas').evaluateAll((all) => all.map((each) => each.toDataURL()));
  const before = await pictures();
  await game.ticks(3);
  await expect(page.locator('#x-ray .events')).toContainText([
    'Tick 101: ship was copied with shield',
    'Tick 101: ship gained the Shield component',
  ]);
  expect((await pictures()).map((picture, i) => picture === before[i])).toEqual([false, false]);

  await expect(page.locator('#x-ray .events [translate=no]')).toHaveText('Shield');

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
  await expect(page.locator('#inspector [translate=no] > :is(.record, table)')).toHaveCount(2);

  await page.selectOption('#inspected', '43');
  await game.click('Step one tick');
  await expect(page.locator('#no-entity')).toContainText('Entity 43 was removed in this tick.');
  await expect(page.locator('#inspected')).toHaveValue('');
});

/** Runs in the browser. Each canvas then counts its shapes by colour, until it is cleared. */
function countPaintedShapes() {
  const prototype = CanvasRenderingContext2D.prototype;
  for (const method of ['clearRect', 'fill', 'fillRect', 'stroke']) {
    const original = prototype[method];
    prototype[method] = function (...args) {
      if (method === 'clearRect') this.canvas.painted = {};
      const { painted = {} } = this.canvas;
      // X-ray draws an object as a fill and then an outline. An outline alone is an icon.
      const isObject = method === 'stroke' ? painted.last === 'fill' : method !== 'clearRect';
      const colour = method === 'stroke' ? this.strokeStyle : this.fillStyle;
      if (isObject && this.globalAlpha === 1) painted[colour] = (painted[colour] ?? 0) + 1;
      painted.last = method;
      original.apply(this, args);
    };
  }
}

test('X-ray keeps a paused game paused, and its counts match its pictures', async ({
  page,
  game,
}) => {
  await page.addInitScript(countPaintedShapes);
  await game.open();
  async function expectCountsToMatch() {
    const painted = await page.locator('#x-ray canvas').evaluateAll(([records, ecs]) => {
      const colour = (name) => getComputedStyle(records).getPropertyValue(name);
      return [
        ...['--records', '--good'].map((name) => records.painted[colour(name)]),
        ...['--ecs', '--line'].map((name) => ecs.painted[colour(name)]),
      ];
    });
    expect(Math.min(...painted)).toBeGreaterThan(0);
    await expect(page.locator('#x-ray .count')).toHaveText(painted.map(String));
  }
  await game.hold(KEYS, 43);
  await game.press('p');
  await game.click('X-ray');
  await game.ticks(5);
  expect(await game.hash()).toBe(hashAfter(43));
  await expect(page.locator('#snapshot-size')).toContainText('no copies yet');
  await expectCountsToMatch();

  // Imitate a browser's "Translate page" feature, which replaces each text node with an element.
  await page.evaluate(() => {
    for (const parent of document.querySelectorAll('main :not([translate=no], [translate=no] *)'))
      for (const text of [...parent.childNodes].filter((node) => node.data?.trim())) {
        const font = Object.assign(document.createElement('font'), { textContent: 'übersetzt' });
        if (parent.tagName !== 'OPTION') text.replaceWith(font);
      }
  });
  await game.press('p');
  for (let i = 0; i < 4; i++) {
    await game.hold(KEYS, 55);
    await expectCountsToMatch();
  }
  await game.press('v');
  await page.selectOption('#size', '1000');
  await game.hold(KEYS, 10);
  await expectCountsToMatch();
});

test('the Rewind key, button and timeline go back, even to before a switch of builds, and the replay stays valid', async ({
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

test('a save opens from the file picker and by drag and drop', async ({ page, game }) => {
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

test('a shared link with extra text after it plays on the other build, and its speed and position can be changed', async ({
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

test('an invalid file leaves the game unchanged, and an edited replay is reported', async ({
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

test('a reload restores the game, its build and its recording', async ({ page, game }) => {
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
  /**
   * Checks that a message appears before slow work, and disappears after it. The work waits for the
   * next frame, which the test controls.
   */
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
