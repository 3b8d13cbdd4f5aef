/**
 * `npm run bench:record`: makes the runs that the pages and docs show. Name engines, or parts such
 * as chromium-details, to renew only those.
 */
import { existsSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { casesNamed, WORKLOADS } from '../game/benchmark/catalogue.ts';
import type { Reply } from '../game/benchmark/harness/job.ts';
import type { Plan } from '../game/benchmark/harness/plan.ts';
import { type Host, runBenchmark } from '../game/benchmark/harness/run-benchmark.ts';
import { merged, type Run } from '../game/benchmark/results/run-file.ts';
import { CLIFF } from './docs/cliff.ts';
import { findFirefox, withFirefox } from './engines/firefox.ts';
import { bundled, findJsc, inShell } from './engines/javascriptcore.ts';
import { visit } from './open-site.ts';
import { recorded } from './site/recorded-figures.ts';

// Workers run the compiled package, as they do for anyone who installs it.
const hostPath = pathToFileURL('dist/lib/game/benchmark/node/host.js').href;
const { nodeHost, describeMachine }: typeof import('../game/benchmark/node/host.ts') = await import(
  hostPath
);

/** It only spares each weighing its wait for the next collection. */
const EAGER_WEIGHING = '--enable-blink-features=ForceEagerMeasureMemory';

/** A browser that has just started is busy for a few seconds, which would slow the first entries. */
const onPage = (plan: Plan): string =>
  `new Promise((settled) => setTimeout(settled, 4000)).then(() => runBenchmark(${JSON.stringify(plan)}))`;

/** Node makes the scenarios, which are the same in every engine. */
async function jscHost(): Promise<Host> {
  const jsc = findJsc();
  const entry = 'tools/engines/workloads.ts';
  const run = await bundled(entry, 'run');
  const resolution = Number(inShell(jsc, await bundled(entry, 'timerResolution()')));
  const about = {
    engine: 'JavaScriptCore',
    machine: '',
    timerResolutionMs: Number(resolution.toPrecision(2)),
  };
  return {
    ...nodeHost(),
    about,
    async run(job) {
      const reply: Reply = JSON.parse(inShell(jsc, `${run}(${JSON.stringify(job)})`));
      if ('error' in reply) throw new Error(reply.error);
      return reply.result as Awaited<ReturnType<Host['run']>>;
    },
  };
}

const ENGINES: Readonly<Record<string, (plan: Plan, flags?: string[]) => Promise<Run>>> = {
  chromium: (plan) =>
    visit('bench.html', (page) => page.evaluate<Run>(onPage(plan)), EAGER_WEIGHING),
  firefox: (plan) =>
    withFirefox(findFirefox(), async (page, address) => {
      await page.goto(`${address}bench.html`);
      return (await page.evaluate(onPage(plan))) as Run;
    }),
  jsc: async (plan) => runBenchmark(plan, await jscHost()),
  node: (plan) => runBenchmark(plan, nodeHost()),
  cliff: (plan, flags) => runBenchmark(plan, nodeHost(flags)),
};

/** Large games take long to play in, so they and the other engines get fewer rounds or sizes. */
const TICKS_ELSEWHERE: Plan[] = [
  { cases: WORKLOADS, sizes: [10_000], rounds: 3 },
  { cases: casesNamed('swarm'), sizes: [3000, 30_000], rounds: 3 },
];
const LOOPS = casesNamed('kinds', 'queries', 'causes');
const LOOPS_ELSEWHERE: Plan[] = [{ cases: LOOPS, sizes: [100_000], rounds: 3 }];

/** None takes much over five minutes on a small server. */
const PARTS: Readonly<Record<string, readonly (Plan & { flags?: string[] })[]>> = {
  'chromium-loops': [{ cases: LOOPS, rounds: 3 }],
  'chromium-small': [{ cases: WORKLOADS, sizes: [1000, 3000, 10_000], rounds: 3 }],
  'chromium-large': [{ cases: WORKLOADS, sizes: [30_000], rounds: 3 }],
  'chromium-largest': [{ cases: casesNamed('swarm', 'still'), sizes: [100_000], rounds: 3 }],
  'chromium-details': [
    { cases: casesNamed('classic', 'steps', 'move'), rounds: 3 },
    { cases: casesNamed('age'), sizes: [30_000], rounds: 3 },
    { cases: casesNamed('memory'), rounds: 2 },
  ],
  'chromium-drawing': [{ cases: casesNamed('frame', 'render'), rounds: 3 }],
  'node-loops': LOOPS_ELSEWHERE,
  'node-ticks': TICKS_ELSEWHERE,
  'node-peers': [{ cases: casesNamed('move'), sizes: [10_000], rounds: 3 }],
  'firefox-loops': LOOPS_ELSEWHERE,
  'firefox-ticks': TICKS_ELSEWHERE,
  'jsc-loops': LOOPS_ELSEWHERE,
  'jsc-ticks': TICKS_ELSEWHERE,
  cliff: CLIFF.settings.map(({ name, flags }) => ({
    cases: [{ ...CLIFF.subject, name }],
    rounds: 3,
    flags,
  })),
};

const MINUTES_PER_PART = 2.5;

function store(engine: string, run: Run): void {
  const path = `game/benchmark/recorded/${engine}.json`;
  const later = { ...run, machine: describeMachine() };
  const earlier = existsSync(path) ? recorded(engine) : undefined;
  // Rows from another machine, or another version of the engine or the run, are not carried over.
  const isAlike = (['engine', 'machine', 'version'] as const).every(
    (key) => earlier?.[key] === later[key],
  );
  const { rows, ...about } = merged(isAlike ? earlier : undefined, later);
  const lines = rows.map((row) => JSON.stringify(row)).join(',\n');
  writeFileSync(path, `${JSON.stringify(about).slice(0, -1)},"rows":[\n${lines}\n]}\n`);
}

const engineOf = (part: string): string => part.split('-')[0];
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in PARTS || name in ENGINES));
if (unknown) throw new Error(`Choose from ${Object.keys(PARTS).join(', ')} (found ${unknown}).`);

const parts = Object.entries(PARTS).filter(
  ([part]) => asked.length === 0 || asked.includes(part) || asked.includes(engineOf(part)),
);
console.log(
  `Recording ${parts.map(([part]) => part).join(', ')}: about ${Math.ceil(parts.length * MINUTES_PER_PART)} minutes. For less, press Ctrl+C and name some of them.`,
);
for (const [part, plans] of parts) {
  const started = performance.now();
  console.log(`Recording ${part}…`);
  for (const plan of plans) store(engineOf(part), await ENGINES[engineOf(part)](plan, plan.flags));
  console.log(`That took ${Math.round((performance.now() - started) / 1000)} s.`);
}
console.log('Now run "npm run docs".');
