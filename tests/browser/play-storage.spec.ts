/** Tests what the play page stores: high scores and the player's game. */
import { builds } from '../../game/index.ts';
import { Recording } from '../../game/replay/recording.ts';
import { rock, scene, ship } from '../support/scene.ts';
import { expect, gameOn, test } from './fixtures.ts';

/** Opens a stored game that is about to end, with a high score of `score` + 100. */
async function nearTheEnd(page, game, score) {
  const state = scene(
    [ship([200, 500], { health: 1, gunCooldown: 99, jumpCooldown: 99 }), rock([250, 500, -4, 0])],
    {
      lives: 1,
      score,
    },
  );
  const replay = new Recording({ state }).toReplay(0, builds.ecs(state).hash());
  await game.open('');
  const resume = JSON.stringify({ version: 1, ranked: true, state, replay });
  await page.evaluate((text) => localStorage.setItem('twin-rocks.resume', text), resume);
  await game.open('');
}

async function finish(game) {
  await game.press('p');
  await game.ticks(130);
}

test("two tabs keep each other's scores, and typing a name triggers no shortcuts and inserts no HTML", async ({
  page,
  game,
  context,
}) => {
  const other = await context.newPage();
  const otherGame = gameOn(other);
  await nearTheEnd(page, game, 500);
  await nearTheEnd(other, otherGame, 900);
  await finish(game);
  // Flying keys type nothing until the player has stopped tapping them for a second.
  for (const key of ['w', 'd', 'Backspace', 'Space', 'a']) {
    await page.keyboard.press(key);
    await game.frames(1, 600);
  }
  await expect(page.locator('#name')).toHaveValue('Pilot');
  await game.frames(1, 600);
  await page.keyboard.type('d<b>wasd p</b>');
  expect(await game.build()).toBe('records');
  await finish(otherGame);
  await game.open('');
  await game.click('Menu');
  await expect(page.locator('#menu tbody tr')).toHaveText([
    '1d<b>wasd p</b>1,0001',
    '2d<b>wasd p</b>6001',
  ]);
});

const BROKEN = {
  blocked: () => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    });
  },
  full: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  },
};

for (const [name, breakIt] of Object.entries(BROKEN)) {
  test(`the game still runs when storage is ${name}`, async ({ page, game }) => {
    await page.addInitScript(breakIt);
    await game.open();
    await game.hold(['Space'], 10);
    for (const key of ['b', 'p', 'p']) await game.press(key);
    await game.ticks(10);
    expect([await game.tick(), await game.build()]).toEqual([20, 'ecs']);
    await expect(page.getByRole('alert')).toContainText('will not be remembered');
  });
}

test('unreadable stored data is moved to a backup key, and the game still runs', async ({
  page,
  game,
}) => {
  const invalid = { settings: '{"version":9}', scores: 'not JSON', resume: '[]' };
  await game.open();
  await page.evaluate((all) => {
    for (const name in all) localStorage.setItem(`twin-rocks.${name}`, all[name]);
  }, invalid);
  await game.open();
  await game.hold(['Space'], 10);
  for (const key of ['m', 'p']) await game.press(key);
  expect(await game.tick()).toBe(10);
  const kept = await page.evaluate(() => ({ ...localStorage }));
  for (const name in invalid) expect(kept[`twin-rocks.${name}.unreadable-1`]).toBe(invalid[name]);
});

test("a game can set a high score after its replay was watched, and an input method's Enter does not submit the name", async ({
  page,
  game,
}) => {
  await nearTheEnd(page, game, 500);
  await game.press('p');
  await game.ticks(2);
  await game.fromMenu('Watch replay');
  await game.ticks(5);
  await game.click('Play from here');
  await game.ticks(130);
  await expect(page.locator('#name')).toBeFocused();
  // An input method's Enter confirms a word. Safari marks it with key code 229, and other browsers
  // with `isComposing`.
  await page.dispatchEvent('#name', 'keydown', { key: 'Enter', keyCode: 229 });
  await page.dispatchEvent('#name', 'keydown', { key: 'Enter', isComposing: true });
  await expect(page.locator('#name')).toBeFocused();
  await game.press('Enter');
  expect(await game.state()).toMatchObject({ tick: 0, lives: 3 });
});

test("the player's game is kept until they agree to replace it", async ({ page, game }) => {
  await game.open();
  await game.hold(['Space'], 20);
  await game.fromMenu('Title screen');
  await game.hold(['ArrowLeft', 'Space'], 5);
  await page.click('.pitch');
  await game.press('v');
  await game.ticks(5);
  await game.hold(['ArrowLeft'], 5);
  await game.fromMenu('Title screen');
  await game.press('Enter');
  expect(await game.tick()).toBe(20);
  await game.click('Title screen');
  await game.ticks(3);
  expect(JSON.parse(await game.download('Save game')).tick).toBe(20);
  await game.click('Continue');
  expect(await game.tick()).toBe(20);

  await game.press('v');
  await page.selectOption('#size', '100');
  await page.selectOption('#size', '0');
  expect(await game.tick()).toBe(20);
  await game.press('v');

  await page.locator('#position').fill('5');
  await game.frames();
  await expect(page.locator('#way-back')).toContainText(/erases what came later.*no high score/);
  await game.click('Back to your game');
  await expect(page.locator('#way-back')).toBeHidden();

  await game.stage([ship([50, 50])]);
  await expect(page.locator('#way-back')).toContainText('This game is not stored');
  await game.open();
  expect(await game.tick()).toBe(20);
  await game.hold(['r'], 5);
  expect(await game.tick()).toBe(10);
  await game.stage([ship([50, 50])]);
  await game.click('Keep this game instead');
  await game.open();
  await expect(page.locator('#paused')).toContainText('Press P to resume.', { useInnerText: true });
  await expect(page.locator('#how-to-rewind')).toBeHidden();
  expect(await game.tick()).toBe(100);
});

test('a score that is set while storage is blocked is stored when storage works again', async ({
  page,
  game,
}) => {
  await nearTheEnd(page, game, 500);
  await finish(game);
  await nearTheEnd(page, game, 900);
  await page.evaluate('window.kept = localStorage');
  await page.evaluate(BROKEN.blocked);
  await finish(game);
  await page.evaluate(
    () => void Object.defineProperty(window, 'localStorage', { value: window.kept }),
  );
  await game.open('');
  await expect(page.locator('#menu tbody tr')).toHaveText(['1Pilot1,0001', '2Pilot6001']);
});
