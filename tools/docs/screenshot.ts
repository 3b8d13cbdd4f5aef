/** `npm run screenshot`: takes the README's picture from the real page. */
import { visit } from '../open-site.ts';

/** With the autopilot, this game has a shield up and a rock just broken at this tick. */
const SEED = 20;
const TICK = 1440;

await visit(`?seed=${SEED}`, async (page) => {
  await page.setViewportSize({ width: 1440, height: 810 });
  // Each frame is one tick, and waits to be asked for, so the picture is the same on any machine.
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
