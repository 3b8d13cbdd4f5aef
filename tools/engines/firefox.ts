/**
 * Runs a script in headless Firefox. Playwright cannot control a normal Firefox installation. So a
 * local server adds the script to a page of the site, and the script sends its result back.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import sirv from 'sirv';
import { findEngine } from './find-engine.ts';

const TIME_LIMIT_MS = 3_600_000;

/** Returns the text of user.js, the file of settings in a Firefox profile. */
function preferences(port: number): string {
  return Object.entries({
    // Firefox's own downloads could disturb a measurement. So our server is the proxy for all
    // requests, and refuses them.
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': port,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': port,
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
    'network.connectivity-service.enabled': false,
    // Stop Firefox from opening a privacy notice in a second tab when it first starts.
    'datareporting.policy.dataSubmissionEnabled': false,
    'dom.max_script_run_time': 0,
  })
    .map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`)
    .join('\n');
}

/**
 * Opens a page of the built site in Firefox, and returns the value of `expression`, which may be a
 * promise. It throws if the expression fails, or if the page has an uncaught error.
 */
export async function inFirefox<T>(page: string, expression: string, query = ''): Promise<T> {
  const program = findEngine('FIREFOX_PATH', ['firefox', 'firefox-esr'], 'firefox-esr');
  const script = `{
    const post = (reply) => fetch('/reply', { method: 'POST', body: JSON.stringify(reply) });
    addEventListener('error', ({ message }) => post({ error: message }));
    addEventListener('unhandledrejection', ({ reason }) => post({ error: String(reason) }));
    addEventListener('load', async () => post({ value: await ${expression} }));
  }`;
  const html = `${readFileSync(`dist/site/${page}`)}<script src="/script.js"></script>`;
  const files = sirv('dist/site');
  const server = createServer(async (request, response) => {
    // Browsers give precise timers only to a cross-origin isolated page, which needs these headers.
    response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
    response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
    if (request.url === '/reply') server.emit('reply', await json(request));
    else if (request.url === '/script.js') response.end(script);
    else if (request.url === `/${query}`) response.setHeader('Content-Type', 'text/html').end(html);
    else files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;

  const profile = mkdtempSync(join(tmpdir(), 'twin-rocks-'));
  writeFileSync(join(profile, 'user.js'), preferences(port));
  const url = `http://127.0.0.1:${port}/${query}`;
  const args = ['--headless', '--no-remote', '--profile', profile, url];
  const firefox = spawn(program, args, { stdio: 'ignore', timeout: TIME_LIMIT_MS });
  const exited = once(firefox, 'exit').then(() => [{ error: 'it exited without a result' }]);
  try {
    const [reply] = await Promise.race([once(server, 'reply'), exited]);
    if ('error' in reply) throw new Error(`Firefox failed on ${page}: ${reply.error}`);
    return reply.value;
  } finally {
    firefox.kill();
    server.close().closeAllConnections();
    await exited.finally(() => rmSync(profile, { recursive: true, maxRetries: 10 }));
  }
}
