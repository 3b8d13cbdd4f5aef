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
 * Headers sent with every response. The first two make the page cross-origin isolated, which
 * browsers require before they give the benchmark a precise timer.
 */
const ISOLATION = new Map([
  ['Cross-Origin-Opener-Policy', 'same-origin'],
  ['Cross-Origin-Embedder-Policy', 'require-corp'],
  ['Cache-Control', 'no-cache'],
  ['X-Content-Type-Options', 'nosniff'],
]);

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

/** Returns the command as the user ran it, ready for options to be added. npm needs `--` first. */
function commandLine(): string {
  return process.env.npm_lifecycle_event === 'start' ? 'npm start --' : 'twin-rocks';
}

export function serve(folder: string, port: number, host: string): Promise<Server> {
  if (!existsSync(folder))
    throw new InputError('The site has not been built. Run "npm run build".');
  // With `dev`, sirv reads the disk on each request, so a rebuild needs no restart.
  const files = sirv(folder, { dev: true, etag: true });
  // The types of `compression` ask for Express, but it also works with Node's own server.
  const compress = compression() as Middleware;

  const server = createServer((request, response) => {
    for (const [name, value] of ISOLATION) response.setHeader(name, value);
    // Always send the whole file, because sirv throws for a range that ends before its start.
    delete request.headers.range;
    // sirv does not handle a failed read, which happens when a rebuild deletes the file.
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
