/** Runs each job in a process of its own, so that no heap, compiled code or crash carries over. */
import { fork } from 'node:child_process';
import { createRequire } from 'node:module';
import { arch, cpus, totalmem, type } from 'node:os';
import type { Reply, Request } from '../harness/job.ts';
import { timerResolution } from '../harness/measure.ts';
import type { Host } from '../harness/run-benchmark.ts';

export function describeMachine(): string {
  const processor = cpus()[0]?.model.trim() ?? arch();
  return `${processor}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()}`;
}

/** `flags` go to each worker's Node. */
export function nodeHost(flags: readonly string[] = []): Host {
  function ask<T>(request: Request, signal: AbortSignal): Promise<T> {
    const execArgv = ['--expose-gc', ...flags];
    const worker = fork(new URL('./worker.js', import.meta.url), {
      execArgv,
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    return new Promise((resolve, reject) => {
      let reply: Reply | undefined;
      const stop = (): boolean => worker.kill('SIGKILL');
      signal.addEventListener('abort', stop);
      worker.once('message', (message: Reply) => {
        reply = message;
        stop();
      });
      worker.on('error', stop);
      // Only once it is gone, so that it cannot compete with the next one.
      worker.once('close', (code, killer) => {
        signal.removeEventListener('abort', stop);
        if (reply && 'result' in reply) resolve(reply.result as T);
        else
          reject(
            signal.reason ??
              new Error(`the worker crashed: ${reply?.error ?? killer ?? `exit code ${code}`}`),
          );
      });
      worker.send(request);
    });
  }

  return {
    about: {
      engine: `Node ${process.versions.node} (V8 ${process.versions.v8.split('.', 2).join('.')})`,
      machine: describeMachine(),
      timerResolutionMs: Number(timerResolution().toPrecision(2)),
    },
    notes: new Set(),
    weighingMs: 100,
    skipReason({ measures }, { needs }) {
      if (measures === 'frames') return 'The renderer is measured only in a browser.';
      return needs && !isInstalled(needs) ? `${needs} is not installed, so it was left out.` : null;
    },
    makeScenarios: (setting, signal) => ask({ scenariosFor: setting }, signal),
    run: (job, signal) => ask({ job }, signal),
  };
}

function isInstalled(name: string): boolean {
  try {
    createRequire(import.meta.url).resolve(name);
    return true;
  } catch {
    return false;
  }
}
