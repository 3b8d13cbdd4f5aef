/** Vite plugins that give every page the same <head> content and navigation bar. */
import { basename } from 'node:path';
import type { Plugin } from 'vite';
import { LICENCES } from './licences.ts';

const NAVIGATION = {
  'index.html': 'Play',
  'bench.html': 'Benchmark',
  'learn.html': 'Learn',
  'workshop.html': 'Workshop',
};

/** teach.html is not in the navigation bar. The lessons and the workshop link to it. */
export const PAGES = [...Object.keys(NAVIGATION), 'teach.html'];

const HEAD = `<meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="theme-color" content="#0b1022" />
    <link rel="icon" href="./assets/icon.svg" />
    <link rel="stylesheet" href="./game/site/site.css" />`;

/** The oldest supported browsers. game/site/check-loading.ts warns visitors who use older ones. */
const OLDEST_BROWSERS = ['chrome116', 'firefox125', 'safari17.4'];

/**
 * An error message that becomes visible after a few seconds. If scripts load correctly,
 * check-loading.ts removes the message before anyone sees it.
 */
const LOADING_CHECK = `<p id="not-loaded" class="notice problem">This page's scripts have not loaded. If that does not change, reload it in an up-to-date browser. If you host it, use a web server (not a file:// URL) that sends .js files as text/javascript, as "npm start" does.</p>
    <script type="module" src="./game/site/check-loading.ts"></script>`;

function header(current: string): string {
  const links = Object.entries(NAVIGATION).map(
    ([page, name]) =>
      `<a href="./${page}"${page === current ? ' aria-current="page"' : ''}>${name}</a>`,
  );
  return `<header class="masthead">
      <a class="brand" href="./index.html"><img src="./assets/icon.svg" alt="" width="26" height="26" />Twin Rocks</a>
      <nav aria-label="Pages">${links.join('')}<a href="./${LICENCES}">Licences</a></nav>
    </header>
    <aside id="notices" aria-label="Messages"></aside>`;
}

export function pageLayout(): Plugin {
  return {
    name: 'page-layout',
    config: () => ({ build: { target: OLDEST_BROWSERS } }),
    transformIndexHtml: {
      order: 'pre',
      handler(html, { filename }) {
        const top = header(basename(filename)) + (html.includes('<script') ? LOADING_CHECK : '');
        return html.replace('<!-- head -->', HEAD).replace('<!-- header -->', top);
      },
    },
  };
}

/**
 * Moves the link to the shared stylesheet, site.css, before the link to the page's own stylesheet.
 * Vite puts site.css last, where its rules would override the page's rules.
 */
export function sharedStylesFirst(): Plugin {
  return {
    name: 'shared-styles-first',
    apply: 'build',
    transformIndexHtml(html, { path }) {
      const [link] = /<link [^>]*assets\/site-[\w-]+\.css">/.exec(html) ?? [];
      if (!link) throw new Error(`${path} has no stylesheet made from site.css to put first.`);
      return html.replace(link, '').replace('<link rel="stylesheet"', `${link}$&`);
    },
  };
}
