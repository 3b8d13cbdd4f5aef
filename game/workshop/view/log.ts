/** The Console section, which shows the latest lines that the student's code has logged. */
import { grouped } from '../../../shared/formats/check.ts';
import { byId, inside, setText, show } from '../../site/dom.ts';
import type { Logged } from '../runner/worker/console.ts';

const MAX_SHOWN = 100;
const EMPTY: Logged = { dropped: 0, lines: [], isBehind: false };

let log = EMPTY;
let isScheduled = false;

export function clearLog(): void {
  log = EMPTY;
  write();
}

export function addToLog({ dropped, lines, isBehind }: Logged): void {
  // If the runner has just dropped lines, remove the older ones too, so that the log has no gap.
  const shown = [...(dropped > 0 ? [] : log.lines), ...lines].slice(-MAX_SHOWN);
  const count = log.dropped + log.lines.length + dropped + lines.length;
  log = { dropped: count - shown.length, lines: shown, isBehind };
  if (!isScheduled) requestAnimationFrame(write);
  isScheduled = true;
}

function write(): void {
  const { dropped, lines, isBehind } = log;
  const section = byId('log');
  const pre = inside(section, 'pre');
  const notes = [
    dropped > 0 &&
      `${grouped(dropped)} earlier ${dropped === 1 ? 'line was' : 'lines were'} dropped.`,
    isBehind && 'Your code logged more lines, but they have not arrived yet.',
  ];
  isScheduled = false;
  show(section, log !== EMPTY);
  setText(inside(section, 'p'), notes.filter(Boolean).join(' '));
  pre.textContent = lines.join('\n');
  pre.scrollTop = pre.scrollHeight;
}
