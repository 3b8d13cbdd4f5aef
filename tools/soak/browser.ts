/** A long visit to the play page, with many restarts, watching what the page holds on to. */
import type { Page } from '@playwright/test';

const LAP_MS = 20_000;

export interface Footprint {
  readonly heapMegabytes: number;
  readonly nodes: number;
  readonly listeners: number;
}

/** Gives the page's footprint after each lap, each time at the start of a new game. */
export async function soakPage(
  page: Page,
  minutes: number,
  problems: string[],
): Promise<Footprint[]> {
  page.on('pageerror', (error) => problems.push(`The page threw: ${error.stack}`));
  const tools = await page.context().newCDPSession(page);
  const footprints: Footprint[] = [];
  const command = (name: string): Promise<void> =>
    page.locator(`[data-command=${name}]`).first().dispatchEvent('click');
  const play = (share: number): Promise<void> => page.waitForTimeout(LAP_MS * share);

  await page.locator('.room canvas').waitFor();
  for (let lap = 0; lap < (minutes * 60_000) / LAP_MS; lap++) {
    await command('start');
    await command('autopilot');
    await play(0.4);
    await page.keyboard.press('b');
    await page.keyboard.press('r', { delay: LAP_MS * 0.05 });
    await page.keyboard.press('v');
    await play(0.5);
    if (!(await page.locator('#agreement').textContent())?.startsWith('Identical'))
      problems.push(`The panes disagreed in lap ${lap}.`);
    for (const key of ['i', '.', 'i', 'v']) await page.keyboard.press(key, { delay: 100 });

    await command('start');
    await command('pause');
    await tools.send('HeapProfiler.collectGarbage');
    const { usedSize } = await tools.send('Runtime.getHeapUsage');
    const { nodes, jsEventListeners } = await tools.send('Memory.getDOMCounters');
    footprints.push({ heapMegabytes: usedSize / 2 ** 20, nodes, listeners: jsEventListeners });
  }
  return footprints;
}
