/** The page's entry point. It loads the rest later, so that the task can be read in the meantime. */
import { warn } from '../site/notices.ts';

import('./main.ts').catch((error) => {
  warn(`The editor did not start. ${error.message}`);
  // Browsers do not retry a failed import, so reload the page. Nothing can have been typed yet.
  window.addEventListener('online', () => location.reload());
});
