import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { serve } from '../../game/cli/serve.ts';
import { SHAPES } from '../../templates/records/src/shapes.ts';
import { DESIGNS } from '../../tools/site/template-files.ts';
import { linkDependencies, unzipInto } from '../support/templates.ts';
import { test as base, expect, expectToFit, PHONE } from './fixtures.ts';

const HOST_PAGE = `<link rel="icon" href="data:,">
<body style="height: 3000px"><iframe src="./" width="640" height="360"></iframe>`;

/** Runs in the browser. It fixes the seed, and lets the test decide when each frame happens. */
function controlTime() {
  Date.now = () => 1;
  let now = 0;
  let waiting = [];
  performance.now = () => now;
  window.requestAnimationFrame = (callback) => waiting.push(callback);
  // PixiJS calls this hook. Drawing without a GPU is slow, so draw only when a test asks.
  window.__PIXI_APP_INIT__ = (app) => {
    window.app = app;
    app.ticker.remove(app.render, app);
  };
  window.playFrames = (count, milliseconds) => {
    for (let i = 0; i < count; i++) {
      now += milliseconds;
      const due = waiting;
      waiting = [];
      for (const callback of due) callback(now);
    }
  };
}

/** Runs in the browser. It counts the bright pixels in the middle of the canvas. */
function brightPixelsInCentre() {
  window.app.render();
  const { canvas } = window.app;
  const context = new OffscreenCanvas(100, 100).getContext('2d');
  context.drawImage(canvas, 50 - canvas.width / 2, 50 - canvas.height / 2);
  const { data } = context.getImageData(0, 0, 100, 100);
  return data.filter((red, i) => i % 4 === 0 && red > 90).length;
}

const test = base.extend({
  hasTouch: true,
  /** Returns a function that unpacks a zip into an empty folder, builds it, and gives its URL. */
  publish: async ({ page }, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'twin-rocks-'));
    const server = await serve(folder, 0, '127.0.0.1');
    await page.addInitScript(controlTime);
    await use((zip) => {
      const project = unzipInto(folder, zip);
      linkDependencies(project);
      execSync('npm run build', { cwd: project });
      writeFileSync(join(project, 'dist/host.html'), HOST_PAGE);
      return `http://127.0.0.1:${server.address().port}/${basename(project)}/dist/`;
    });
    server.closeAllConnections();
    server.close();
    rmSync(folder, { recursive: true });
  },
});

/** Waits for the game in a page or an iframe, and returns the means to play it. */
async function gameIn(frame) {
  await frame.locator('canvas').waitFor({ state: 'attached' });
  return {
    status: frame.locator('#status'),
    message: frame.locator('#message'),
    /** Plays `count` frames, which by default last six ticks each. */
    frames: (count = 1, milliseconds = 100) =>
      frame.evaluate((args) => window.playFrames(...args), [count, milliseconds]),
    /** Returns whether the picture contains the colour of the given shape. */
    shows: (shape) =>
      frame.evaluate(
        (color) => {
          const { instructions } = window.app.stage.children[0].context;
          return instructions.some(({ data }) => data.style.color === color);
        },
        Number(SHAPES[shape].color.replace('#', '0x')),
      ),
  };
}

/** Puts a finger on each of the named buttons. With no names, it lifts every finger. */
async function touch(page, ...names) {
  const touchPoints = [];
  for (const [id, name] of names.entries()) {
    const box = await page.getByRole('button', { name }).boundingBox();
    touchPoints.push({ id, x: box.x + box.width / 2, y: box.y + box.height / 2 });
  }
  page.touchSession ??= await page.context().newCDPSession(page);
  const type = names.length > 0 ? 'touchStart' : 'touchEnd';
  await page.touchSession.send('Input.dispatchTouchEvent', { type, touchPoints });
}

async function playByKeyboard(page, url) {
  await page.goto(url);
  const { status, message, frames } = await gameIn(page);
  await frames(10);
  await expect(message).toContainText('to start');
  await expect(status).toHaveText('Score 0 Best 0 Lives 3 Wave 0');
  await page.keyboard.press('Enter');
  // An hour can pass while the tab is hidden. The game must not play that hour.
  await frames(1, 3_600_000);
  await expect(status).toHaveText('Score 0 Best 0 Lives 3 Wave 1');
  expect(await page.evaluate(brightPixelsInCentre)).toBeGreaterThan(20);

  for (const key of ['ArrowLeft', 'Space']) await page.keyboard.down(key);
  await frames(60);
  await expect(status).toHaveText(/Score [1-9]/);

  await page.keyboard.press('p');
  await frames();
  const paused = await status.textContent();
  await frames(100);
  await expect(message).toContainText('Paused');
  await expect(status).toHaveText(paused);
  await page.keyboard.press('p');

  for (const key of ['ArrowLeft', 'Space']) await page.keyboard.up(key);
  await page.keyboard.down('ArrowUp');
  await frames();
  for (let i = 0; i < 40 && !(await message.textContent()); i++) await frames(100);
  await page.keyboard.up('ArrowUp');
  await expect(message).toContainText('Game over');
  const [best] = /\d+/.exec(await status.textContent());

  await page.keyboard.press('NumpadEnter');
  await frames();
  await expect(status).toHaveText(`Score 0 Best ${best} Lives 3 Wave 1`);
  await expect(message).toBeEmpty();
  return best;
}

async function playByTouch(page, url, best) {
  await page.setViewportSize(PHONE.viewport);
  await page.goto(url);
  const { status, message, frames, shows } = await gameIn(page);
  await page.locator('main').tap();
  await frames();
  await expect(status).toHaveText(`Score 0 Best ${best} Lives 3 Wave 1`);
  await expectToFit(page);

  await touch(page, 'Thrust');
  await frames();
  expect(await shows('flame')).toBe(true);
  await touch(page);
  await touch(page, 'Left', 'Fire');
  await frames(60);
  expect(await shows('flame')).toBe(false);
  await expect(status).toHaveText(/Score [1-9]/);
  await touch(page);
  await page.getByRole('button', { name: 'Pause' }).tap();
  await frames();
  await expect(message).toContainText('Paused');
}

/** Checks the code that all three templates share, with the game embedded as on itch.io. */
async function playEmbedded(page, url) {
  await page.setViewportSize({ width: 900, height: 600 });
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Storage is blocked.', 'SecurityError');
      },
    });
    window.devicePixelRatio = 2;
  });
  await page.goto(`${url}host.html`);
  const frame = page.frames()[1];
  const { message, frames, shows } = await gameIn(frame);
  await frames();
  await expect(message).toContainText('to start');
  expect(await frame.locator('canvas').getAttribute('width')).toBe('1280');
  await page.locator('iframe').evaluate((iframe) => iframe.setAttribute('width', 320));
  await expect
    .poll(() => frames().then(() => frame.locator('canvas').getAttribute('width')))
    .toBe('640');
  await frame.locator('main').click();
  await frames();
  await expect(message).toBeEmpty();

  // At 60 frames a second, uneven frames must each play a tick, wherever the first one falls.
  const stillFrames = await frame.evaluate(() => {
    const picture = () => String(window.app.stage.getBounds());
    let count = 0;
    for (let phase = 0; phase < 20; phase++) {
      window.playFrames(1, 1000 / 60 + 1000 / 60 / 20);
      for (let i = 0; i < 20; i++) {
        const before = picture();
        window.playFrames(1, 1000 / 60 + (i % 2 ? 1 : -1));
        if (picture() === before) count++;
      }
    }
    return count;
  });
  expect(stillFrames).toBeLessThanOrEqual(1);

  await frame.evaluate(() => {
    window.addEventListener('keydown', (event) => {
      window.lastKey = event;
    });
  });
  await page.keyboard.press('ArrowDown');
  expect(await frame.evaluate(() => window.lastKey.defaultPrevented)).toBe(true);

  // macOS sends no keyup for a key that is released while Command is down.
  await page.keyboard.down('ArrowUp');
  await frames();
  expect(await shows('flame')).toBe(true);
  await page.keyboard.press('Meta');
  await frames();
  expect(await shows('flame')).toBe(false);

  await frame.evaluate(() => {
    const controls = '<input><button onclick="this.remove()">Mute</button>';
    document.body.insertAdjacentHTML('beforeend', controls);
  });
  await frame.locator('input').pressSequentially('wild cap');
  await expect(frame.locator('input')).toHaveValue('wild cap');
  await frame.getByText('Mute').press('Space');
  await expect(frame.getByText('Mute')).toHaveCount(0);
  await frames();
  await expect(message).toBeEmpty();

  await page.mouse.click(800, 500);
  await frames();
  await expect(message).toContainText('Paused');
}

for (const design of DESIGNS)
  test(`the ${design} template builds, and plays by keyboard and by touch`, async ({
    page,
    request,
    publish,
  }) => {
    const url = publish(await (await request.get(`twin-rocks-${design}-template.zip`)).body());
    const best = await playByKeyboard(page, url);
    await playByTouch(page, url, best);
    if (design === DESIGNS[0]) await playEmbedded(page, url);
  });

/** Runs in the browser. It describes the sprites, and keeps each one so that leaks can be found. */
function listSprites() {
  const { children } = window.app.stage.children[0];
  window.everySprite = new Set([...(window.everySprite ?? []), ...children]);
  const gone = [...window.everySprite].filter((sprite) => !children.includes(sprite));
  if (gone.some((sprite) => !sprite.destroyed)) throw new Error('A sprite was not destroyed.');
  const colorOf = (sprite) => `#${sprite.children[0].tint.toString(16)}`;
  return children.map((sprite) => `${colorOf(sprite)} ${sprite.x} ${sprite.y}`).sort();
}

for (const design of DESIGNS)
  test(`the finished ${design} game plays all five features`, async ({
    page,
    request,
    publish,
  }) => {
    const zip = await (await request.get(`twin-rocks-${design}-finished.zip`)).body();
    await page.goto(publish(zip));
    const { status, message, frames } = await gameIn(page);
    const sprites = () => page.evaluate(listSprites);
    const count = async (color) =>
      (await sprites()).filter((text) => text.startsWith(color)).length;
    const [MISSILE, TURRET, SLOWED] = ['#ffd23f', '#ff9de2', '#3cf2ff'];

    await page.keyboard.press('Enter');
    await frames();
    // There is a ship, four rocks, a boss and three turrets.
    const start = await sprites();
    expect([start.length, await count(TURRET)]).toEqual([9, 3]);
    expect(await page.evaluate(brightPixelsInCentre)).toBeGreaterThan(20);

    await page.keyboard.press('m');
    await frames();
    await page.getByRole('button', { name: 'Missile' }).tap();
    await frames();
    expect(await count(MISSILE)).toBe(2);
    await frames(27);
    await expect(status).toHaveText(/Score [1-9]/);
    await page.keyboard.press('f');
    await frames();
    expect(await count(SLOWED)).toBeGreaterThan(0);

    await touch(page, 'Rewind');
    await frames(30);
    await touch(page);
    expect(await sprites()).toEqual(start);
    await expect(status).toHaveText(/Score 0 /);
    await page.getByRole('button', { name: 'Slow' }).tap();
    await frames();
    expect(await count(SLOWED)).toBeGreaterThan(0);

    for (let i = 0; i < 40 && !(await message.textContent()); i++) await frames(30);
    await expect(message).toContainText('Game over');
    await page.keyboard.down('r');
    await frames(31);
    await page.keyboard.up('r');
    await expect(status).toHaveText(/Lives [12]/);
    for (let i = 0; i < 40 && !(await message.textContent()); i++) await frames(30);
    await sprites();
    await page.keyboard.press('Enter');
    await frames();
    expect(await sprites()).toEqual(start);
  });
