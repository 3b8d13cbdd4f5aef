/**
 * Starts a runner, which is the Web Worker that runs the student's code. The worker is created
 * inside a sandboxed (restricted) iframe. There, the browser does not let the code use the network
 * or the site's stored data.
 */
import { Caller, type Remote } from '../../../site/worker-rpc.ts';
import { loadError, UnavailableError } from '../../unavailable-error.ts';
import workerUrl from '../worker/runner.ts?worker&url';

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";
/**
 * The HTML of an iframe whose only job is to start a Web Worker for the student's code. That code
 * must not run in the iframe itself, because it could then reach the network by navigating to a
 * URL.
 */
const FRAME = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
onmessage = ({ source, data, ports: [calls, errors] }) => {
  if (source !== parent) return;
  try {
    const worker = new Worker(URL.createObjectURL(new Blob([data], { type: 'text/javascript' })));
    worker.onerror = () => errors.postMessage(null);
    worker.postMessage(null, [calls]);
  } catch {
    errors.postMessage(null);
  }
};
</script>`;

const FORBIDDEN =
  "This site's content security policy forbids running your code. You can still edit it and save it. To allow Run and Check, its host must add 'unsafe-eval' to script-src.";
const WARNING =
  "This work came from a file, and this site's settings stop the workshop from isolating it. The code could use the network and read the data that this site stores in your browser.\n\nRun opened work unprotected until you leave this page?";
const NOT_AGREED = 'Nothing was run, because you chose not to run opened work unprotected.';

let hasAgreed = false;
/** The worker's source code. It is downloaded once, so later workers can start offline. */
let script = fetchScript();
/**
 * Spare Web Workers, so that the student's code can run offline. Normally, an iframe starts each
 * worker from a script that is already in memory. If the web server's security rules block the
 * iframe, every new worker must download its script. In that case, two spares are started early,
 * one for the Run button and one for the Check button. Each is reused until it must be stopped, for
 * example because of an endless loop.
 */
const spares: Promise<Caller | null>[] = [];

/** Resolves when the student's code can be run without the network. It never rejects. */
export const runnerReady = script.then((text) => {
  if (text === null) spares.push(...[0, 1].map(() => startOrdinary().catch(() => null)));
  return Promise.all(spares);
});

/** Returns the worker's source code, or null if the download fails or the iframe cannot be used. */
async function fetchScript(): Promise<string | null> {
  // Do not use the iframe with Vite's development server. That server does not bundle the worker
  // into one file, and the iframe is not allowed to download the worker's imports.
  if (import.meta.env.DEV) return null;
  try {
    const response = await fetch(workerUrl);
    // The iframe starts its worker from a blob: URL. Do not try that if the web server's security
    // rules (its content security policy) forbid such URLs. Each attempt would log an error, and
    // the browser might report the attempt to the server.
    const policy = response.headers.get('Content-Security-Policy') ?? '';
    const forbidsBlobs = /(default|script)-src/.test(policy) && !policy.includes('blob:');
    return response.ok && !forbidsBlobs ? await response.text() : null;
  } catch {
    return null;
  }
}

/**
 * Starts a worker to run the student's code. Aborting `signal` stops the worker. Normally, the
 * worker is inside an iframe that blocks access to the network and to stored data. If the web
 * server's security rules forbid that iframe, an unprotected worker is used. The user must then
 * agree before any code that was loaded with the Open button runs.
 */
export async function startRunner(isFromFile: boolean, signal: AbortSignal): Promise<Caller> {
  const whenDone = (action: () => void): void =>
    signal.aborted ? action() : signal.addEventListener('abort', action);
  const stopWhenDone = (runner: Caller): Caller => {
    whenDone(() => runner.end('The run was cancelled.'));
    return runner;
  };

  if (!(await script)) script = fetchScript();
  const text = await script;
  const framed =
    text && allowsInlineScripts() && (await verified(await startInFrame(text)).catch(() => null));
  if (framed) return stopWhenDone(framed);

  const runner = await startOrdinary().then(stopWhenDone, async (error) => {
    let spare: Caller | null | undefined = null;
    while (spare === null) spare = await spares.shift();
    if (!spare) throw error;
    const borrowed = spare;
    whenDone(() => spares.push(verified(borrowed).catch(() => null)));
    return borrowed;
  });
  signal.throwIfAborted();
  if (isFromFile) hasAgreed ||= confirm(WARNING);
  if (isFromFile && !hasAgreed) throw new UnavailableError(NOT_AGREED);
  return runner;
}

function startOrdinary(): Promise<Caller> {
  return verified(new Caller(new Worker(workerUrl, { type: 'module' })));
}

/**
 * Asks the worker whether it can run code. Returns the worker if it can, and throws an
 * UnavailableError if it cannot.
 */
async function verified(runner: Caller): Promise<Caller> {
  const failed = (): Promise<never> => Promise.reject(loadError('The script that runs your code'));
  if (await runner.call('canEvaluate').catch(failed)) return runner;
  runner.end(FORBIDDEN);
  throw new UnavailableError(FORBIDDEN);
}

/**
 * Tests whether the page may run inline scripts (code written directly inside a <script> tag). The
 * iframe that starts the worker needs such a script. If inline scripts are forbidden, that iframe
 * fails without reporting an error.
 */
function allowsInlineScripts(): boolean {
  const probe = document.createElement('script');
  probe.text = 'document.currentScript.id = "ran"';
  document.head.append(probe);
  probe.remove();
  return probe.id === 'ran';
}

async function startInFrame(text: string): Promise<Caller> {
  const frame = document.createElement('iframe');
  frame.setAttribute('sandbox', 'allow-scripts');
  frame.hidden = true;
  frame.srcdoc = FRAME;
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  // Run the code as a plain script, because a sandboxed iframe cannot start a worker that is an ES
  // module. In a plain script, top-level variables become globals. Wrap the script in a function,
  // so that the student's code cannot see those variables.
  const wrapped = `(() => { 'use strict'; ${text}\n})();`;
  const errors = new MessageChannel();
  const remote: Remote = {
    postMessage: (_, [calls]) =>
      frame.contentWindow?.postMessage(wrapped, '*', [calls, errors.port2]),
    // Removing the iframe also stops the worker inside it.
    terminate() {
      frame.remove();
      errors.port1.close();
    },
    onerror: null,
  };
  errors.port1.onmessage = () =>
    remote.onerror?.(
      new ErrorEvent('error', { message: 'The worker that runs your code crashed.' }),
    );
  return new Caller(remote);
}
