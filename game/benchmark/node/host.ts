/**
 * Runs the benchmark in Node. Each measurement gets a new child process, so that its memory,
 * compiled code or crash cannot affect the next one.
 */
import { fork } from 'node:child_process';
import { createRequire } from 'node:module';
import { arch, cpus, totalmem, type } from 'node:os';
import { timerResolution } from '../harness/measure.ts';
import type { Host } from '../harness/run-benchmark.ts';
import type { Request } from './worker.ts';

export function describeMachine(): string {
  const processor = cpus()[0]?.model.trim() ?? arch();
  return `${processor}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()}`;
}

/** Starts a child process, sends it one request, and returns its result. */
async function inChild<T>(request: Request, signal: AbortSignal): Promise<T> {
  signal.throwIfAborted();
  const child = fork(new URL('./worker.js', import.meta.url), {
    execArgv: ['--expose-gc'],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  return new Promise((resolve, reject) => {
    let reply: { result?: T; error?: string } = {};
    const stop = (): boolean => child.kill('SIGKILL');
    signal.addEventListener('abort', stop);
    child.once('message', (message: typeof reply) => {
      reply = message;
      stop();
    });
    child.on('error', stop);
    // Wait until the child has exited, so that it takes no CPU time from the next one.
    child.once('close', (code, killedBy) => {
      signal.removeEventListener('abort', stop);
      const cause = reply.error ?? killedBy ?? `exit code ${code}`;
      if (reply.result) resolve(reply.result);
      // Ctrl+C can kill the child before this process receives the signal. That is not a crash, so
      // start a new child. The caller cancels it when the signal arrives.
      else if (killedBy === 'SIGINT') resolve(inChild(request, signal));
      else reject(signal.reason ?? new Error(`the worker crashed: ${cause}`));
    });
    child.send(request);
  });
}

export function nodeHost(): Host {
  return {
    about: {
      engine: `Node ${process.versions.node} (V8 ${process.versions.v8.split('.', 2).join('.')})`,
      machine: describeMachine(),
      timerResolutionMs: Number(timerResolution().toPrecision(2)),
    },
    notes: new Set(),
    memoryReadingMs: 100,
    skipReason({ measures }, { needs }) {
      if (measures === 'frames') return 'The renderer is measured only in a browser.';
      return needs && !isInstalled(needs) ? `${needs} is not installed, so it was left out.` : null;
    },
    makeScenarios: (setup, signal) => inChild({ setup }, signal),
    run: (job, signal) => inChild({ job }, signal),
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
