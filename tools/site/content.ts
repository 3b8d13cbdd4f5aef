/**
 * A Vite plugin that replaces each `<!-- content: name -->` comment in a page with generated HTML.
 * It fails the build if a page has a broken link.
 */
import type { Plugin } from 'vite';
import { BENCHMARK_CONTENT } from './benchmark.ts';
import { TASK_FOLDERS, taskId } from './exercises.ts';
import { LESSON_CONTENT, lessonTitles } from './lessons.ts';
import { LICENCES } from './licences.ts';
import { slug } from './markdown.ts';
import { PAGES } from './page-layout.ts';
import { FEATURES } from './template-files.ts';
import { ZIPS } from './templates.ts';
import { WORKSHOP_CONTENT } from './workshop.ts';

const CONTENT = { ...LESSON_CONTENT, ...BENCHMARK_CONTENT, ...WORKSHOP_CONTENT };
const LINK_TARGETS = [
  ...PAGES,
  LICENCES,
  ...ZIPS,
  ...FEATURES.map((feature) => `learn.html#feature-${feature}`),
  ...lessonTitles().map((title) => `learn.html#${slug(title)}`),
  ...TASK_FOLDERS.map((folder) => `workshop.html#${taskId(folder)}`),
];

export function checkLinks(html: string, page: string): void {
  for (const [, href] of html.matchAll(/<a [^>]*href="([^"]*)"/g)) {
    const exists = href.startsWith('#')
      ? html.includes(` id="${href.slice(1)}"`)
      : href.startsWith('https://') || LINK_TARGETS.includes(href.replace(/^\.\/|\?.*/g, ''));
    if (!exists) throw new Error(`${page} has a broken link: ${href}`);
  }
}

export function pageContent(): Plugin {
  return {
    name: 'page-content',
    transformIndexHtml(html, { path }) {
      const filled = html.replace(/<!-- content: ([\w-]+) -->/g, (_, name: string) =>
        CONTENT[name](),
      );
      checkLinks(filled, path);
      return filled;
    },
  };
}
