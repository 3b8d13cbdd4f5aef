/** Messages at the top of the page. News fades; a problem stays until it is dismissed. */
import { InputError } from '../../shared/formats/check.ts';
import { byId, element } from './dom.ts';

const NEWS_MS = 5000;
const MOST = 3;

function post(text: string, kind: 'news' | 'problem'): HTMLElement {
  const board = byId('notices');
  const close = element('button', { type: 'button', 'aria-label': 'Dismiss' }, '×');
  const role = kind === 'problem' ? 'alert' : 'status';
  const notice = element('div', { class: `notice ${kind}` }, element('p', { role }, text), close);
  close.addEventListener('click', () => notice.remove());
  for (const old of [...board.children]) if (old.firstChild?.textContent === text) old.remove();
  if (board.children.length >= MOST) board.firstElementChild?.remove();
  board.append(notice);
  return notice;
}

export function tell(text: string): void {
  const notice = post(text, 'news');
  setTimeout(() => notice.remove(), NEWS_MS);
}

export function warn(text: string): void {
  post(text, 'problem');
}

/** Runs something that a visitor's file or link can make fail, and shows why if it does. */
export async function attempt(what: string, action: () => Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    warn(`${what} ${error instanceof Error ? error.message : error}`);
    if (!(error instanceof InputError || error instanceof DOMException)) throw error;
  }
}
