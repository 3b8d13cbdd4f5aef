/**
 * `npm run bench:record` runs the benchmark, and saves the results that the site and the docs show.
 * To record only part of it, add the name of an engine (`firefox`) or a key of `PARTS`.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { type Case, casesNamed } from '../game/benchmark/catalogue.ts';
import type { Plan } from '../game/benchmark/harness/plan.ts';
import { type Host, runBenchmark } from '../game/benchmark/harness/run-benchmark.ts';
import { merged, type Run, readRun } from '../game/benchmark/results/run-file.ts';
import { inFirefox } from './engines/firefox.ts';
import { bundled, findJsc, inShell } from './engines/javascriptcore.ts';
import { visit } from './open-site.ts';

// Node runs the compiled package, so that we measure the same code that users install.
const hostPath = pathToFileURL('dist/lib/game/benchmark/node/host.js').href;
const { nodeHost, describeMachine }: typeof import('../game/benchmark/node/host.ts') = await import(
  hostPath
);

/** This flag makes Chromium collect garbage as soon as a page asks how much memory it uses. */
const EAGER_MEMORY = '--enable-blink-features=ForceEagerMeasureMemory';

/** The script waits 4 seconds first, because a browser is busy just after it starts. */
const onPage = (plan: Plan): string =>
  `new Promise((resolve) => setTimeout(resolve, 4000)).then(() => runBenchmark(${JSON.stringify(plan)}))`;

/** Node still creates the starting States, because they are the same in every engine. */
async function jscHost(): Promise<Host> {
  const jsc = findJsc();
  const entry = 'tools/engines/workloads.ts';
  const run = await bundled(entry, 'run');
  const resolution = inShell<number>(jsc, await bundled(entry, 'timerResolution()'));
  const timerResolutionMs = Number(resolution.toPrecision(2));
  return {
    ...nodeHost(),
    about: { engine: 'JavaScriptCore', machine: '', timerResolutionMs },
    run: async (job) => inShell(jsc, `${run}(${JSON.stringify(job)})`),
  };
}

const ENGINES: Readonly<Record<string, (plan: Plan) => Promise<Run>>> = {
  chromium: (plan) => visit('bench.html', (page) => page.evaluate<Run>(onPage(plan)), EAGER_MEMORY),
  firefox: (plan) => inFirefox('bench.html', onPage(plan)),
  jsc: async (plan) => runBenchmark(plan, await jscHost()),
  node: (plan) => runBenchmark(plan, nodeHost()),
};

const OTHER_WORKLOADS = casesNamed('still', 'rollback', 'still-rollback');
const withSizes = (name: string, sizes: number[]): Case[] =>
  casesNamed(name).map((subject) => ({ ...subject, sizes }));

const IN_OTHER_ENGINES: Plan[] = [
  { cases: casesNamed('classic', 'swarm', 'rollback'), sizes: [10_000], rounds: 8 },
  { cases: withSizes('kinds', [1, 4, 5, 64]), rounds: 6 },
];
const QUERIES = withSizes('queries', [1, 64]);

/**
 * The parts that can be recorded separately. Each name starts with its engine. A change to the
 * builds affects every part but those for `queries` and `causes`.
 */
const PARTS: Readonly<Record<string, readonly Plan[]>> = {
  'chromium-small': [{ cases: casesNamed('classic', 'swarm'), sizes: [1000, 10_000], rounds: 12 }],
  'chromium-largest': [{ cases: casesNamed('swarm'), sizes: [100_000], rounds: 10 }],
  'chromium-large': [
    { cases: casesNamed('swarm'), sizes: [3000, 30_000], rounds: 6 },
    { cases: casesNamed('rollback'), sizes: [30_000], rounds: 5 },
  ],
  'chromium-workloads': [{ cases: OTHER_WORKLOADS, sizes: [1000, 10_000], rounds: 6 }],
  'chromium-still': [
    { cases: casesNamed('still'), sizes: [100_000], rounds: 5 },
    { cases: casesNamed('still-rollback'), sizes: [30_000], rounds: 5 },
  ],
  'chromium-kinds': [{ cases: casesNamed('kinds'), rounds: 6 }],
  'chromium-queries': [{ cases: casesNamed('queries'), rounds: 10 }],
  'chromium-causes': [{ cases: casesNamed('causes'), rounds: 6 }],
  'chromium-details': [
    { cases: casesNamed('move', 'steps', 'spawn', 'snapshot'), rounds: 6 },
    { cases: casesNamed('history', 'memory'), rounds: 5 },
  ],
  'node-ticks': IN_OTHER_ENGINES,
  'node-peers': [
    { cases: casesNamed('spawn'), rounds: 12 },
    { cases: casesNamed('move'), sizes: [10_000], rounds: 6 },
  ],
  'node-queries': [{ cases: QUERIES, rounds: 12 }],
  'firefox-ticks': IN_OTHER_ENGINES,
  'firefox-queries': [{ cases: QUERIES, rounds: 6 }],
  'jsc-ticks': IN_OTHER_ENGINES,
  'jsc-queries': [{ cases: QUERIES, rounds: 6 }],
};

/** The average time to record one part of the benchmark, on a server with two CPU cores. */
const MINUTES_PER_PART = 3;

/** Adds results to an engine's file, one on each line, so that `git diff` is easy to read. */
function store(engine: string, run: Run): void {
  const path = `game/benchmark/recorded/${engine}.json`;
  const later = { ...run, machine: describeMachine() };
  const earlier = existsSync(path) ? readRun(readFileSync(path)) : undefined;
  // Old results can be mixed with new ones only if these three are the same.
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
  `Recording ${parts.map(([part]) => part).join(', ')}: about ${Math.ceil(parts.length * MINUTES_PER_PART)} minutes. To record less, press Ctrl+C and name only the parts that you need.`,
);
for (const [part, plans] of parts) {
  const started = performance.now();
  console.log(`Recording ${part}…`);
  for (const plan of plans) store(engineOf(part), await ENGINES[engineOf(part)](plan));
  console.log(`That took ${Math.round((performance.now() - started) / 1000)} s.`);
}
console.log('Now run "npm run docs".');
