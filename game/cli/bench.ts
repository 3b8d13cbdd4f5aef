/** The `twin-rocks bench` command, which runs the benchmark in Node. */
import type { Command } from 'commander';
import { grouped } from '../../shared/formats/check.ts';
import { parseChoice, parseCount } from '../../shared/formats/options.ts';
import { LIMITS } from '../../shared/limits.ts';
import { CASES, casesNamed } from '../benchmark/catalogue.ts';
import {
  type Environment,
  estimateMs,
  groupsOf,
  type Plan,
  roundsOf,
  takesAnySize,
} from '../benchmark/harness/plan.ts';
import { MISMATCH, type Progress, runBenchmark } from '../benchmark/harness/run-benchmark.ts';
import { nodeHost } from '../benchmark/node/host.ts';
import { report } from '../benchmark/node/report.ts';
import { duration } from '../benchmark/results/format.ts';
import { INCOMPLETE, labelled } from '../benchmark/results/incomplete.ts';
import { writeOutput } from './files.ts';
import { clearProgress, showProgress } from './progress.ts';

interface Options {
  readonly quick?: boolean;
  readonly json?: boolean;
  readonly case?: string[];
  readonly size?: number[];
  readonly upTo?: number;
  readonly rounds?: number;
}

const LONG_MS = 120_000;
/** The usual exit code after Ctrl+C: 128 plus 2, which is the signal number of SIGINT. */
const EXIT_INTERRUPTED = 130;
const NAMES = CASES.filter(({ measures }) => measures !== 'frames').map(({ name }) => name);

const LARGE_SIZES = CASES.flatMap(({ name, largeSizes }) =>
  largeSizes ? `${largeSizes.map(grouped).join(' and ')} for ${name}` : [],
).join('; ');

function swarmSize(text: string, flag: string): number {
  return parseCount(text, flag, LIMITS.fewestInSwarm, LIMITS.mostInSwarm);
}

function moreCases(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((name) => parseChoice(name, '--case', NAMES))];
}

/** Adds one --size argument to the list. "1k,5k" is two sizes, but "10,000" is one. */
function moreSizes(text: string, earlier: number[] = []): number[] {
  const sizes = /^\d{1,3}(,000|(?<!\d{3}),\d{3})$/.test(text) ? [text] : text.split(',');
  return [...earlier, ...sizes.map((size) => swarmSize(size, '--size'))];
}

/**
 * Says what will run and how long it will take. In some shells, npm keeps a flag such as --quick
 * for itself, and this lets the user notice that a full run has started by mistake.
 */
function announcement(plan: Plan, environment: Environment): string {
  const groups = groupsOf(plan, environment).filter(({ members }) => members.length > 0);
  const names = [...new Set(groups.map(({ benchCase }) => benchCase.name))];
  const ms = estimateMs(plan, environment);
  const what = `Starting a ${plan.quick ? 'quick' : 'full'} run of ${names.join(', ')} (rounds: ${roundsOf(plan)}). It takes ${duration(ms)}.`;
  if (plan.quick || ms < LONG_MS) return what;
  return `${what}\nCtrl+C stops it and prints the results so far. For a shorter run, add --quick or --case swarm. With npm, that is: npm run bench -- --quick (in PowerShell: npm run bench '--' --quick)`;
}

/** Returns a warning for each option that the plan does not obey. */
function warningsOn({ cases = CASES, sizes, upTo }: Plan): string[] {
  const fixed = cases.filter((each) => !takesAnySize(each)).map(({ name }) => name);
  const large = cases.flatMap(({ largeSizes = [] }) => largeSizes);
  const warnings: string[] = [];
  if (sizes && fixed.length > 0)
    warnings.push(`--size is ignored for ${fixed.join(', ')}, whose sizes are fixed.`);
  if (upTo && sizes) warnings.push('--up-to is ignored, because --size lists every size to run.');
  else if (upTo && !large.some((size) => size <= upTo))
    warnings.push(
      `--up-to ${grouped(upTo)} is ignored. It only adds larger sizes: ${LARGE_SIZES}. To choose sizes, use --size.`,
    );
  return warnings;
}

function showStatus({ label, done, msLeft }: Progress): void {
  showProgress(`(${duration(msLeft)} left) ${label}`, done, 1);
}

/**
 * Returns a signal that the first Ctrl+C aborts. A second Ctrl+C ends the process, but only after
 * 200 ms, because one key press can arrive twice: from the terminal, and from npm.
 */
function watchForCtrlC(): AbortSignal {
  const interrupt = new AbortController();
  process.on('SIGINT', function onInterrupt() {
    interrupt.abort();
    setTimeout(() => process.off('SIGINT', onInterrupt), 200).unref();
  });
  return interrupt.signal;
}

export function addBenchCommand(program: Command): void {
  program
    .command('bench')
    .description('run the benchmark in Node')
    .option('--quick', 'use fewer sizes, shorter measurements and three rounds')
    .option('--json', 'print the run as JSON, which the benchmark page can import')
    .option('--case <names...>', `run only these cases: ${NAMES.join(', ')}`, moreCases)
    .option(
      '--size <counts...>',
      'use only these numbers of entities, such as 1k 10k (ignored by classic, kinds and queries)',
      moreSizes,
    )
    .option(
      '--up-to <count>',
      `also run the larger sizes, up to this one (${LARGE_SIZES})`,
      (text) => swarmSize(text, '--up-to'),
    )
    .option(
      '--rounds <number>',
      'how many times to measure each entry (default: 5, or 3 with --quick)',
      (text) => parseCount(text, '--rounds', 1, 100),
    )
    .allowExcessArguments(false)
    .action(async ({ quick, json, case: names, size: sizes, upTo, rounds }: Options) => {
      const plan = { quick, cases: names && casesNamed(...names), sizes, upTo, rounds };
      const host = nodeHost();
      const interrupted = watchForCtrlC();
      for (const warning of warningsOn(plan)) console.error(`Warning: ${warning}`);
      console.error(announcement(plan, host));
      const measured = await runBenchmark(plan, host, showStatus, interrupted);
      const run = labelled(measured, interrupted.aborted);
      clearProgress();
      writeOutput(`${json ? JSON.stringify(run, null, 2) : report(run)}\n`);
      if (run.rows.some(({ problem }) => problem === MISMATCH)) process.exitCode = 1;
      if (!interrupted.aborted) return;
      console.error(INCOMPLETE);
      process.exitCode = EXIT_INTERRUPTED;
    });
}
