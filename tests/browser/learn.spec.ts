import { fact } from '../../tools/site/recorded-figures.ts';
import { DESIGNS } from '../../tools/site/template-files.ts';
import { expect, expectAccessible, expectToFit, PHONE, test } from './fixtures.ts';

/** Shows every listing, and returns the first line of each one that scrolls sideways. */
async function scrollingListings(page) {
  const found = await page.evaluate(() => {
    for (const part of document.querySelectorAll('.comparison section, .columns > *'))
      part.classList.add('chosen');
    const shown = [...document.querySelectorAll('pre')].filter((pre) => pre.offsetWidth > 0);
    const scrolling = shown.filter((pre) => pre.scrollWidth > pre.clientWidth);
    return { count: shown.length, lines: scrolling.map((pre) => pre.textContent.split('\n')[0]) };
  });
  expect(found.count).toBeGreaterThan(50);
  return found.lines;
}

/** Returns the visible text, including SVG labels, that is too pale to read on white paper. */
function paleText(page) {
  return page.locator('main').evaluate((main) =>
    [...main.querySelectorAll('*')]
      .filter((each) => each.checkVisibility() && each.firstChild?.nodeValue?.trim())
      .filter((each) => {
        const [red, green, blue] = getComputedStyle(each).color.match(/\d+/g);
        return 0.3 * red + 0.6 * green + 0.1 * blue > 110;
      })
      .map((each) => each.textContent),
  );
}

test('each figure responds to its controls, and only its prose can be translated', async ({
  page,
}) => {
  await page.goto('learn.html');
  let figure = page.locator('main');
  const press = (name) => figure.getByRole('button', { name, exact: true }).click();
  const status = () => figure.getByRole('status').first();
  const inFigure = (name, body) => {
    figure = page.locator(`#figure-${name}`);
    return test.step(name, body);
  };

  await inFigure('playground', async () => {
    for (const name of ['Move once', 'Damage the rock', 'Damage the pickup']) await press(name);
    const rows = figure.locator('tbody tr');
    await expect(rows).toContainText(['131, 1503', '320, 1402', '503, 901', '619, 191none']);
    await expect(status()).toContainText('should not compile');
    await press('Run');
    await expect(rows.first()).not.toContainText('131, 150');
  });

  await inFigure('lens', async () => {
    await expect(figure.locator('.badge')).toHaveText(['new', 'new', 'new', 'shared']);
    await press('heal');
    await expect(figure.locator('pre:visible')).toContainText('over(Rock.health, rock');
    await expect(status()).toHaveText('Objects copied: 1. Objects shared: 3.');
    await press('speedUp');
    await expect(figure.locator('.badge')).toHaveText(['new', 'new', 'shared', 'new']);
    await press('keep');
    await expect(status()).toHaveText('Objects copied: 0. Objects shared: 4.');
    // The first figure has paused, because it is now off the screen.
    await expect(page.locator('#figure-playground .primary')).toHaveText('Run');
  });

  await inFigure('armed', async () => {
    await expect(figure).toContainText('Shots: 0');
    await figure.getByLabel('Aim').check();
    await figure.getByLabel('Gun', { exact: true }).check();
    const shot = figure.locator('[data-kind=bullet] text').first();
    await expect.poll(async () => Number(await shot.getAttribute('x'))).toBeLessThan(400);
    await expect(figure).toContainText(/Shots: [1-9]/);
  });

  await inFigure('components', async () => {
    await expect(figure.locator('s')).toHaveText(['2']);
    await figure.getByLabel('rock has Velocity').uncheck();
    await figure.getByLabel('pickup has Health').check();
    await expect(figure.locator('output')).toHaveText([
      'player, bullet, pickup',
      'player, rock, bullet, pickup',
    ]);
    await press('Run move');
    await expect(figure.locator('td:nth-child(2) span')).toHaveText(['131', '320', '509', /^6/]);
    await expect(figure.locator('td:nth-child(5) span')).toHaveText(['3', '3', '1', '2']);
    await expect(figure.locator('s')).toHaveText(['-2']);
  });

  await inFigure('tick', async () => {
    await press('move');
    await expect(figure.locator('td:nth-child(2)')).toHaveText(Array(7).fill('copied'));
    await press('Next step');
    await expect(status()).toHaveText(/^wrap: .* The two builds have the same data\.$/);
    await press('destroy');
    await expect(figure.locator('svg')).toContainText('rock 8');
    await press('Back');
    await expect(figure.locator('svg')).toContainText('rock 2');
    await expect(figure.locator('[aria-pressed=true]')).toHaveText('collect');
  });

  await test.step('translation', async () => {
    const translatable = (selector) =>
      page.locator(selector).evaluateAll((all) => [...new Set(all.map((each) => each.translate))]);
    const code = 'pre, code, .listing figcaption, .steps button, .leaf, #reader option';
    expect(await translatable(code)).toEqual([false]);
    expect(await translatable('main :is(p, li, h2, h3, .primary)')).toEqual([true]);
  });

  await inFigure('kinds', async () => {
    const times = figure.locator('.bar span');
    const recorded = (kinds, engine) =>
      ['subclasses', 'composition', 'fat-record', 'records', 'ecs'].map((entry) =>
        fact(`each kinds ${entry} ${kinds} ${engine}`),
      );
    await figure.getByLabel('Kinds').fill('2');
    await expect(times).toHaveText(recorded(5, 'chromium'));
    await figure.getByLabel('Engine').selectOption('Firefox');
    await expect(times).toHaveText(recorded(5, 'firefox'));
    await expect(figure.getByRole('meter', { name: 'subclasses' })).toHaveJSProperty(
      'value',
      Number.parseFloat(recorded(5, 'firefox')[0]),
    );
  });
});

test('on a laptop, the contents show the current lesson, and the designs fit side by side', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto('learn.html');
  const current = page.locator('#contents [aria-current=location]');
  await page.getByRole('link', { name: 'Sum types' }).click();
  await expect(current).toHaveText('Sum types (tagged unions)');
  await page.locator('#reader').scrollIntoViewIfNeeded();
  await expect(current).toHaveText('The game loop: records and ECS compared');
  await expect(current).toBeInViewport();

  await page.locator('#reader select').selectOption('patrol');
  await expect(page.locator('#reader pre:visible')).toContainText(['saucerVelocity', 'query(']);

  const columns = page.locator('#features h4:visible');
  await page.locator('#feature-sizes').getByRole('link', { name: 'Boss' }).click();
  await expect(columns).toContainText(
    DESIGNS.map((design) => `${fact(`feature-lines ${design} boss`)} lines`),
  );
  await page.locator('#features').getByRole('button', { name: 'Rewind' }).click();
  await page.reload();
  await expect(page.locator('#features h3:visible')).toHaveText('Rewind');
  await expect(page.locator('#features [aria-pressed=true]:visible')).toBeInViewport();
  await expectAccessible(page);
  for (const width of [1280, 1024]) {
    await page.setViewportSize({ width, height: 720 });
    expect(await scrollingListings(page)).toEqual([]);
  }
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('the text does not jump when the script loads, and all the content fits', async ({
    page,
  }) => {
    const script = new Promise((hold) => page.route('**/learn-*.js', hold));
    await page.goto('learn.html', { waitUntil: 'commit' });
    const text = page.getByText('How do you program this');
    await expect(page.locator('#figure-playground')).toHaveCSS('border-top-width', '1px');
    const before = await text.boundingBox();
    await (await script).continue();
    await page.getByRole('button', { name: 'Move once' }).waitFor();
    expect(Math.abs((await text.boundingBox()).y - before.y)).toBeLessThan(30);

    const bar = page.getByRole('button', { name: 'Contents' });
    await bar.tap();
    await page.getByRole('link', { name: 'The game loop' }).tap();
    await expect(bar).toHaveText('Contents 8/15 The game loop: records and ECS compared');
    await expect(bar).toBeInViewport();
    await expect(page.locator('#lessons')).toBeHidden();

    await expect(page.locator('#reader pre:visible')).toContainText('HasEntity');
    await page.locator('#reader').getByRole('button', { name: 'ecs' }).tap();
    await expect(page.locator('#reader pre:visible')).toContainText(
      'Location.x[eid] += Velocity.x[eid]',
    );

    const features = page.locator('#features');
    await features.getByRole('button', { name: 'plain objects' }).tap();
    await features.getByRole('button', { name: 'Boss' }).tap();
    await expect(features.locator('.diffs:visible')).toContainText('class Boss');
    await expectToFit(page);
    expect(await scrollingListings(page)).toEqual([]);

    await page.goto('teach.html');
    await expectToFit(page);
    await expectAccessible(page);
  });
});

test.describe('with no JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the text, pictures, contents and code are all shown, and can be printed', async ({
    page,
  }) => {
    await page.goto('learn.html');
    await expect(page.locator('#reader pre:visible')).toHaveCount(34);
    await expect(page.locator('main .picture:visible')).toHaveCount(3);
    await expect(page.locator('#features .diffs:visible')).toHaveCount(15);
    await expect(page.locator('#figure-kinds tbody tr')).toHaveCount(5);
    await expect(page.locator('main')).not.toContainText('{{');
    await page.getByRole('button', { name: 'Contents' }).click();
    await page.getByRole('link', { name: 'Which to choose' }).click();
    await expect(page.getByRole('heading', { name: 'Which to choose' })).toBeInViewport();

    // Printers leave out the dark background.
    await page.emulateMedia({ media: 'print' });
    expect(await paleText(page)).toEqual([]);
    await page.getByRole('link', { name: 'a page for teachers' }).click();
    await expect(page.getByRole('heading', { name: 'Lab schedule' })).toBeVisible();
    expect(await paleText(page)).toEqual([]);
  });
});
