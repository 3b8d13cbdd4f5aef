#!/usr/bin/env node
/** The `twin-rocks` command. Its help text lists the exit codes. */
import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { Command, CommanderError } from 'commander';
import { grouped, InputError } from '../../shared/formats/check.ts';
import { readGameFile } from '../../shared/formats/game-file.ts';
import { writeJson } from '../../shared/formats/json.ts';
import { parseCount, parseSeed } from '../../shared/formats/options.ts';
import { LIMITS } from '../../shared/limits.ts';
import { DifferenceError } from '../compare/compared-game.ts';
import { reportLines } from '../compare/report.ts';
import { Divergence } from '../lockstep.ts';
import { recordGame, verifyGame } from '../replay/record-and-verify.ts';
import { addBenchCommand } from './bench.ts';
import {
  checkWritable,
  fileError,
  isStandardOutput,
  readBytes,
  writeOutput,
  writeWhole,
} from './files.ts';
import { clearProgress, showProgress } from './progress.ts';
import { serve } from './serve.ts';

// These paths are relative to the compiled file, dist/lib/game/cli/main.js.
const SITE = fileURLToPath(new URL('../../../site', import.meta.url));
const { version } = JSON.parse(
  readFileSync(new URL('../../../../package.json', import.meta.url), 'utf8'),
);

function stepText(build: string): string {
  return readFileSync(new URL(`../../${build}/step.js`, import.meta.url), 'utf8');
}

function count(flag: string, low: number, high: number): (text: string) => number {
  return (text) => parseCount(text, flag, low, high);
}

/** Warns that an option has no effect, if the user typed it. */
function warnIfGiven(command: Command, option: string, reason: string): void {
  if (command.getOptionValueSource(option) === 'cli')
    console.error(`Warning: --${option} is ignored, because ${reason}.`);
}

type RecordOptions = { seed: number; ticks: number; entities?: number; out: string };

const program = new Command('twin-rocks')
  .description(
    'An asteroid game that is built twice, with immutable records and with an ECS. With no command, this serves the website: the game, the benchmark, the lessons and the workshop.',
  )
  .version(version)
  .option(
    '--port <number>',
    'the port to listen on, or 0 for any free port',
    count('--port', 0, 65_535),
    4173,
  )
  .option('--host <host>', 'the host name or IP address to listen on', '127.0.0.1')
  .addHelpText(
    'after',
    '\nExit codes: 0 success, 1 the builds or hashes differ, 2 bad input or a file error, 130 interrupted.',
  )
  .enablePositionalOptions()
  .allowExcessArguments()
  .exitOverride()
  .hook('preSubcommand', (server, command) => {
    for (const name of ['port', 'host'])
      warnIfGiven(server, name, `${command.name()} starts no server`);
  })
  .action(async ({ port, host }: { port: number; host: string }) => {
    const [stray] = program.args;
    if (stray !== undefined)
      throw new InputError(
        `Unknown command "${stray}". The commands are record, verify and bench.`,
      );
    // Reject an empty host, because Node would then accept connections from every network.
    if (host.trim() === '') throw new InputError('--host must not be empty.');
    const address = (await serve(SITE, port, host)).address() as AddressInfo;
    console.log(
      `Twin Rocks is at http://${host.includes(':') ? `[${host}]` : host}:${address.port}/ (Ctrl+C stops it)`,
    );
  });

program
  .command('record')
  .description('let the autopilot play a game, and write a replay of it')
  .option('--seed <seed>', 'the random seed: a whole number or a word', parseSeed, 1)
  .option(
    '--ticks <number>',
    'how many ticks to play; 60 ticks are one second',
    count('--ticks', 1, LIMITS.replayTicks),
    3600,
  )
  .option(
    '--entities <number>',
    'play a swarm with this many entities instead of a classic game',
    count('--entities', LIMITS.fewestInSwarm, LIMITS.mostInSwarm),
  )
  .requiredOption('--out <file>', 'where to write the replay')
  .allowExcessArguments(false)
  .action(({ seed, ticks, entities, out }: RecordOptions) => {
    checkWritable(out);
    const options = entities ? { seed, mode: 'swarm' as const, entities } : { seed };
    const replay = recordGame(options, ticks, (done, total) =>
      showProgress('recording', done, total),
    );
    clearProgress();
    // On standard output, the "Wrote" message would become part of the replay's JSON.
    if (isStandardOutput(out)) return writeOutput(writeJson(replay));
    writeWhole(out, writeJson(replay));
    console.log(`Wrote ${out}: ${grouped(ticks)} ticks, hash ${replay.hashes.at(-1)?.[1]}`);
  });

program
  .command('verify')
  .description('play a replay or a save on both builds, and check that they match at every tick')
  .argument('<file>', 'a replay file or a save file')
  .option(
    '--ticks <number>',
    'for a save, how many ticks the autopilot plays from it',
    count('--ticks', 0, LIMITS.replayTicks),
    600,
  )
  .allowExcessArguments(false)
  .action((path: string, { ticks }: { ticks: number }, command: Command) => {
    const file = readGameFile(readBytes(path));
    if ('replay' in file) warnIfGiven(command, 'ticks', 'a replay is always played to its end');
    const { tick, score, hash } = verifyGame(file, ticks, (done, total) =>
      showProgress('verifying', done, total),
    );
    clearProgress();
    console.log(`Both builds agree: tick ${tick}, score ${score}, hash ${hash}`);
  });

addBenchCommand(program);

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // EPIPE only means that the program reading our output, such as `head`, stopped early.
  if (error.code === 'EPIPE') return;
  console.error(fileError('write the output', error).message);
  process.exit(2);
});

try {
  await program.parseAsync();
} catch (error) {
  clearProgress();
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof InputError || error instanceof Divergence) {
    const lines = [error instanceof Divergence ? `Mismatch: ${error.message}` : error.message];
    if (error instanceof DifferenceError) lines.push(...reportLines(error.report, stepText));
    // A message can quote the user's file, and a terminal would obey control characters in it.
    console.error(lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n  '));
    process.exitCode = error instanceof Divergence ? 1 : 2;
  } else {
    throw error;
  }
}
