/** The benchmark's Web Worker. host.ts starts it, calls one function in it, and terminates it. */
import { answerCalls, LOAD_FAILED } from '../../site/worker-rpc.ts';
import type { GameSetup, Job, TimedEntries } from '../harness/job.ts';
import { measureTime } from '../harness/measure.ts';

const cases = import.meta.glob<{ entries: TimedEntries }>([
  '../cases/{builds,baselines}/*.ts',
  '!**/render.ts',
]);

function failToLoad(): never {
  throw new Error(LOAD_FAILED);
}

answerCalls({
  makeScenarios: async (setup: GameSetup) =>
    (await import('../harness/scenario.ts').catch(failToLoad)).scenariosAsJson(setup),
  run: async (job: Job) =>
    measureTime(job, (await cases[`../cases/${job.file}.ts`]().catch(failToLoad)).entries),
});
