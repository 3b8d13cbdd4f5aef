/**
 * Starts a runner inside a sandboxed iframe, where code cannot use the network or the site's stored
 * data.
 */
import { Caller, type Remote } from '../../../site/worker-rpc.ts';
import { loadError, UnavailableError } from '../../unavailable-error.ts';
import workerUrl from '../worker/runner.ts?worker&url';

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";
/**
 * The iframe only starts the runner. Code that ran in the iframe itself could reach the network by
 * navigating to a URL.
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
/** The runner's script. It is downloaded once, so later runners can start offline. */
let script = fetchScript();
/**
 * If the site's content security policy blocks the iframe, every new runner must download its
 * script. To work offline, two spares are then started early, for Run and for Check. Each is reused
 * until it must be stopped, for example in an endless loop.
 */
const spares: Promise<Caller | null>[] = [];

/** Resolves when the student's code can be run without the network. It never rejects. */
export const runnerReady = script.then((text) => {
  if (text === null) spares.push(...[0, 1].map(() => startOrdinary().catch(() => null)));
  return Promise.all(spares);
});

/** Returns null if the download fails or the iframe cannot be used. */
async function fetchScript(): Promise<string | null> {
  // Vite's development server does not bundle the runner, and the iframe cannot download imports.
  if (import.meta.env.DEV) return null;
  try {
    const response = await fetch(workerUrl);
    // The iframe starts its runner from a blob: URL. Do not try if the policy forbids that, because
    // each attempt would log an error, and might be reported to the server.
    const policy = response.headers.get('Content-Security-Policy') ?? '';
    const forbidsBlobs = /(default|script)-src/.test(policy) && !policy.includes('blob:');
    return response.ok && !forbidsBlobs ? await response.text() : null;
  } catch {
    return null;
  }
}

/**
 * Starts a runner, which stops when `signal` is aborted. If the iframe is forbidden, the runner is
 * unprotected, and the user must agree before it runs code from an opened file.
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

/** Returns the runner if it can run code, and otherwise throws an UnavailableError. */
async function verified(runner: Caller): Promise<Caller> {
  const failed = (): Promise<never> => Promise.reject(loadError('The script that runs your code'));
  if (await runner.call('canEvaluate').catch(failed)) return runner;
  runner.end(FORBIDDEN);
  throw new UnavailableError(FORBIDDEN);
}

/** The iframe needs an inline script, and fails without an error if those are forbidden. */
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
  // A sandboxed iframe cannot start a module worker, and a plain script's top-level variables are
  // globals. The function hides them from the student's code.
  const wrapped = `(() => { 'use strict'; ${text}\n})();`;
  const errors = new MessageChannel();
  const remote: Remote = {
    postMessage: (_, [calls]) =>
      frame.contentWindow?.postMessage(wrapped, '*', [calls, errors.port2]),
    // Removing the iframe also stops its runner.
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
