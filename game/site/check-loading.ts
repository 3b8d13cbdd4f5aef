/**
 * Tells the user if the browser is too old, or if part of the page fails to load. Every page that
 * needs JavaScript runs this file.
 */
import { byId } from './dom.ts';
import { warn } from './notices.ts';

// The HTML warns that the scripts have not loaded, until this line runs.
byId('not-loaded').remove();

// These are the three newest features that the site needs.
if (!('any' in AbortSignal && 'toSorted' in [] && 'showPopover' in document.body))
  warn(
    'This browser is too old, so parts of the site will not work. Please use Chrome or Edge 116, Firefox 125, Safari 17.4, or a later version.',
  );

// Vite sends this event when an `import()` fails. That can happen if the site is updated while the
// page is open, because an update renames files.
window.addEventListener('vite:preloadError', ({ payload }) => {
  // Vite also sends it if a module loads and then throws, which is not a loading problem.
  if (!/import|preload/i.test(payload.message)) return;
  payload.message =
    'Part of this page could not be loaded. The site may have been updated, or you may be offline. Reload the page to continue. Anything that you have stored is kept.';
  warn(payload.message);
});
