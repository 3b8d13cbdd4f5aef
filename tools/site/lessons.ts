/**
 * What the lessons page is filled with at build time. A lesson is Markdown (see markdown.ts), in
 * which these mean more when they are alone in a paragraph:
 *
 *   [Lens, over](../lens.ts "quote")   quotes those declarations; with the file's name, all of it
 *   [b.ts](../b.ts "change")           the same, marking what is new since the listing before
 *   [Arm a rock](./workshop.html#arm "task")   stands out as the thing to do next
 *   ![What it shows](../a.svg)         puts the picture in the page, where learn.css styles it
 */
import { readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { listings, WIDTHS } from './listings.ts';
import { renderMarkdown, slug } from './markdown.ts';
import { read } from './sources.ts';

const LESSONS = 'game/learn/lessons';
const STEP_NOTES = 'game/learn/steps.md';
const TEACHING = 'game/learn/teaching.md';
const QUOTATION = /<p><a href="([^"]+)" title="(quote|change)">(.+)<\/a><\/p>/g;
const TASK = /<p>(<a href="[^"]+") title="task">/g;
const PICTURE = /<p><img src="([^"]+)" alt="([^"]+)"><\/p>/g;

/** Links that people have kept: each anchor of an earlier release, and the one that took its place. */
const FORMER_ANCHORS = {
  '1-composition': 'composition',
  '2-an-accessor-interface': 'an-accessor-interface',
  '3-one-fat-record': 'one-fat-record',
  'a-tidier-first-attempt': 'composition',
  hasentity: 'lenses-and-hasentity',
  'lenses-compose': 'lenses-join-up',
  'for-haskell-readers': 'could-typescript-not-just-spread',
  'why-columns-are-fast-and-copies-slow': 'three-things-that-slow-a-loop',
  fetching: 'scattered-objects',
  'figure-memory': 'scattered-objects',
  collecting: 'copying',
  'figure-young': 'copying',
};

function withFormerAnchors(html: string): string {
  return Object.entries(FORMER_ANCHORS).reduce((page, [former, id]) => {
    const heading = new RegExp(`<h\\d id="${id}">`);
    if (!heading.test(page)) throw new Error(`#${former} leads to #${id}, which is gone.`);
    return page.replace(heading, `$&<span id="${former}"></span>`);
  }, html);
}

export function lessonPaths(): string[] {
  return readdirSync(LESSONS)
    .sort()
    .map((name) => `${LESSONS}/${name}`);
}

export function lessonTitles(): string[] {
  return lessonPaths().map((path) => /^## (.*)/.exec(read(path))?.[1] ?? path);
}

/** Turns the links that stand for listings and pictures into them. */
export function illustrated(html: string): string {
  const quotations = [...html.matchAll(QUOTATION)].map(([, href, title, text]) => ({
    path: posix.join(LESSONS, href),
    names: text.endsWith('.ts') ? [] : text.split(', '),
    isChange: title === 'change',
  }));
  const quoted = listings(quotations, WIDTHS.full).values();
  return html
    .replace(QUOTATION, () => quoted.next().value ?? '')
    .replace(TASK, '<p class="task">Your turn, in the workshop: $1>')
    .replace(PICTURE, (_, source: string, label: string) =>
      read(posix.join(LESSONS, source)).replace(
        '<svg ',
        `<svg class="picture keeps-colours" role="img" aria-label="${label}" `,
      ),
    );
}

/** Every file in steps/, from both builds, under its note. An exercise adds steps that have none. */
function reader(): string {
  const notes = new Map<string, string>();
  for (const section of read(STEP_NOTES).split(/^## /m).slice(1)) {
    const [name, ...text] = section.split('\n');
    notes.set(name, text.join('\n'));
  }
  const files = readdirSync('records/steps').map((file) => file.replace('.ts', ''));
  const names = [...new Set([...notes.keys(), ...files])];
  const paths = names.flatMap((name) => [`records/steps/${name}.ts`, `ecs/steps/${name}.ts`]);
  const quoted = listings(
    paths.map((path) => ({ path })),
    WIDTHS.half,
  );
  const sections = names.map((name, index) => {
    const note = notes.get(name) ?? `This step has no note in ${STEP_NOTES} yet.`;
    return `<section data-step="${name}"><h4>${name}</h4>${renderMarkdown(note, STEP_NOTES)}
      <div class="pair">${quoted[2 * index]}${quoted[2 * index + 1]}</div></section>`;
  });
  return `<div id="reader">${sections.join('')}</div>`;
}

/** Every lesson, still without its listings and pictures. */
export function prose(): string {
  const lessons = lessonPaths().map((path) => renderMarkdown(read(path), path));
  return withFormerAnchors(lessons.join('')).replace(/(\d) ([nµm]s)\b/g, '$1&nbsp;$2');
}

export const LESSON_CONTENT: Readonly<Record<string, () => string>> = {
  lessons: () => illustrated(prose()).replace('<!-- reader -->', reader),
  contents: () =>
    lessonTitles()
      .map((title) => `<li><a href="#${slug(title)}">${title}</a></li>`)
      .join(''),
  teaching: () => renderMarkdown(read(TEACHING), TEACHING),
};
