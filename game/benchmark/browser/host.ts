/**
 * Runs the benchmark in a browser. Most measurements run in a new Web Worker. Drawing time and
 * memory use are measured on the page's main thread, because a worker cannot measure them.
 */
import { Caller, LOAD_FAILED } from '../../site/worker-rpc.ts';
import type { Job, Measurement, MemoryEntries } from '../harness/job.ts';
import { measureMemory, timerResolution } from '../harness/measure.ts';
import type { Environment } from '../harness/plan.ts';
import { type Host, LoadError } from '../harness/run-benchmark.ts';

declare global {
  interface Performance {
    measureUserAgentSpecificMemory?: () => Promise<{ bytes: number }>;
  }
}

const memoryCases = import.meta.glob<{ entries: MemoryEntries }>('../cases/builds/memory*.ts');

export function pageEnvironment(): Environment {
  return {
    notes: new Set(),
    // Chromium answers only at its next full garbage collection, which can be seconds later.
    memoryReadingMs: 10_000,
    skipReason({ measures }, { needs }, quick) {
      if (needs) return 'Other libraries are compared in Node only.';
      if (measures !== 'bytes') return null;
      if (quick)
        return 'A quick run in a browser does not measure memory, because each reading must wait for garbage collection.';
      return performance.measureUserAgentSpecificMemory
        ? null
        : 'Memory was not measured. That needs Chromium and a cross-origin isolated page, such as the one that "npm start" serves.';
    },
  };
}

export function pageHost(): Host {
  const environment = pageEnvironment();
  return {
    ...environment,
    about: {
      engine: describeBrowser(),
      machine: `${navigator.platform}, ${navigator.hardwareConcurrency} cores`,
      timerResolutionMs: Number(timerResolution().toPrecision(2)),
    },
    makeScenarios: (setup, signal) => inWorker('makeScenarios', setup, signal),
    keepAwake,
    // Browsers slow down a hidden tab. So a measurement waits until the tab is visible, and is
    // repeated if the tab is hidden meanwhile.
    ready: untilVisible,
    async run(job, signal) {
      let wasHidden = false;
      const onHidden = (): void => {
        wasHidden = true;
        environment.notes.add(
          'The tab was hidden. The run waited, and measured the interrupted entry again.',
        );
      };
      document.addEventListener('visibilitychange', onHidden);
      try {
        const measurement = await runJob(job, signal);
        return wasHidden ? null : measurement;
      } catch (error) {
        if (wasHidden) return null;
        throw error;
      } finally {
        document.removeEventListener('visibilitychange', onHidden);
      }
    },
  };
}

async function runJob(job: Job, signal: AbortSignal): Promise<Measurement> {
  if (job.measures === 'time') return inWorker('run', job, signal);
  if (job.measures === 'frames')
    return (await import('../cases/builds/render.ts').catch(failToLoad)).measureRenderer(
      job,
      signal,
    );
  const { entries } = await memoryCases[`../cases/${job.file}.ts`]().catch(failToLoad);
  return measureMemory(job, entries, async () => {
    signal.throwIfAborted();
    return (await performance.measureUserAgentSpecificMemory?.())?.bytes ?? 0;
  });
}

/** Starts a worker, calls one of the functions in worker.ts, and then terminates the worker. */
async function inWorker<T>(name: string, argument: unknown, signal: AbortSignal): Promise<T> {
  signal.throwIfAborted();
  const worker = new Caller(
    new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
  );
  const stop = (): void => worker.end('stopped');
  signal.addEventListener('abort', stop);
  try {
    return (await worker.call(name, argument)) as T;
  } catch (error) {
    signal.throwIfAborted();
    const { message } = error as Error;
    if (message.includes(LOAD_FAILED)) failToLoad();
    throw new Error(`the worker crashed: ${message}`);
  } finally {
    signal.removeEventListener('abort', stop);
    stop();
  }
}

function failToLoad(): never {
  throw new LoadError(`The benchmark stopped. ${LOAD_FAILED}`);
}

/**
 * Keeps the screen on until the run ends, if the browser allows a wake lock. Hiding the tab
 * releases the lock, so it is requested again when the tab is shown.
 */
function keepAwake(runEnded: AbortSignal): void {
  async function request(): Promise<void> {
    const lock = await navigator.wakeLock?.request('screen').catch(() => null);
    if (runEnded.aborted) lock?.release();
    else runEnded.addEventListener('abort', () => lock?.release());
  }
  document.addEventListener('visibilitychange', request, { signal: runEnded });
  request();
}

async function untilVisible(signal: AbortSignal): Promise<void> {
  while (document.hidden && !signal.aborted)
    await new Promise((resolve) => setTimeout(resolve, 200));
}

function describeBrowser(): string {
  const names = {
    'Firefox/': 'Firefox',
    'Edg/': 'Edge',
    'Chrome/': 'Chromium',
    'Version/': 'Safari',
  };
  const [token, name] =
    Object.entries(names).find(([token]) => navigator.userAgent.includes(token)) ?? [];
  return token
    ? `${name} ${Number.parseInt(navigator.userAgent.split(token)[1], 10)}`
    : 'a browser';
}
