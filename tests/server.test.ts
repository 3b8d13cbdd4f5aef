/**
 * Tests the web server while the files that it serves are changed or deleted. Any uncaught error in
 * the server fails the tests.
 */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serve } from '../game/cli/serve.ts';
import { scratchFolder } from './support/commands.ts';

const SCRIPT = readFileSync('game/cli/main.ts', 'utf8');

async function site() {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'old.js'), SCRIPT);
  const server = await serve(folder, 0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  const address = `http://127.0.0.1:${server.address().port}`;
  return { folder, address, ask: (path, headers) => fetch(address + path, { headers }) };
}

test('after a rebuild, new files are found and old ones are not', async () => {
  const { folder, ask } = await site();
  rmSync(folder, { recursive: true });
  expect((await ask('/old.js')).status).toBe(404);
  mkdirSync(folder);
  writeFileSync(join(folder, 'new.js'), SCRIPT);
  expect([(await ask('/new.js')).status, (await ask('/old.js')).status]).toEqual([200, 404]);
});

test('if a file is deleted just before it is read, only that request fails', async () => {
  const { folder, ask } = await site();
  const { writeHead } = ServerResponse.prototype;
  const spy = vi.spyOn(ServerResponse.prototype, 'writeHead');
  onTestFinished(() => spy.mockRestore());
  spy.mockImplementationOnce(function (...args) {
    rmSync(join(folder, 'old.js'));
    return writeHead.apply(this, args);
  });
  await expect(ask('/old.js')).rejects.toThrow();
  expect((await ask('/old.js')).status).toBe(404);
});

test('malformed ranges and paths get a normal response', async () => {
  const { address, ask } = await site();
  for (const range of ['bytes=9-2', 'bytes=-5', 'bytes=1e99-', 'rubbish'])
    expect(await (await ask('/old.js', { range })).text()).toBe(SCRIPT);
  for (const path of ['//', '*', '/old.js/x', `/${'a'.repeat(9000)}`]) {
    const response = await new Promise((resolve) => get(address, { path }, resolve));
    expect(response.resume().statusCode).toBe(404);
  }
});

test.each([
  ['gzip', 'gzip'],
  ['gzip, br', 'br'],
  ['gzip;q=0', null],
])('a browser that accepts %s gets %s', async (accepted, encoding) => {
  const response = await (await site()).ask('/old.js', { 'accept-encoding': accepted });
  expect([response.headers.get('content-encoding'), await response.text()]).toEqual([
    encoding,
    SCRIPT,
  ]);
});
