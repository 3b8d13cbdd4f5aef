/**
 * The browser tests' fixtures. They serve the built site, and fail a test if the page logs to the
 * console, throws an error or requests another site.
 */
import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { serve } from '../../game/cli/serve.ts';
import { scene } from '../support/scene.ts';

export { expect };

export const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true };
/** The room that a phone's browser leaves for the page, upright and sideways. */
export const SMALL_PHONES = [
  [375, 553],
  [844, 340],
];

/** Chromium logs these warnings when it runs WebGL without a GPU. The tests ignore them. */
const DRIVER_NOTE = /GL Driver Message \(OpenGL, Performance,/;

export const test = base.extend({
  site: [
    async ({ browserName: _ }, use) => {
      const server = await serve('dist/site', 0, '127.0.0.1');
      await use(`http://127.0.0.1:${server.address().port}/`);
      server.closeAllConnections();
      server.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site),
  complaints: [
    async ({ context }, use) => {
      const complaints = [];
      context.on('weberror', (error) => complaints.push(String(error.error().stack)));
      context.on('console', (message) => {
        if (!DRIVER_NOTE.test(message.text())) complaints.push(message.text());
      });
      context.on('request', (request) => {
        if (!/^(blob:|http:\/\/127\.0\.0\.1:)/.test(request.url()))
          complaints.push(`left the site: ${request.url()}`);
      });
      await use(complaints);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],
  game: ({ page }, use) => use(gameOn(page)),
});

/**
 * Runs in the browser, and lets the test decide when each frame happens. Results then do not depend
 * on the speed of the machine.
 */
function takeOverTime() {
  let now = 0;
  let waiting = [];
  window.requestAnimationFrame = (callback) => waiting.push(callback);
  performance.now = () => now;
  window.playFrames = (count, milliseconds) => {
    for (let i = 0; i < count; i++) {
      // Drawing without a GPU is slow, so only the last frame is drawn.
      document.querySelector('#panes').hidden = i < count - 1;
      now += milliseconds;
      const due = waiting;
      waiting = [];
      for (const callback of due) callback(now);
    }
  };
}

export function gameOn(page) {
  const game = {
    async open(address = '?seed=1') {
      await page.addInitScript(takeOverTime);
      await page.goto(address);
      await page.locator('.room canvas').waitFor({ state: 'attached' });
      await game.frames();
    },
    frames: (count = 1, milliseconds = 0) =>
      page.evaluate(([n, ms]) => window.playFrames(n, ms), [count, milliseconds]),
    /** Moves the page's clock forward by `count` game ticks. Each frame plays up to five ticks. */
    async ticks(count) {
      await game.frames();
      await game.frames(Math.floor(count / 5), 5000 / 60 + 1e-6);
      await game.frames(count % 5, 1000 / 60 + 1e-6);
    },
    async press(key) {
      await page.keyboard.press(key);
      await game.frames();
    },
    async hold(keys, ticks) {
      for (const key of keys) await page.keyboard.down(key);
      await game.ticks(ticks);
      for (const key of keys) await page.keyboard.up(key);
    },
    async click(name) {
      await page.getByRole('button', { name, exact: true }).last().click();
      await game.frames();
    },
    async fromMenu(name) {
      await game.click('Menu');
      await page.locator('#menu').getByRole('button', { name, exact: true }).click();
      await game.frames();
    },
    async pick(name, contents) {
      await page.setInputFiles('#picker', {
        name,
        mimeType: 'application/json',
        buffer: Buffer.from(contents),
      });
      await page.locator('.notice', { hasText: name }).waitFor();
      await game.frames();
    },
    /** Loads a game with the given entities, and starts it. */
    async stage(entities, more) {
      await game.pick('scene.json', JSON.stringify(scene(entities, { tick: 100, ...more })));
      await page.evaluate(() => document.querySelector('#notices').replaceChildren());
      await game.press('p');
    },
    async download(name) {
      const started = page.waitForEvent('download');
      await game.fromMenu(name);
      return readFileSync(await (await started).path());
    },
    state: () => page.evaluate(() => window.twinRocks.save()),
    hash: () => page.evaluate(() => window.twinRocks.hash()),
    build: () => page.evaluate(() => window.twinRocks.build),
    tick: async () => (await game.state()).tick,
    ship: async () => (await game.state()).entities.find(({ kind }) => kind === 'player'),
    /**
     * Returns the number of bright pixels, and their mean x, in each square of the playing field. A
     * square is [x, y, radius], where the whole field is 1280 × 720.
     */
    async look(...squares) {
      const png = await page.locator('.room canvas').first().screenshot();
      return page.evaluate(
        async ([base64, squares]) => {
          const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
          const image = await createImageBitmap(new Blob([bytes]));
          const context = new OffscreenCanvas(image.width, image.height).getContext('2d', {
            willReadFrequently: true,
          });
          context.drawImage(image, 0, 0);
          const scale = image.width / 1280;
          return squares.map(([x, y, radius]) => {
            const box = [x - radius, y - radius, 2 * radius, 2 * radius].map((value) =>
              Math.round(value * scale),
            );
            const { data } = context.getImageData(...box);
            const bright = [];
            for (let i = 0; i < data.length; i += 4) {
              if (Math.max(data[i], data[i + 1], data[i + 2]) > 175) bright.push((i / 4) % box[2]);
            }
            return {
              count: bright.length,
              x: (box[0] + bright.reduce((a, b) => a + b, 0) / bright.length) / scale,
            };
          });
        },
        [png.toString('base64'), squares],
      );
    },
  };
  return game;
}

export async function expectAccessible(page) {
  await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(
    serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 120))}`),
  ).toEqual([]);
}

export async function expectToFit(page) {
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect(width).toBeLessThanOrEqual(page.viewportSize().width);
}
