import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serve } from '../../game/cli/serve.ts';
import { TEMPLATE_ZIPS } from '../../tools/site/templates.ts';
import { linkDependencies, unzipInto } from '../support/templates.ts';
import { expect, test } from './fixtures.ts';

/**
 * This function runs in the browser. It makes Math.random return the same sequence every time, and
 * lets the test decide when each animation frame happens.
 */
function controlTimeAndRandomness() {
  let seed = 1;
  Math.random = () => {
    seed = (seed * 16807) % 2147483647;
    return seed / 2147483647;
  };
  let now = 0;
  let waiting = [];
  performance.now = () => now;
  window.requestAnimationFrame = (callback) => waiting.push(callback);
  // When `playFrames` plays several frames, draw only the last. Drawing without a GPU is slow.
  let isLastFrame = true;
  for (const name of ['clear', 'drawElements', 'blitFramebuffer']) {
    const original = WebGL2RenderingContext.prototype[name];
    WebGL2RenderingContext.prototype[name] = function (...args) {
      if (isLastFrame) original.apply(this, args);
    };
  }
  window.playFrames = (count, milliseconds = 100) => {
    for (let i = 1; i <= count; i++) {
      isLastFrame = i === count;
      now += milliseconds;
      const due = waiting;
      waiting = [];
      for (const callback of due) callback(now);
    }
  };
}

/**
 * This function runs in the browser. It plays one frame, and counts the bright pixels in the middle
 * of the canvas.
 */
function brightPixelsInCentre() {
  window.playFrames(1);
  const canvas = document.querySelector('canvas');
  const context = new OffscreenCanvas(100, 100).getContext('2d');
  context.drawImage(canvas, 50 - canvas.width / 2, 50 - canvas.height / 2);
  return context.getImageData(0, 0, 100, 100).data.filter((red, i) => i % 4 === 0 && red > 90)
    .length;
}

for (const name of TEMPLATE_ZIPS)
  test(`${name} builds, and its game plays from a sub-path`, async ({ page, request }) => {
    const folder = mkdtempSync(join(tmpdir(), 'twin-rocks-'));
    const project = unzipInto(folder, await (await request.get(name)).body());
    linkDependencies(project);
    execSync('npm run build', { cwd: project });
    const server = await serve(project, 0, '127.0.0.1');
    try {
      await page.addInitScript(controlTimeAndRandomness);
      await page.goto(`http://127.0.0.1:${server.address().port}/dist/`);
      await page.locator('canvas').waitFor({ state: 'attached' });
      const frames = (...args) => page.evaluate((args) => window.playFrames(...args), args);
      const [status, message] = [page.locator('#status'), page.locator('#message')];
      expect(await page.evaluate(brightPixelsInCentre)).toBeGreaterThan(50);

      // Let an hour pass between two frames, as can happen while the tab is hidden. The game must
      // not try to catch up by playing that whole hour.
      await frames(1, 3_600_000);
      await expect(status).toHaveText('Score 0 Lives 3 Wave 1');

      for (const key of ['ArrowLeft', 'Space']) await page.keyboard.down(key);
      await frames(60);
      await expect(status).toHaveText(/Score [1-9]/);

      for (const key of ['ArrowLeft', 'Space']) await page.keyboard.up(key);
      await page.keyboard.down('ArrowUp');
      for (let i = 0; i < 20 && !(await message.textContent()); i++) await frames(100);
      await expect(message).toContainText('Game over');

      await page.keyboard.press('Enter');
      await frames(1);
      await expect(status).toHaveText('Score 0 Lives 3 Wave 1');
      await expect(message).toBeEmpty();
    } finally {
      server.closeAllConnections();
      server.close();
      rmSync(folder, { recursive: true });
    }
  });
