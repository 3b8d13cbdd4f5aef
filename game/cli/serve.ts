/**
 * A web server for the website's static files. It keeps running after a bad request, and while the
 * files are being rebuilt.
 */
import { existsSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import compression from 'compression';
import sirv from 'sirv';
import { InputError } from '../../shared/formats/check.ts';

/**
 * Headers sent with every response. The first two separate the page from other websites
 * ("cross-origin isolation"). Browsers give a precise timer only to isolated pages, and the
 * benchmark needs that timer.
 */
const ISOLATION = new Map([
  ['Cross-Origin-Opener-Policy', 'same-origin'],
  ['Cross-Origin-Embedder-Policy', 'require-corp'],
  ['Cache-Control', 'no-cache'],
  ['X-Content-Type-Options', 'nosniff'],
]);

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

/**
 * Returns the command to show in an error message, ready for options to be added. If the user ran
 * `npm start`, the command ends with `--`, because npm needs that before options.
 */
function commandLine(): string {
  return process.env.npm_lifecycle_event === 'start' ? 'npm start --' : 'twin-rocks';
}

export function serve(folder: string, port: number, host: string): Promise<Server> {
  if (!existsSync(folder))
    throw new InputError('The site has not been built. Run "npm run build".');
  // The sirv library serves the files. Its `dev` option makes it read the disk on each request, so
  // the server needs no restart after the site is rebuilt.
  const files = sirv(folder, { dev: true, etag: true });
  // Cast the type, because the `compression` package declares that it needs Express. Its code also
  // works with Node's own HTTP server.
  const compress = compression() as Middleware;

  const server = createServer((request, response) => {
    for (const [name, value] of ISOLATION) response.setHeader(name, value);
    // Ignore the Range header, and always send the whole file. The sirv library throws an error for
    // an invalid range whose end is before its start.
    delete request.headers.range;
    // Close the connection if reading the file fails, because the sirv library does not handle that
    // error. Reading can fail when rebuilding the site deletes the file.
    response.on('pipe', (file) => {
      file.on('error', () => response.destroy());
      response.on('close', () => file.destroy());
    });
    try {
      compress(request, response, () => files(request, response));
    } catch {
      response.destroy();
    }
  });
  return new Promise((resolve, reject) => {
    server.on('error', (error: NodeJS.ErrnoException) => {
      const problem =
        error.code === 'EADDRINUSE'
          ? `Port ${port} is taken. Choose another, for example: ${commandLine()} --port ${port + 1}`
          : `Cannot listen on ${host}, port ${port}: ${error.message}`;
      reject(new InputError(problem));
    });
    server.listen(port, host, () => resolve(server));
  });
}
