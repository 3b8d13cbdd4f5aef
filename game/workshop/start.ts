/**
 * The first script of the workshop page. It loads the rest of the code in the background, so the
 * student can read the task while waiting.
 */
import { warn } from '../site/notices.ts';

import('./main.ts').catch((error) => {
  warn(`The editor did not start. ${error.message}`);
  // Reload the page when the network is back, because browsers do not retry a failed import.
  // Reloading loses no work, because the editor never started.
  window.addEventListener('online', () => location.reload());
});
