/** Runs each job in a Web Worker of its own. Drawing and weighing can be done only by the page. */
import { askWorker } from '../../site/ask-worker.ts';
import type { Job, Measurement, Request, Weighed } from '../harness/job.ts';
import { measure, timerResolution } from '../harness/measure.ts';
import type { Environment } from '../harness/plan.ts';
import type { Host } from '../harness/run-benchmark.ts';

declare global {
  interface Performance {
    measureUserAgentSpecificMemory?: () => Promise<{ bytes: number }>;
  }
}

const weighedCases = import.meta.glob<{ entries: Weighed }>('../cases/builds/memory*.ts');

export function pageEnvironment(): Environment {
  return {
    notes: new Set(),
    // Chromium answers at its next full collection, which it is in no hurry to begin.
    weighingMs: 10_000,
    skipReason({ measures }, { needs }, quick) {
      if (needs) return 'Other libraries are compared in Node only.';
      if (measures !== 'bytes') return null;
      if (quick)
        return 'A quick run in a browser leaves out memory, since each weighing waits for a collection.';
      return performance.measureUserAgentSpecificMemory
        ? null
        : 'Memory was left out: only a cross-origin isolated page in Chromium can measure it.';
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
    makeScenarios: (setting, signal) => inWorker({ scenariosFor: setting }, signal),
    // A hidden tab is throttled, so no job starts in one, and a job that saw one is run again.
    ready: (signal) => untilVisible(signal),
    async run(job, signal) {
      let wasHidden = false;
      const notice = (): void => {
        wasHidden = true;
        environment.notes.add(
          'The tab was hidden. The run waited, and measured the interrupted entry again.',
        );
      };
      document.addEventListener('visibilitychange', notice);
      try {
        const measurement = await runJob(job, signal);
        return wasHidden ? null : measurement;
      } catch (error) {
        if (wasHidden) return null;
        throw error;
      } finally {
        document.removeEventListener('visibilitychange', notice);
      }
    },
  };
}

async function runJob(job: Job, signal: AbortSignal): Promise<Measurement> {
  if (job.measures === 'frames')
    return (await import('../cases/builds/render.ts')).measureRenderer(job, signal);
  if (job.measures !== 'bytes') return inWorker({ job }, signal);
  const { entries } = await weighedCases[`../cases/${job.file}.ts`]();
  return measure(job, entries, async () => {
    signal.throwIfAborted();
    return (await performance.measureUserAgentSpecificMemory?.())?.bytes ?? 0;
  });
}

function inWorker<T>(request: Request, signal: AbortSignal): Promise<T> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return askWorker<T>(worker, request, signal).finally(() => worker.terminate());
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
  const [mark, name] =
    Object.entries(names).find(([mark]) => navigator.userAgent.includes(mark)) ?? [];
  return mark ? `${name} ${Number.parseInt(navigator.userAgent.split(mark)[1], 10)}` : 'a browser';
}
