/** Firefox, driven by Puppeteer: Playwright needs a build of its own. */
import assert from 'node:assert/strict';
import puppeteer, { type Page } from 'puppeteer-core';
import { withSite } from '../open-site.ts';
import { need } from './find-engine.ts';

export function findFirefox(): string {
  return need('FIREFOX_PATH', ['firefox', 'firefox-esr'], 'firefox-esr');
}

/** Gives a tab, and the built site's address. */
export function withFirefox<T>(
  executablePath: string,
  use: (page: Page, address: string) => Promise<T>,
): Promise<T> {
  return withSite(async (address) => {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath,
      protocolTimeout: 3_600_000,
    });
    try {
      return await use(await browser.newPage(), address);
    } finally {
      await browser.close();
    }
  });
}

/** Plays in Firefox, and gives its version and the value of a script. */
export function inFirefox(executablePath: string, script: string): Promise<[string, string]> {
  return withFirefox(executablePath, async (page, address) => {
    for (const build of ['records', 'ecs'])
      await checkPlay(page, `${address}?build=${build}&seed=${build}`);
    await page.goto('about:blank');
    return [await page.browser().version(), String(await page.evaluate(script))];
  });
}

async function checkPlay(page: Page, address: string): Promise<void> {
  const errors: unknown[] = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(address);
  const canvas = await page.waitForSelector('.room canvas');
  // With the last visit's game stored, a flying key would start nothing.
  await page.click('#play');
  const keys = [' ', 'ArrowLeft'] as const;
  for (const key of keys) await page.keyboard.down(key);
  await page.waitForFunction('twinRocks.save().score > 0 && twinRocks.save().tick > 150', {
    polling: 200,
    timeout: 90_000,
  });
  const picture = await canvas?.screenshot({ encoding: 'base64' });
  for (const key of keys) await page.keyboard.up(key);

  const bright = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(
      await (await fetch(`data:image/png;base64,${base64}`)).blob(),
    );
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context?.drawImage(image, 0, 0);
    // The lower half has no text over it.
    const pixels =
      context?.getImageData(0, image.height / 2, image.width, image.height / 2).data ?? [];
    return pixels.filter((value, index) => index % 4 === 2 && value > 175).length;
  }, picture);
  assert.deepEqual(errors, []);
  assert.ok(bright > 30, `Firefox drew only ${bright} bright pixels.`);
  const renderer = await canvas?.evaluate((element) => element.getAttribute('data-renderer'));
  console.log(
    `Firefox plays and draws ${await page.evaluate('twinRocks.build')}, with the ${renderer} renderer.`,
  );
}
