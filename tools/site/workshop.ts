/** Prepares the workshop's tasks and sources when the site is built. */
import { existsSync } from 'node:fs';
import type { Plugin } from 'vite';
import type { Files, Project, Task } from '../../game/workshop/project.ts';
import { patched } from '../../game/workshop/storage/patch.ts';
import { TASK_FOLDERS, taskId } from './exercises.ts';
import { renderMarkdown, slug } from './markdown.ts';
import { changedSince } from './releases.ts';
import { filesIn, read, sources, types, withImports } from './sources.ts';

const GUIDE = { path: 'docs/architecture.md', heading: 'Adding a kind, or a field' };

function readme(folder: string): string {
  return read(`exercises/${folder}/README.md`);
}

function titleOf(folder: string): string {
  return /^# (.*)/.exec(readme(folder))?.[1] ?? '';
}

function patchIn(folder: string, name: string): string | null {
  const path = `exercises/${folder}/${name}.patch`;
  return existsSync(path) ? read(path) : null;
}

function starters(folder: string, open: Files): Files {
  const parts = patchIn(folder, 'start')?.split(/^(?=diff --git )/m) ?? [];
  return Object.fromEntries(
    parts.flatMap((part) => {
      try {
        return Object.entries(patched(open, part));
      } catch {
        // A student has already started the task in this copy of the project, so use the file as it
        // is. A test applies every patch, so a mistake in ours is still noticed.
        return [];
      }
    }),
  );
}

function task(folder: string, open: Files): Task {
  const title = titleOf(folder);
  const [, records, ecs] = /<!-- opens: (\S+) (\S+) -->/.exec(readme(folder)) ?? [];
  if (!title || !ecs)
    throw new Error(`exercises/${folder}/README.md needs a title and an "opens" comment.`);
  return {
    id: taskId(folder),
    title,
    opens: [records, ecs],
    checks: `exercises/${folder}/checks.ts`,
    starters: starters(folder, open),
    solution: patchIn(folder, 'solution'),
  };
}

export function project(): Project {
  const open = sources();
  const tasks = TASK_FOLDERS.map((folder) => task(folder, open));
  const checks = Object.entries(withImports(tasks.map(({ checks }) => checks)));
  return {
    tasks,
    sources: open,
    checks: Object.fromEntries(checks.filter(([path]) => !(path in open))),
    others: filesIn('records', 'ecs', 'shared', 'assets').filter((path) => !(path in open)),
  };
}

/** Converts a task's README to HTML, without its shell commands and with its hints folded. */
function taskText(folder: string): string {
  const [text, hints = ''] = readme(folder)
    .replace(/^# .*|```sh\n[^`]*```/g, '')
    .split('## Hints');
  const html = (markdown: string): string =>
    renderMarkdown(markdown, `exercises/${folder}/README.md`).replace(
      new RegExp(`<a href="../../${GUIDE.path}#${slug(GUIDE.heading)}">(.*?)</a>`, 'g'),
      '<button type="button" class="link" data-opens="guide">$1</button>',
    );
  const folded = hints
    .split(/^\d+\. /m)
    .slice(1)
    .map((hint, index) => `<details><summary>Hint ${index + 1}</summary>${html(hint)}</details>`);
  const id = taskId(folder);
  return `<div id="${id}" data-task="${id}"><h2>${titleOf(folder)}</h2>${html(text)}${folded.join('')}</div>`;
}

/**
 * Converts the checklist for a new kind to HTML. Links become text, because the docs are not on the
 * site.
 */
function guide(): string {
  const section = read(GUIDE.path)
    .split(/^## /m)
    .find((each) => each.startsWith(`${GUIDE.heading}\n`));
  if (!section) throw new Error(`${GUIDE.path} has no section "${GUIDE.heading}".`);
  const text = section.slice(GUIDE.heading.length).replace(/\[([^\]]*)\]\([^)]*\)/g, '$1');
  return renderMarkdown(text, GUIDE.path);
}

export const WORKSHOP_CONTENT: Readonly<Record<string, () => string>> = {
  results: () => read('game/workshop/results.html'),
  menu: () =>
    TASK_FOLDERS.map((it) => `<option value="${taskId(it)}">${titleOf(it)}</option>`).join(''),
  tasks: () => TASK_FOLDERS.map(taskText).join(''),
  guide,
};

const MODULES: Readonly<Record<string, () => unknown>> = {
  'virtual:project': project,
  'virtual:releases': () => changedSince(sources()),
  'virtual:types': types,
};

/** A Vite plugin that generates `MODULES`. Their types are in game/workshop/virtual.d.ts. */
export function workshopModules(): Plugin {
  return {
    name: 'workshop-modules',
    resolveId: { filter: { id: /^virtual:/ }, handler: (id) => `\0${id}` },
    load: {
      filter: { id: /^\0virtual:/ },
      handler: (id) => `export default ${JSON.stringify(MODULES[id.slice(1)]())};`,
    },
    transformIndexHtml(html, { bundle = {}, path }) {
      // Give the progress bar the compiler's size. A server that compresses files does not send
      // their uncompressed size in Content-Length.
      const compiler = Object.values(bundle).find(({ fileName }) => /compiler-/.test(fileName));
      if (path !== '/workshop.html' || compiler?.type !== 'asset') return html;
      return html.replace('<progress ', `<progress max="${Buffer.byteLength(compiler.source)}" `);
    },
  };
}
