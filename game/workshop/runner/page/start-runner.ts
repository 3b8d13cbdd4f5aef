/**
 * Starts a runner where the browser keeps it from the network and from the site's storage: in a
 * worker of a frame that has no origin, and a policy that allows no request.
 */
import { Caller, type Remote } from '../../../site/worker-rpc.ts';
import address from '../worker/runner.ts?worker&url';

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";
/** The frame runs only this. A worker cannot navigate or open a window, as a frame's script could. */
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
  'This work was opened from a file, and the workshop cannot protect you from it on this host. Its code could use the network, and what this site keeps in your browser.\n\nRun opened work unprotected, until you leave this page?';
const DECLINED =
  'Nothing was run: this host does not let the workshop protect you from opened work.';

/** The user would not have opened work run unprotected. */
export class Declined extends Error {}

let hasAgreed = false;
/** Fetched once, so that every later runner starts with the network off. */
let script = fetchScript();
/**
 * An ordinary worker fetches its script each time. For when it cannot, one for Run and one for Check
 * are started early and used again, until an endless loop uses them up.
 */
const spares: Promise<Caller | null>[] = [];

/** Never rejects. */
export const runnerReady = script.then((text) => {
  if (text === null) spares.push(...[0, 1].map(() => ordinary().catch(() => null)));
  return Promise.all(spares);
});

/** Null if it cannot be had, or would be of no use. */
async function fetchScript(): Promise<string | null> {
  // Vite's development server gives a module that fetches others.
  if (import.meta.env.DEV) return null;
  try {
    const response = await fetch(address);
    // To try what a policy forbids would fill the console, and the host's reports, for nothing.
    const policy = response.headers.get('Content-Security-Policy') ?? '';
    const forbidsBlobs = /(default|script)-src/.test(policy) && !policy.includes('blob:');
    return response.ok && !forbidsBlobs ? await response.text() : null;
  } catch {
    return null;
  }
}

/**
 * It lasts until the signal is aborted. Where the host's policy rules out the frame, it is an
 * ordinary worker, and opened work asks first.
 */
export async function startRunner(isOpened: boolean, signal: AbortSignal): Promise<Caller> {
  const whenDone = (action: () => void): void =>
    signal.aborted ? action() : signal.addEventListener('abort', action);
  const ending = (runner: Caller): Caller => {
    whenDone(() => runner.end('It was stopped.'));
    return runner;
  };

  if (!(await script)) script = fetchScript();
  const text = await script;
  const framed =
    text && allowsInlineScripts() && (await arrive(await inFrame(text)).catch(() => null));
  if (framed) return ending(framed);

  const runner = await ordinary().then(ending, async (error) => {
    let spare: Caller | null | undefined = null;
    while (spare === null) spare = await spares.shift();
    if (!spare) throw error;
    const lent = spare;
    whenDone(() =>
      spares.push(
        lent.call('arrive').then(
          () => lent,
          () => null,
        ),
      ),
    );
    return lent;
  });
  signal.throwIfAborted();
  if (isOpened) hasAgreed ||= confirm(WARNING);
  if (isOpened && !hasAgreed) throw new Declined(DECLINED);
  return runner;
}

function ordinary(): Promise<Caller> {
  return arrive(new Worker(address, { type: 'module' }));
}

async function arrive(worker: Remote): Promise<Caller> {
  const runner = new Caller(worker);
  if (await runner.call('arrive')) return runner;
  runner.end(FORBIDDEN);
  throw new Error(FORBIDDEN);
}

/** The frame inherits the page's policy, and if its script were blocked it could never tell us. */
function allowsInlineScripts(): boolean {
  const probe = document.createElement('script');
  probe.text = 'document.currentScript.id = "ran"';
  document.head.append(probe);
  probe.remove();
  return probe.id === 'ran';
}

async function inFrame(text: string): Promise<Remote> {
  const frame = document.createElement('iframe');
  frame.setAttribute('sandbox', 'allow-scripts');
  frame.hidden = true;
  frame.srcdoc = FRAME;
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  const errors = new MessageChannel();
  const remote: Remote = {
    postMessage: (_, [calls]) => frame.contentWindow?.postMessage(text, '*', [calls, errors.port2]),
    // Its workers end with it.
    terminate() {
      frame.remove();
      errors.port1.close();
    },
    onerror: null,
  };
  errors.port1.onmessage = () =>
    remote.onerror?.(new ErrorEvent('error', { message: 'The runner has failed.' }));
  return remote;
}
