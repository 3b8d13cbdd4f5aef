/**
 * Tests the runner's sandbox. The code in it tries to use the browser's storage, and to reach a
 * local server that the test starts.
 */
import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { writePatch } from '../../game/workshop/storage/patch.ts';
import { expect, test } from './fixtures.ts';
import { LINE, MOVE, moveLines, press, runWith } from './workshop.ts';

test.use({ viewport: { width: 1280, height: 720 } });

/** Returns a line of code that tries each network and storage API, and logs those that work. */
const escapes = (site) =>
  `if (world.tick === 1) {
    const to = '${site}leak/';
    const event = (target) => new Promise((yes, no) => { target.onopen = target.onload = target.onmessage = target.onsuccess = yes; target.onerror = no; });
    const tries = {
      fetch: () => fetch(to + 'fetch', { mode: 'no-cors' }),
      xhr: () => { const x = new XMLHttpRequest(); x.open('GET', to + 'xhr'); x.send(); return event(x); },
      import: () => eval('import(to + "import.js")'),
      importScripts: () => importScripts(to + 'script.js'),
      socket: () => event(new WebSocket(to.replace('http', 'ws'))),
      events: () => event(new EventSource(to + 'events')),
      font: () => new FontFace('x', 'url(' + to + 'font)').load(),
      worker: () => event(new Worker(URL.createObjectURL(new Blob(['fetch("' + to + 'worker", { mode: "no-cors" }).then(() => postMessage(1), reportError)'])))),
      indexedDB: () => event(indexedDB.open('site')),
      caches: () => caches.keys(),
      files: () => navigator.storage.getDirectory(),
      localStorage: () => localStorage.length,
    };
    Promise.allSettled(Object.values(tries).map(async (each) => each())).then((all) => {
      console.log('reached: ' + Object.keys(tries).filter((_, i) => all[i].status === 'fulfilled').join() + '.');
    });
  }`.replaceAll('\n', ' ');

test('student code cannot use the network or storage, and without the sandbox, opened work asks first', async ({
  page,
  complaints,
}) => {
  const files = sirv('dist/site');
  const leaks = [];
  let policy =
    "default-src 'self'; script-src 'self' 'unsafe-eval' 'unsafe-inline'; worker-src 'self' blob:";
  const server = createServer((request, response) => {
    response.setHeader('Content-Security-Policy', policy);
    response.setHeader('Cache-Control', 'no-store');
    if (request.url.startsWith('/leak')) leaks.push(request.url);
    files(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const site = `http://127.0.0.1:${server.address().port}/`;
  const [status, log] = [page.locator('#run-status'), page.locator('#log pre')];

  const edited = moveLines.toSpliced(LINE - 1, 0, escapes(site)).join('\n');
  const patch = writePatch({ [MOVE]: moveLines.join('\n') }, { [MOVE]: edited });
  await page.goto(`${site}workshop.html#free`);
  await expect(page.locator('#open')).toBeEnabled();
  await page.setInputFiles('#picker', {
    name: 'free.patch',
    mimeType: 'text/plain',
    buffer: Buffer.from(patch),
  });
  await expect(page.locator('#history button')).toBeVisible();
  await press(page, 'Run');
  await expect(log).toHaveText('reached: .', { timeout: 60_000 });
  expect(leaks).toEqual([]);

  // This policy blocks the iframe, so the same code can use the network and storage. That shows
  // that the assertions above would fail without the sandbox.
  policy = "default-src 'self'; script-src 'self' 'unsafe-eval'";
  await page.reload();
  const warnings = [];
  page.on('dialog', (dialog) =>
    warnings.push(dialog.message()) > 1 ? dialog.accept() : dialog.dismiss(),
  );
  await press(page, 'Run');
  await expect(status).toContainText('Nothing was run');
  expect([warnings, leaks]).toEqual([[expect.stringContaining('unprotected')], []]);
  await press(page, 'Run');
  await expect(log).toContainText(/fetch.*indexedDB/, { timeout: 60_000 });
  expect(leaks).toContain('/leak/fetch');

  // The Run button must work offline too, even when the sandbox's iframe cannot load.
  await expect(page.locator('#loading')).toBeHidden();
  await page.context().setOffline(true);
  for (const tick of [1, 2, 3]) {
    await runWith(page, `if (world.tick === ${tick}) world.score++;`);
    await expect(status).toContainText(`differ at tick ${tick}.`);
  }

  server.closeAllConnections();
  server.close();
  // The browser logs an error for each blocked request.
  complaints.length = 0;
});
