/** Small, so that the page is finished, and shows the task, while the rest is still on its way. */
import { warn } from '../site/notices.ts';

import('./main.ts').catch((error) => {
  if (navigator.onLine) warn(`The workshop did not start. ${error.message}`);
  else warn('The editor has not arrived. It will be fetched when the network is back.');
  // A browser remembers that an import failed, and nothing can have been typed yet.
  window.addEventListener('online', () => location.reload());
});
