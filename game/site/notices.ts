/** Shows messages at the top of the page. Warnings stay until the user dismisses them. */
import { InputError } from '../../shared/formats/check.ts';
import { byId, element } from './dom.ts';

const NEWS_DURATION_MS = 5000;
const MAX_NOTICES = 3;

function post(text: string, kind: 'news' | 'problem'): HTMLElement {
  const list = byId('notices');
  const close = element('button', { type: 'button', 'aria-label': 'Dismiss' }, '×');
  const role = kind === 'problem' ? 'alert' : 'status';
  const notice = element('div', { class: `notice ${kind}` }, element('p', { role }, text), close);
  close.addEventListener('click', () => notice.remove());
  // Remove any earlier message that the new message repeats. We compare the text stored in the
  // `data-text` attribute, because the browser's translation feature may change the visible text.
  notice.dataset.text = text;
  for (const old of list.querySelectorAll<HTMLElement>('[data-text]'))
    if (text.endsWith(`${old.dataset.text}`)) old.remove();
  if (list.children.length >= MAX_NOTICES) list.firstElementChild?.remove();
  list.append(notice);
  return notice;
}

/**
 * Shows a message that says that the page is busy, and returns the message's element. The caller
 * must remove that element when the page has finished.
 */
export function busy(text: string): HTMLElement {
  return post(text, 'news');
}

/** Shows a message that disappears after a few seconds. */
export function tell(text: string): void {
  const notice = post(text, 'news');
  setTimeout(() => notice.remove(), NEWS_DURATION_MS);
}

/** Shows a warning, and returns its element so that the caller can remove it later. */
export function warn(text: string): HTMLElement {
  return post(text, 'problem');
}

/**
 * Shows a warning that says what failed and why. An unexpected error is also logged to the console,
 * with its stack trace.
 */
export function report(what: string, error: unknown): void {
  warn(`${what} ${error instanceof Error ? error.message : error}`);
  if (!(error instanceof InputError || error instanceof DOMException)) reportError(error);
}

/**
 * Runs `action`, and shows a warning if `action` throws an error (for example, because a file is
 * invalid).
 */
export async function attempt(what: string, action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    report(what, error);
  }
}

/**
 * Returns a function that runs `part`, one part of the game loop, and catches its errors. The other
 * parts of the loop can then keep running. If `part` fails in many frames in a row, only the first
 * error is shown.
 */
export function guarded(what: string, part: () => void): () => void {
  let isFailing = false;
  return () => {
    try {
      part();
      isFailing = false;
    } catch (error) {
      if (!isFailing) report(what, error);
      isFailing = true;
    }
  };
}
