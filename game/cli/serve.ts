/** Serves the built site, and nothing else. */
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import sirv from 'sirv';
import { InputError } from '../../shared/formats/check.ts';

/** With these a page is cross-origin isolated, and the browser gives it precise timers. */
const ISOLATION = new Map([
  ['Cross-Origin-Opener-Policy', 'same-origin'],
  ['Cross-Origin-Embedder-Policy', 'require-corp'],
  ['Cache-Control', 'no-cache'],
  ['X-Content-Type-Options', 'nosniff'],
]);

export function serve(folder: string, port: number, host: string): Promise<Server> {
  if (!existsSync(folder))
    throw new InputError('The site has not been built. Run "npm run build".');
  // sirv lists the folder once and answers from that list, so no path can lead out of it.
  const files = sirv(folder, { etag: true });
  const server = createServer((request, response) => {
    for (const [name, value] of ISOLATION) response.setHeader(name, value);
    files(request, response);
  });
  return new Promise((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      const problem =
        error.code === 'EADDRINUSE'
          ? `Port ${port} is taken. Choose another with --port.`
          : `Cannot listen on ${host}, port ${port}: ${error.message}`;
      reject(new InputError(problem));
    });
    server.listen(port, host, () => resolve(server));
  });
}
