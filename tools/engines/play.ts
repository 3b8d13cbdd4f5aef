/** This file is bundled and run inside the play page, to check that the game works in Firefox. */
import { inside } from '../../game/site/dom.ts';

async function until(isDone: () => unknown): Promise<void> {
  const deadline = Date.now() + 90_000;
  while (!isDone()) {
    if (Date.now() > deadline) throw new Error(`Timed out waiting for ${isDone}`);
    await new Promise(requestAnimationFrame);
  }
}

/** Makes the ship turn and fire until it scores. Returns the number of bright canvas pixels. */
export async function play(): Promise<number> {
  await until(() => document.querySelector('.room canvas'));
  inside(document, '#play').click();
  for (const [key, code] of Object.entries({ ' ': 'Space', ArrowLeft: 'ArrowLeft' }))
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key, code, bubbles: true }));
  await until(() => window.twinRocks.save().score > 0 && window.twinRocks.save().tick > 150);

  const canvas = inside<HTMLCanvasElement>(document, '.room canvas');
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
  context?.drawImage(canvas, 0, 0);
  const pixels = context?.getImageData(0, 0, canvas.width, canvas.height).data ?? [];
  return pixels.filter((value, index) => index % 4 === 2 && value > 175).length;
}
