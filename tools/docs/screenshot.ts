/** Takes the README's screenshot of the play page. Run it with `npm run screenshot`. */
import { visit } from '../open-site.ts';

/** With this seed and tick, the ship has a shield and has just broken a rock. */
const SEED = 20;
const TICK = 1440;

await visit(`?seed=${SEED}`, async (page) => {
  await page.setViewportSize({ width: 1440, height: 810 });
  // Replace requestAnimationFrame, so that each call of nextFrame() plays exactly one tick. The
  // screenshot then shows the same tick on any machine.
  await page.addInitScript({
    content: `{
      let [now, waiting] = [0, []];
      window.requestAnimationFrame = (callback) => waiting.push(callback);
      window.nextFrame = () => {
        now += 1000 / 60 + 1e-6;
        for (const callback of waiting.splice(0)) callback(now);
      };
    }`,
  });
  await page.reload();
  await page.locator('.room canvas').waitFor({ state: 'attached' });
  await page.keyboard.press('v');
  await page.keyboard.press('x');
  await page.evaluate('nextFrame()');
  await page.locator('#second-pane canvas').waitFor({ state: 'attached' });
  await page.evaluate(`{
    const panes = document.querySelector('#panes');
    panes.hidden = true;
    while (twinRocks.save().tick < ${TICK - 3}) nextFrame();
    panes.hidden = false;
    for (let i = 0; i < 3; i++) nextFrame();
  }`);
  await page.screenshot({ path: 'docs/side-by-side.png' });
});
