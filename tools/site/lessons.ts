/**
 * Builds the HTML of the lessons page and the teachers' page. A lesson is a Markdown file (see
 * markdown.ts). These links have a special meaning when they are alone in a paragraph:
 *
 *   [Lens, over](../lens.ts "quote")   shows the declarations `Lens` and `over` from the file
 *   [a.ts](../a.ts "quote")            shows the whole file
 *   [b.ts](../b.ts "change")           shows it, and marks lines not in the previous listing
 *   [Arm a rock](./workshop.html#arm "task")   shows a box that links to a workshop task
 *   ![What it shows](../a.svg)         copies the SVG into the page, so that CSS can style it
 *
 * The comments `<!-- step-comparison -->`, `<!-- feature-table -->` and `<!-- diffs: boss -->` are
 * replaced with the code of the steps, the features' sizes, and one feature's diffs.
 */
import { readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { oneOf } from './feature-changes.ts';
import { featureDiffs, featureTable } from './feature-comparison.ts';
import { columns, joinCommentLines, listing } from './listings.ts';
import { HEADING_ID, renderMarkdown, slug } from './markdown.ts';
import { snippet } from './snippets.ts';
import { read } from './sources.ts';
import { FEATURES } from './template-files.ts';

const LESSONS = 'game/learn/lessons';
const STEP_NOTES = 'game/learn/steps.md';
const TEACHING = 'game/learn/teaching.md';
const QUOTATION = /<p><a href="([^"]+)" title="(quote|change)">(.+)<\/a><\/p>/g;
const TASK = /<p>(<a href="[^"]+") title="task">/g;
const PICTURE = /<p><img src="([^"]+)" alt="([^"]+)"><\/p>/g;

/** Maps each anchor from an earlier release to the heading that it now opens. */
const FORMER_ANCHORS = {
  '1-composition': 'composition',
  '2-an-accessor-interface': 'an-accessor-interface',
  '3-one-fat-record': 'one-fat-record',
  'a-tidier-first-attempt': 'composition',
  hasentity: 'lenses-and-hasentity',
  'lenses-compose': 'lenses-join-up',
  'why-columns-are-fast-and-copies-slow': 'three-things-that-slow-a-loop',
  fetching: 'scattered-objects',
  'figure-memory': 'scattered-objects',
  collecting: 'copying',
  'figure-young': 'copying',
  'starting-your-own-game': 'choosing-a-design',
};

function withFormerAnchors(html: string): string {
  return Object.entries(FORMER_ANCHORS).reduce((page, [former, id]) => {
    const heading = new RegExp(`<h\\d id="${id}">`);
    if (!heading.test(page)) throw new Error(`The anchor #${former} needs a heading #${id}.`);
    return page.replace(heading, `$&<span id="${former}"></span>`);
  }, html);
}

export function lessonPaths(): string[] {
  const names = readdirSync(LESSONS).sort();
  return names.map((name) => `${LESSONS}/${name}`);
}

/** Returns each lesson's heading as it is written, including any `{#id}` suffix. */
export function lessonTitles(): string[] {
  return lessonPaths().map((path) => /^## (.*)/.exec(read(path))?.[1] ?? path);
}

/** Replaces the special links in a lesson's HTML with code listings, task boxes and pictures. */
export function expandLinks(html: string): string {
  let code = '';
  return html
    .replace(QUOTATION, (_, href: string, title: string, text: string) => {
      const path = posix.join(LESSONS, href);
      const previous = code;
      code = joinCommentLines(snippet(path, text.endsWith('.ts') ? [] : text.split(', ')));
      return listing(path, code, title === 'change' ? previous : code);
    })
    .replace(TASK, '<p class="task">Try it in the workshop: $1>')
    .replace(PICTURE, (_, source: string, label: string) => {
      const attributes = `class="picture keeps-colours" role="img" aria-label="${label}"`;
      return read(posix.join(LESSONS, source)).replace('<svg', `<svg ${attributes}`);
    });
}

/**
 * Shows each step's code in both builds, under its note from steps.md. A step that a student has
 * added has no note, but is still shown.
 */
function stepComparison(): string {
  const notes = new Map<string, string>();
  for (const section of read(STEP_NOTES).split(/^## /m).slice(1)) {
    const [name, ...text] = section.split('\n');
    notes.set(name, text.join('\n'));
  }
  const files = readdirSync('records/steps').map((file) => file.replace('.ts', ''));
  const sections = [...new Set([...notes.keys(), ...files])].map((name) => {
    const note = notes.get(name) ?? `This step has no note in \`${STEP_NOTES}\` yet.`;
    const code = columns(['records', 'ecs'], (build) => {
      const path = `${build}/steps/${name}.ts`;
      return listing(path, joinCommentLines(snippet(path)));
    });
    return `<section data-name="${name}"${name === 'move' ? ' class="chosen"' : ''}>
      <h4 translate="no">${name}</h4>${renderMarkdown(note, STEP_NOTES)}${code}</section>`;
  });
  return `<div id="reader" class="comparison">${sections.join('')}</div>`;
}

/** Returns the HTML of all the lessons, before their listings and pictures are inserted. */
export function prose(): string {
  const lessons = lessonPaths().map((path) => renderMarkdown(read(path), path));
  return withFormerAnchors(lessons.join(''))
    .replace(/<blockquote>\s*<p>/g, '$&<b>Summary:</b> ')
    .replace(/(\d) ([nµm]s)\b/g, '$1&nbsp;$2');
}

export const LESSON_CONTENT: Readonly<Record<string, () => string>> = {
  lessons: () =>
    expandLinks(prose())
      .replace('<!-- step-comparison -->', stepComparison)
      .replace('<!-- feature-table -->', featureTable)
      .replace(/<!-- diffs: (.*?) -->/g, (_, name: string) => featureDiffs(oneOf(FEATURES, name))),
  contents: () =>
    lessonTitles()
      .map((title) => `<li><a href="#${slug(title)}">${title.replace(HEADING_ID, '')}</a></li>`)
      .join(''),
  teaching: () => renderMarkdown(read(TEACHING), TEACHING),
};
