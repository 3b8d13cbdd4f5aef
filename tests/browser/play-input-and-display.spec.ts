/** Tests for faults that are common in browser games: timing, sound, keys, touch and drawing. */
import { bullet, rock, ship } from '../support/scene.ts';
import { expect, expectToFit, PHONE, test } from './fixtures.ts';

const large = { size: 'large', health: 3 };

const setHidden = (page, hidden) =>
  page.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, hidden);

async function spyOnAudio(page) {
  await page.addInitScript(() => {
    window.notes = 0;
    window.AudioContext = class extends AudioContext {
      constructor() {
        super();
        window.audio = this;
      }
    };
    const { start } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (...args) {
      window.notes++;
      start.apply(this, args);
    };
  });
  return {
    expectState: (state) => expect.poll(() => page.evaluate(() => window.audio?.state)).toBe(state),
    notes: () => page.evaluate(() => window.notes),
  };
}

test('a second is 60 ticks at any frame rate, and positions are interpolated between ticks', async ({
  game,
}) => {
  await game.open();
  await game.press('Enter');
  for (const [seconds, rate] of [30, 60, 144].entries()) {
    await game.frames(rate, 1000 / rate + 1e-6);
    expect(await game.tick()).toBe(60 * (seconds + 1));
  }
  await game.stage([rock([600, 500, 40, 0])]);
  await game.ticks(1);
  const [before] = await game.look([620, 500, 70]);
  await game.frames(1, 1000 / 120);
  const [after] = await game.look([620, 500, 70]);
  expect(await game.tick()).toBe(101);
  expect(Math.abs(after.x - before.x - 20)).toBeLessThan(3);
});

test('a hidden tab is paused and silent, and resumes with sound and without running the missed ticks', async ({
  page,
  game,
}) => {
  const sound = await spyOnAudio(page);
  await game.open();
  await game.press('Enter');
  await sound.expectState('running');
  await game.ticks(10);
  await setHidden(page, true);
  await sound.expectState('suspended');
  await setHidden(page, false);
  await game.frames(1, 60_000);
  await expect(page.locator('#paused')).toBeVisible();
  await game.press('p');
  await game.ticks(1);
  expect(await game.tick()).toBe(11);
  await sound.expectState('running');
});

test('sound starts with the first key, recovers from an interruption or a failure, and keeps its volume and mute settings', async ({
  page,
  game,
}) => {
  const sound = await spyOnAudio(page);
  await game.open();
  await game.press('Space');
  await sound.expectState('running');
  await page.evaluate(() => window.audio.suspend());
  await game.press('Space');
  await sound.expectState('running');
  await page.evaluate(() => window.audio.close());
  await game.press('Space');
  await sound.expectState('running');
  await game.ticks(5);
  const notes = await sound.notes();
  expect(notes).toBeGreaterThan(0);
  await game.click('Menu');
  await page.getByRole('slider', { name: 'Volume' }).fill('0');
  await game.press('Escape');
  await game.press('p');
  await game.hold(['Space'], 30);
  expect(await sound.notes()).toBe(notes);
  await game.click('Menu');
  await page.getByRole('slider', { name: 'Volume' }).fill('40');
  await game.press('Escape');
  for (const key of ['p', 'm']) await game.press(key);
  const soFar = await sound.notes();
  await game.hold(['Space'], 30);
  expect([await sound.notes(), await game.tick()]).toEqual([soFar, 65]);
  await game.open();
  await expect(page.locator('#volume')).toHaveValue('40');
  await expect(page.locator('#toolbar [data-command=mute]')).toHaveAttribute(
    'aria-pressed',
    'true',
  );
});

test('no key stays pressed after a context menu, a change of window or a pause', async ({
  page,
  game,
}) => {
  await game.open();
  await page.keyboard.down('KeyW');
  await game.ticks(2);
  await page.dispatchEvent('#stage', 'contextmenu');
  await game.ticks(1);
  expect((await game.ship()).thrusting).toBe(false);
  await page.keyboard.down('ArrowUp');
  await game.ticks(5);
  expect((await game.ship()).thrusting).toBe(true);
  await page.evaluate(() => window.dispatchEvent(new Event('blur')));
  for (const key of ['ArrowDown', 'p']) await game.press(key);
  await game.ticks(1);
  expect(await game.tick()).toBe(9);
  expect(await game.ship()).toMatchObject({ thrusting: false, jumpCooldown: 0 });
});

test('the arrow keys and Space do not scroll or press a button, and browser shortcuts still work', async ({
  page,
  game,
}) => {
  await game.open();
  await game.press('Enter');
  await game.click('Mute');
  await page.evaluate(() => {
    window.taken = {};
    window.addEventListener('keydown', (event) => {
      window.taken[event.code] = event.defaultPrevented;
    });
  });
  await game.press('Space');
  await page.locator('#toolbar [data-command=mute]').focus();
  for (const key of ['Space', 'Space', 'ArrowDown', 'Control+b', 'Tab']) await game.press(key);
  await expect(page.locator('#toolbar [data-command=mute]')).toHaveAttribute(
    'aria-pressed',
    'true',
  );
  expect(await page.evaluate(() => window.taken)).toMatchObject({
    Space: true,
    ArrowDown: true,
    KeyB: false,
    Tab: false,
  });
  expect(await game.build()).toBe('records');
});

test('the flying keys keep their positions on AZERTY, on Dvorak and with caps lock', async ({
  page,
  game,
}) => {
  await game.open();
  const send = (type, key) =>
    page.evaluate(
      ([type, key]) =>
        document.body.dispatchEvent(new KeyboardEvent(type, { code: 'KeyW', key, bubbles: true })),
      [type, key],
    );
  for (const key of ['z', ',', 'W']) {
    for (const type of ['keydown', 'keyup']) {
      await send(type, key);
      await game.ticks(2);
      expect((await game.ship()).thrusting).toBe(type === 'keydown');
    }
  }
});

test('Help shows the right keys, whether the browser reports the layout or it is found from key presses', async ({
  page,
  game,
}) => {
  await page.addInitScript(() => {
    const colemak = { KeyW: 'w', KeyA: 'a', KeyS: 'r', KeyD: 's' };
    navigator.keyboard.getLayoutMap = async () => new Map(Object.entries(colemak));
  });
  await game.open();
  const row = (name) => page.locator('#help tr', { hasText: name }).locator('td').first();
  await expect(page.locator('#paused')).toContainText('Hold Backspace to rewind');
  await expect(page.locator('#rewind')).toHaveAttribute('title', /\(Backspace\)$/);
  await expect(row('Rewind')).toHaveText('Backspace');
  await expect(row('Jump')).toHaveText('↓ or R');
  await game.hold(['ArrowUp'], 20);
  await game.hold(['Backspace'], 5);
  expect(await game.tick()).toBe(10);

  // On the French Bépo layout, the key that turns right types I, so Inspect moves to the 3 key.
  for (const type of ['keydown', 'keyup'])
    await page.dispatchEvent('body', type, { code: 'KeyD', key: 'i' });
  await expect(row('Inspect')).toContainText('3');
  await game.press('Digit3');
  await expect(page.locator('#inspector')).toBeVisible();
});

test('with forced colours, pressed buttons, armour and the current page can still be told apart', async ({
  page,
  game,
}) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await game.open();
  await game.stage([ship([200, 500], { health: 1 })]);
  const looks = (selector, property) =>
    page
      .locator(selector)
      .evaluateAll((all, name) => all.map((each) => getComputedStyle(each)[name]), property);
  const [on, off] = await looks('#toolbar .switch button', 'backgroundColor');
  await game.press('b');
  expect(on).not.toBe(off);
  expect(await looks('#toolbar .switch button', 'backgroundColor')).toEqual([off, on]);
  const [full, empty] = await looks('#armour i', 'backgroundColor');
  expect([full, empty]).toEqual([(await looks('#score', 'color'))[0], 'rgba(0, 0, 0, 0)']);
  expect((await looks('nav a', 'textDecorationLine')).slice(0, 2)).toEqual(['underline', 'none']);
});

test('a rock that overlaps a corner of the field is drawn in all four corners', async ({
  game,
}) => {
  await game.open();
  await game.stage([rock([0, 0], large)]);
  const seen = await game.look(
    [30, 30, 28],
    [1250, 30, 28],
    [30, 690, 28],
    [1250, 690, 28],
    [300, 690, 28],
  );
  expect(seen.map(({ count }) => count > 10)).toEqual([true, true, true, true, false]);
});

test('a bullet hits a rock only within its drawn outline, and the damage is shown', async ({
  game,
}) => {
  await game.open();
  await game.stage([rock([600, 500], large), bullet([500, 555, 10, 0]), bullet([400, 546, 10, 0])]);
  const [edge, beyond, inside] = await game.look([588.5, 546, 3], [588.5, 555, 3], [604, 508, 22]);
  expect([edge.count > 0, beyond.count, inside.count]).toEqual([true, 0, 0]);
  await game.ticks(45);
  expect((await game.state()).entities.map(({ id, health }) => [id, health])).toEqual([
    [1, 2],
    [2, 1],
  ]);
  expect((await game.look([604, 508, 22]))[0].count).toBeGreaterThan(5);
});

test.describe('on a high-density screen', () => {
  test.use({ deviceScaleFactor: 2 });
  test('the canvas is resized to its container in device pixels, and the field keeps its size', async ({
    page,
    game,
  }) => {
    await game.open();
    await game.press('Enter');
    await page.locator('#stage').evaluate((stage) => stage.style.setProperty('max-width', '400px'));
    await game.frames();
    expect(
      await page.locator('.room canvas').evaluate((canvas) => [canvas.clientWidth, canvas.width]),
    ).toEqual([400, 800]);
    expect((await game.state()).field).toEqual({ width: 1280, height: 720 });
  });
});

for (const [name, viewport] of Object.entries({
  upright: PHONE.viewport,
  sideways: { width: 780, height: 360 },
})) {
  test.describe(`on a phone held ${name}`, () => {
    test.use({ ...PHONE, viewport });
    test('one tap starts the game, two buttons can be held together, and a double tap does not zoom or select text', async ({
      page,
      game,
      context,
    }) => {
      await game.open();
      await page.tap('.pitch');
      await game.frames();
      await expectToFit(page);
      for (const button of await page.locator('button:visible').all())
        await expect(button).toBeInViewport({ ratio: 0.99 });

      const touchPoints = [];
      for (const [id, control] of ['left', 'fire'].entries()) {
        const { x, y } = await page.locator(`[data-hold=${control}]`).boundingBox();
        touchPoints.push({ id, x: x + 30, y: y + 30 });
      }
      const screen = await context.newCDPSession(page);
      await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
      await game.ticks(5);
      expect([(await game.ship()).rotation, (await game.state()).entities.at(-1).kind]).toEqual([
        -0.075,
        'bullet',
      ]);
      await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
      for (let tap = 0; tap < 2; tap++)
        await page.touchscreen.tap(touchPoints[1].x, touchPoints[1].y);
      await game.ticks(2);
      expect((await game.ship()).rotation).toBe(0);
      expect(await page.evaluate(() => [visualViewport.scale, String(getSelection())])).toEqual([
        1,
        '',
      ]);
    });
  });
}

test('after a menu is used with the mouse, the keys control the game again', async ({
  page,
  game,
}) => {
  await game.open();
  await game.fromMenu('Title screen');
  await game.press('Space');
  await expect(page.locator('#title')).toBeHidden();
  await game.press('v');
  await page.locator('#size').dispatchEvent('pointerdown');
  await page.locator('#size').focus();
  await game.hold(['ArrowRight'], 2);
  expect([(await game.state()).mode, (await game.ship()).rotation]).toEqual(['classic', 0.075]);
});
