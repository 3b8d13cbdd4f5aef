/** The numbers that lessons and docs quote. They come from the recorded runs and the solutions. */
import { readdirSync, readFileSync } from 'node:fs';
import { findings } from '../../game/bench/findings.ts';
import { type Figures, figuresOf, type Run, readRun } from '../../game/bench/results.ts';
import { amount, conditions, times } from '../../game/bench/wording.ts';

export function recorded(name: string): Run {
  return readRun(readFileSync(`game/bench/recorded/${name}.json`));
}

export function required(run: Run, name: string, entry: string, size: number): Figures {
  const figures = figuresOf(run, name, entry, size);
  if (!figures) throw new Error(`The recorded run has no ${name}, ${entry}, ${size}.`);
  return figures;
}

export function markdownTable([headings, ...rows]: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

export function bullets(sentences: readonly string[]): string {
  return sentences.map((sentence) => `- ${sentence}`).join('\n');
}

export function exercises(): string[] {
  return readdirSync('exercises')
    .filter((name) => /^\d-/.test(name))
    .sort();
}

function solutionSizes(): string {
  const rows = exercises().map((name) => {
    const files = readFileSync(`exercises/${name}/solution.patch`, 'utf8')
      .split(/^diff --git a\//m)
      .slice(1);
    const size = (folders: RegExp): string => {
      const own = files.filter((diff) => folders.test(diff));
      const added = own.filter((diff) => diff.includes('\nnew file mode')).length;
      const lines = own.join('').match(/^\+(?!\+\+)/gm)?.length ?? 0;
      return own.length === 0
        ? 'nothing'
        : `${added} new, ${own.length - added} edited; ${lines} lines`;
    };
    const title =
      /^# Exercise \d: (.*)/.exec(readFileSync(`exercises/${name}/README.md`, 'utf8'))?.[1] ?? name;
    return [title, size(/^records/), size(/^ecs/), size(/^(shared|assets)/)];
  });
  return markdownTable([['To add', 'Files in records', 'Files in ecs', 'Shared by both'], ...rows]);
}

export function fact(request: string): string {
  const [kind, ...words] = request.split(' ');
  const run = recorded('node');
  const median = (entry: string): number =>
    required(run, words[0], entry, Number(words.at(-1))).median;
  switch (kind) {
    case 'time':
      return amount(median(words[1]));
    case 'bytes':
      return amount(median(words[1]), 'bytes');
    case 'ratio':
      return times(median(words[1]) / median(words[2]));
    case 'conditions':
      return conditions(run);
    case 'findings':
      return bullets(findings(run));
    case 'solution-sizes':
      return solutionSizes();
    default:
      throw new Error(`There is no fact called ${kind}.`);
  }
}
