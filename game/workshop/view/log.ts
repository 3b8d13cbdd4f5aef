/** What the student's code has logged: the latest lines, and a count of the others. */
import { grouped } from '../../../shared/formats/check.ts';
import { byId, inside, setText, show } from '../../site/dom.ts';
import type { Logged } from '../runner/worker/console.ts';

const MOST_SHOWN = 100;
const EMPTY: Logged = { dropped: 0, lines: [], isBehind: false };

let log = EMPTY;
let isDue = false;

export function clearLog(): void {
  log = EMPTY;
  write();
}

export function addToLog({ dropped, lines, isBehind }: Logged): void {
  // What is shown has no gaps.
  const shown = [...(dropped > 0 ? [] : log.lines), ...lines].slice(-MOST_SHOWN);
  const count = log.dropped + log.lines.length + dropped + lines.length;
  log = { dropped: count - shown.length, lines: shown, isBehind };
  if (!isDue) requestAnimationFrame(write);
  isDue = true;
}

function write(): void {
  const { dropped, lines, isBehind } = log;
  const section = byId('log');
  const pre = inside(section, 'pre');
  const notes = [
    dropped > 0 &&
      `${grouped(dropped)} earlier ${dropped === 1 ? 'line was' : 'lines were'} dropped.`,
    isBehind && 'Later lines were logged, but have not been sent.',
  ];
  isDue = false;
  show(section, log !== EMPTY);
  setText(inside(section, 'p'), notes.filter(Boolean).join(' '));
  pre.textContent = lines.join('\n');
  pre.scrollTop = pre.scrollHeight;
}
