/** Runs on every page that needs JavaScript, and explains the ways in which loading can fail. */
import { byId } from './dom.ts';
import { warn } from './notices.ts';

// The page's HTML contains a message that says that its scripts have not loaded. They now have.
byId('not-loaded').remove();

// These are the newest browser features that the site depends on.
if (!('any' in AbortSignal && 'toSorted' in [] && 'showPopover' in document.body))
  warn(
    'This browser is too old, so parts of the site will not work. Please use Chrome or Edge 116, Firefox 125, Safari 17.4, or a later version.',
  );

// Vite sends this event when a dynamic import fails. File names change when the site is updated.
window.addEventListener('vite:preloadError', ({ payload }) => {
  // The event is also sent if the module loaded and then threw an error. Leave that error alone.
  if (!/import|preload/i.test(payload.message)) return;
  payload.message =
    'Part of this page could not be loaded. The site may have been updated, or you may be offline. Reload the page to continue. Anything that you have stored is kept.';
  warn(payload.message);
});
