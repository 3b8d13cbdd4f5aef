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
  // Remove any earlier message that this one repeats. We compare `data-text`, because the browser's
  // translation feature may change the visible text.
  notice.dataset.text = text;
  for (const old of list.querySelectorAll<HTMLElement>('[data-text]'))
    if (text.endsWith(`${old.dataset.text}`)) old.remove();
  if (list.children.length >= MAX_NOTICES) list.firstElementChild?.remove();
  list.append(notice);
  return notice;
}

/** Says that the page is busy. The caller must remove the returned element when it has finished. */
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

/** Warns of what failed and why. An unexpected error is also logged, with its stack trace. */
export function report(what: string, error: unknown): void {
  warn(`${what} ${error instanceof Error ? error.message : error}`);
  if (!(error instanceof InputError || error instanceof DOMException)) reportError(error);
}

/** Runs `action`, and reports any error that it throws. */
export async function attempt(what: string, action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    report(what, error);
  }
}

/**
 * Wraps one part of the game loop, so that its errors do not stop the other parts. If it fails in
 * many frames in a row, only the first error is shown.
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
