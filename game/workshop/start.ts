/**
 * The page's first script. It loads the rest in the background, while the student reads the task.
 */
import { warn } from '../site/notices.ts';

import('./main.ts').catch((error) => {
  warn(`The editor did not start. ${error.message}`);
  // Browsers do not retry a failed import. Reloading loses no work, because the editor never
  // started.
  window.addEventListener('online', () => location.reload());
});
