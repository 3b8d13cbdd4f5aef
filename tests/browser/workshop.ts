/** Helpers for the workshop's browser tests. */
import { readFileSync } from 'node:fs';

export const MOVE = 'ecs/steps/move.ts';
export const moveLines = readFileSync(MOVE, 'utf8').split('\n');
/** The `runWith` function inserts its code at this line of ecs/steps/move.ts. */
export const LINE = moveLines.findIndex((line) => line.startsWith('export function move(')) + 2;

export const press = (page, name) =>
  page.getByRole('button', { name, exact: true }).first().click();
export const code = (page, side) => page.locator(`#${side} .cm-content`);

/** Returns the button above an editor, which shows the path and opens the Find dialog. */
export const pathIn = (page, side) => page.locator(`#${side} .path`);

export async function choose(page, side, path) {
  await pathIn(page, side).click();
  await page.locator('#query').fill(path);
  await page.keyboard.press('Enter');
}

export async function write(page, side, path, text) {
  await choose(page, side, path);
  await code(page, side).press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

/** Inserts a line of code at the start of `move` in ecs/steps/move.ts, and runs the game. */
export async function runWith(page, line) {
  await write(page, 'ecs', MOVE, moveLines.toSpliced(LINE - 1, 0, line).join('\n'));
  await page.keyboard.press('ControlOrMeta+Enter');
}

export const SHAPES = 'shared/shapes.ts';

/** Counts the pixels of the playing field whose colour is similar to `colour`, an [r, g, b]. */
export async function pixelsLike(page, colour) {
  const png = await page.locator('#field canvas').screenshot();
  return page.evaluate(
    async ([bytes, colour]) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const isLike = (at) => colour.every((value, i) => Math.abs(data[at + i] - value) < 70);
      return data.filter((_, at) => at % 4 === 0 && isLike(at)).length;
    },
    [[...png], colour],
  );
}
