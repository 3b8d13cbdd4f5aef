/** Tests the basics of the play page in a browser: playing, drawing, loading and accessibility. */
import { gzipSync } from 'node:zlib';
import { builds, newGame } from '../../game/index.ts';
import { pickup, rock, ship } from '../support/scene.ts';
import { expect, expectAccessible, gameOn, test } from './fixtures.ts';

for (const build of ['records', 'ecs']) {
  test(`${build}: the keyboard flies the ship, shoots and scores in real time`, async ({
    page,
    game,
  }) => {
    await page.goto(`?build=${build}&seed=1`);
    await expect(page.locator('.room canvas')).toHaveAttribute('data-renderer', 'webgl');
    await expect(page.locator('#title')).toContainText('thrust');
    for (const key of ['Space', 'ArrowLeft', 'KeyW']) await page.keyboard.down(key);
    await expect(page.locator('#title')).toBeHidden();
    await expect(page.locator('#score')).not.toHaveText('0', { timeout: 90_000 });
    expect(await game.build()).toBe(build);
    expect((await game.ship()).location).not.toEqual({ x: 640, y: 360 });
  });

  test(`${build}: the canvas shows a bullet hit a rock, and a game has the same hash as in Node`, async ({
    page,
    game,
  }) => {
    await game.open(`?build=${build}&seed=5`);
    await game.stage([ship([200, 500]), rock([600, 500])]);
    const places = [
      [200, 500, 25],
      [400, 500, 40],
      [600, 500, 25],
    ];
    const seen = async () => (await game.look(...places)).map(({ count }) => count > 3);
    expect(await seen()).toEqual([true, false, true]);
    await game.press('Space'); // The key is pressed and released between two ticks.
    await game.ticks(20);
    expect(await seen()).toEqual([true, true, true]);
    await game.ticks(80);
    expect(await seen()).toEqual([true, false, false]);
    await expect(page.locator('#score')).toHaveText('100');

    await game.fromMenu('New game');
    await game.hold(['Space', 'ArrowRight', 'ArrowUp'], 600);
    const sim = builds.records(newGame({ seed: 5 }));
    for (let i = 0; i < 600; i++) sim.step({ fire: true, right: true, thrust: true });
    expect([await game.tick(), await game.hash()]).toEqual([600, sim.hash()]);
  });
}

test('a player can collect a power-up, pause, lose the last ship and restart', async ({
  page,
  game,
}) => {
  await game.open();
  await game.stage(
    [
      ship([200, 500], { health: 1 }),
      pickup([200, 500], { pickupType: 'rapid' }),
      rock([300, 500, -4, 0]),
    ],
    { lives: 1 },
  );
  await game.ticks(5);
  await expect(page.locator('#power-ups li:visible')).toHaveText('rapid 12 s');
  await game.press('Escape');
  await game.ticks(50);
  expect(await game.tick()).toBe(105);
  await game.click('Resume');
  await game.ticks(130);
  await expect(page.locator('#over')).toContainText('100 points, wave 1');
  await expect(page.locator('#over')).toContainText('no high score, because it was opened');
  await expectAccessible(page);
  await game.press('Enter');
  expect(await game.state()).toMatchObject({ tick: 0, lives: 3, score: 0 });
});

test('a swarm chosen on the title screen starts zoomed out, and follows the ship when zoomed in', async ({
  page,
  game,
}) => {
  await game.open();
  await page.selectOption('#mode', '5000');
  await game.hold(['ArrowUp'], 10);
  expect((await game.state()).swarmSize).toBe(5000);
  expect(Number(await page.locator('#zoom').inputValue())).toBeGreaterThan(0.5);
  await page.locator('#zoom').fill('0');
  await game.hold(['ArrowUp'], 10);
  const { width, height } = await page.locator('.room canvas').boundingBox();
  const [middle] = await game.look([640, (640 * height) / width, 14]);
  expect(middle.count).toBeGreaterThan(10);
  await page.locator('#zoom').fill('1');
  await game.frames();
  const whole = await page.locator('.room canvas').boundingBox();
  expect(whole.width / whole.height).toBeCloseTo(16 / 9, 1);
  expect((await game.look([640, 360, 350]))[0].count).toBeGreaterThan(300);
});

test('URL parameters tolerate capitals and punctuation, and an invalid value is reported', async ({
  page,
  game,
}) => {
  await game.open('?seed=Pluto&amp;entities=1,000&build=ECS.');
  await game.press('Enter');
  expect([await game.build(), (await game.state()).entities.length]).toEqual(['ecs', 1000]);
  await game.open('?build=ecs&mode=<b>hard</b>');
  await expect(page.getByRole('alert')).toContainText(
    'mode must be one of classic, swarm (found "<b>hard</b>")',
  );
});

test('the page loads at most 250 KB (gzipped) before play starts', async ({ page, game }) => {
  const bodies = [];
  page.on('response', (response) => bodies.push(response.body()));
  await game.open();
  await game.hold(['Space'], 5);
  await page.waitForLoadState('networkidle');
  page.removeAllListeners('response');
  const size = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  expect(size).toBeGreaterThan(50_000);
  expect(size).toBeLessThan(250_000);
});

test('axe finds no serious accessibility problem on any screen, and Help describes both builds', async ({
  page,
  game,
}) => {
  await game.open();
  await expectAccessible(page);
  for (const keys of [['Enter', 'p'], ['v', 'x'], ['i'], ['h']]) {
    for (const key of keys) await game.press(key);
    await expectAccessible(page);
  }
  await expect(page.getByRole('dialog')).toContainText(
    /immutable record.*entity component.*Pierce/s,
  );
  await expect(page.locator('#help a')).toHaveAttribute('href', './learn.html');
  await game.press('Escape');
  await game.click('Menu');
  await expectAccessible(page);
});

test('the controls work with the keyboard alone, and leaving full screen pauses the game', async ({
  page,
  game,
}) => {
  await game.open();
  await page.locator('#toolbar .ecs').focus();
  await game.press('Space');
  expect(await game.build()).toBe('ecs');
  await expect(page.locator('#title')).toBeVisible();
  await game.press('Shift+Tab');
  await game.press('Enter');
  expect(await game.build()).toBe('records');
  await game.press('f');
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe('HTML');
  await game.fromMenu('New game');
  await expect(page.locator('body')).toHaveAttribute('data-screen', 'playing');
  // Imitate Esc, which leaves full screen and sends no keydown event to the page.
  await page.evaluate(() => document.exitFullscreen());
  await expect.poll(() => game.frames().then(() => page.locator('#paused').isVisible())).toBe(true);
});

test('a gamepad starts the game and flies the ship, and racing pedals that are also plugged in do nothing', async ({
  page,
  game,
}) => {
  await game.open();
  const hold = async (pedal, stick, button) => {
    await page.evaluate(
      ([pedal, stick, button]) => {
        const buttons = (down) =>
          Array.from({ length: 16 }, (_, index) => ({ pressed: index === down }));
        navigator.getGamepads = () => [
          null,
          { index: 1, mapping: '', axes: [pedal], buttons: buttons(7) },
          { index: 2, mapping: 'standard', axes: [stick, 0], buttons: buttons(button) },
        ];
      },
      [pedal, stick, button],
    );
    await game.frames();
  };
  for (const pedal of [-1, -0.3, 0.2, 1, 0.1]) await hold(pedal, 0.05, null);
  await hold(-1, 1, 0);
  await game.ticks(10);
  expect(await game.ship()).toMatchObject({ rotation: 0.075, thrusting: false });
  expect((await game.state()).entities.at(-1).kind).toBe('bullet');
});

test('the demo game stops and ignores keys while the Speed test is open', async ({
  page,
  game,
}) => {
  await game.open();
  await game.ticks(5);
  // The Speed test waits for time to pass, so it needs the real clock.
  await page.evaluate('delete performance.now');
  await game.click('Speed test');
  await game.click('Cancel');
  await game.hold(['ArrowUp', 'b'], 5);
  expect([await game.tick(), await game.build()]).toEqual([5, 'records']);
  await game.click('Close');
  await game.ticks(1);
  expect(await game.tick()).toBeGreaterThan(5);
  await expect(page.locator('#title')).toBeVisible();
});

test('with reduced motion, the demo game does not move and a protected ship does not blink', async ({
  page,
  game,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await game.open();
  await game.ticks(20);
  expect(await game.tick()).toBe(0);
  await game.stage([ship([200, 500], { grace: 115 })]);
  const before = await page.locator('.room canvas').screenshot();
  await game.ticks(10);
  expect((await page.locator('.room canvas').screenshot()).equals(before)).toBe(true);
});

test('the game is still drawn without WebGL', async ({ playwright, launchOptions, site }) => {
  const browser = await playwright.chromium.launch({
    ...launchOptions,
    args: [...launchOptions.args, '--disable-3d-apis'],
  });
  const page = await browser.newPage();
  const game = gameOn(page);
  await game.open(site);
  await game.stage([rock([600, 500])]);
  await expect(page.locator('.room canvas')).toHaveAttribute('data-renderer', 'canvas');
  expect((await game.look([600, 500, 25], [300, 500, 25])).map(({ count }) => count > 10)).toEqual([
    true,
    false,
  ]);
  await browser.close();
});

test('a shielded ship is drawn inside its bubble', async ({ game }) => {
  await game.open();
  await game.stage([ship([640, 360], { powerUps: { shield: 400 } })]);
  const [hull, rim] = await game.look([640, 360, 12], [666, 360, 4]);
  expect(hull.count).toBeGreaterThan(10);
  expect(rim.count).toBeGreaterThan(0);
});
