/** Tests that the game survives failing graphics, gamepads, sound, clipboard and full screen. */
import { bullet, rock, scene, ship } from '../support/scene.ts';
import { expect, gameOn, test } from './fixtures.ts';

const isShipSeen = async (game) => {
  await game.frames();
  return (await game.look([100, 600, 25]))[0].count > 10;
};

/** Loses the WebGL context, and then tries to resume the game. */
const loseContext = (page, isRestored = false) =>
  page.evaluate(async (isRestored) => {
    const canvas = document.querySelector('.room canvas');
    const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    canvas.dataset.old = true;
    extension.loseContext();
    await new Promise((resolve) =>
      canvas.addEventListener('webglcontextlost', () => setTimeout(resolve)),
    );
    window.playFrames(3, 50);
    document.querySelector('#pause').click();
    window.playFrames(3, 50);
    if (isRestored) extension.restoreContext();
  }, isRestored);

const ignoreMessages = (complaints, pattern) =>
  complaints.splice(0, Infinity, ...complaints.filter((text) => !pattern.test(text)));

test('a lost WebGL context pauses the game, which is then drawn on the restored context, a new one or a 2D canvas', async ({
  page,
  game,
  complaints,
}) => {
  const fresh = page.locator('.room canvas:not([data-old])');
  await game.open();
  await game.stage([ship([100, 600])]);
  await loseContext(page, true);
  expect(await game.tick()).toBe(100);
  await expect(page.getByRole('alert')).toContainText('reset its graphics');
  await expect.poll(() => isShipSeen(game)).toBe(true);

  await game.stage([ship([100, 600])]);
  await loseContext(page);
  await expect(fresh).toHaveAttribute('data-renderer', 'webgl');
  expect(await isShipSeen(game)).toBe(true);

  await page.evaluate(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    window.hasGpu = false;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return window.hasGpu || this.isConnected || kind === '2d'
        ? getContext.call(this, kind, options)
        : null;
    };
  });
  await loseContext(page);
  await expect(fresh).toHaveAttribute('data-renderer', 'canvas');
  expect(await isShipSeen(game)).toBe(true);
  await game.press('p');
  await game.ticks(10);
  expect([await game.tick(), await page.getByRole('alert').count()]).toEqual([110, 0]);

  await page.evaluate('window.hasGpu = true');
  await game.fromMenu('New game');
  await expect(fresh).toHaveAttribute('data-renderer', 'webgl');
  ignoreMessages(complaints, /CONTEXT_LOST_WEBGL/);
});

test('the picture returns after the GPU process restarts', async ({
  playwright,
  launchOptions,
  site,
}) => {
  const accelerated = [
    '--use-angle=swiftshader',
    '--ignore-gpu-blocklist',
    '--enable-gpu-rasterization',
  ];
  const browser = await playwright.chromium.launch({
    ...launchOptions,
    args: [...launchOptions.args, ...accelerated],
  });
  const page = await browser.newPage({ viewport: { width: 900, height: 600 } });
  const game = gameOn(page);
  await game.open(site);
  await game.stage([ship([100, 600])]);
  await (await browser.newBrowserCDPSession()).send('Browser.crashGpuProcess');
  await expect.poll(() => game.frames().then(() => page.getByRole('alert').count())).toBe(1);
  await expect.poll(() => isShipSeen(game).catch(() => false)).toBe(true);
  await browser.close();
});

test('the game runs when a permissions policy forbids every optional feature and there is no audio device', async ({
  page,
  game,
  complaints,
}) => {
  await page.route('**/?seed=1', async (route) => {
    const response = await route.fetch();
    const policy = 'gamepad=(), fullscreen=(), clipboard-write=(), keyboard-map=(), autoplay=()';
    await route.fulfill({
      response,
      headers: { 'content-type': 'text/html', 'permissions-policy': policy },
    });
  });
  await page.addInitScript(() => {
    window.AudioContext = class {
      constructor() {
        throw new DOMException('No device', 'NotSupportedError');
      }
    };
  });
  await game.open();
  await expect(page.evaluate(() => navigator.getGamepads())).rejects.toThrow('permissions policy');
  await game.hold(['Space'], 20);
  expect([await game.tick(), await page.getByRole('alert').count()]).toEqual([20, 0]);
  await game.press('f');
  await expect(page.getByRole('alert')).toContainText('did not allow full screen');
  await game.fromMenu('Share replay link');
  await game.click('Copy');
  await expect(page.locator('#copied')).toContainText('Copied');
  ignoreMessages(complaints, /Permissions policy violation/);
});

test('Copy works in a browser that allows clipboard access only during a click', async ({
  page,
  game,
}) => {
  await game.open();
  await page.evaluate(() => {
    document.execCommand = () => false;
    navigator.clipboard.writeText = async (text) => {
      if (window.event?.type !== 'click') throw new DOMException('Late', 'NotAllowedError');
      window.clipped = text;
    };
  });
  await game.fromMenu('Share replay link');
  await expect(page.locator('#copied')).toContainText('not copied');
  await game.click('Copy');
  await expect(page.locator('#link')).toHaveValue(await page.evaluate(() => window.clipped));
});

test('if the Speed test cannot be loaded, one message suggests reloading', async ({
  page,
  game,
  complaints,
}) => {
  await game.open();
  await game.hold(['Space'], 5);
  await page.route('**/speed-test-*.js', (route) => route.abort());
  await game.click('Speed test');
  await expect(page.getByRole('alert')).toHaveText([/could not be loaded.*Reload/]);
  await game.press('p');
  await game.ticks(5);
  expect(await game.tick()).toBe(10);
  // One error from the failed import has no stack trace, so its complaint is an empty string.
  ignoreMessages(complaints, /Failed to load|^$/);
});

test('an error in a tick pauses the game and is reported once, and the game then continues correctly', async ({
  page,
  game,
  complaints,
}) => {
  await game.open('?build=ecs&seed=1');
  await game.hold(['ArrowUp'], 30);
  const expected = await game.hash();
  await game.fromMenu('New game');
  await game.hold(['ArrowUp'], 15);
  await page.evaluate(() => {
    const { sqrt } = Math;
    Math.sqrt = () => {
      Math.sqrt = sqrt;
      throw new Error('Test error');
    };
  });
  await game.hold(['ArrowUp'], 15);
  await expect(page.getByRole('alert')).toContainText('next tick failed. Test error');
  expect([await game.tick(), complaints.splice(0)]).toEqual([
    15,
    [expect.stringContaining('Test error')],
  ]);
  await game.press('p');
  await game.hold(['ArrowUp'], 15);
  expect(await game.hash()).toBe(expected);
});

test('a save with thousands of entities in one place opens, and both builds refuse its tick with a clear message', async ({
  page,
  game,
}) => {
  await game.open();
  // Hide the playing field, because drawing 10,000 entities without a GPU is very slow.
  await page.addStyleTag({ content: '.room { display: none }' });
  const pile = [rock, bullet].flatMap((make) => Array(5000).fill(make([600, 300])));
  await game.pick('pile.json', JSON.stringify(scene(pile, { nextId: 20_000 })));
  const before = await game.hash();
  for (const build of ['records', 'ecs']) {
    await page
      .getByRole('button', { name: 'Dismiss' })
      .evaluateAll((all) => all.map((each) => each.click()));
    await page.keyboard.press('p');
    await page.evaluate(() => window.playFrames(5, 20));
    await expect(page.getByRole('alert')).toContainText(/Too crowded.*1,000,000 pairs/);
    await expect(page.locator('#paused')).toBeVisible();
    expect([await game.build(), await game.hash()]).toEqual([build, before]);
    await page.keyboard.press('b');
  }
});
