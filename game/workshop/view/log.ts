/** What the student's code has logged: the latest lines, and a count of the others. */
import { grouped } from '../../../shared/formats/check.ts';
import { byId, inside, setText, show } from '../../site/dom.ts';
import type { Logged } from '../runner/console.ts';

const MOST_SHOWN = 100;

/** Clears the log, and gives the function that adds to it. */
export function newLog(): (logged: Logged) => void {
  const section = byId('log');
  let latest: string[] = [];
  let count = 0;
  let isBehind = false;
  let isDue = false;
  show(section, false);

  function write(): void {
    const pre = inside(section, 'pre');
    const dropped = count - latest.length;
    isDue = false;
    show(section, true);
    const notes = [
      dropped > 0 &&
        `${grouped(dropped)} earlier ${dropped === 1 ? 'line was' : 'lines were'} dropped.`,
      isBehind && 'Later lines were logged, but have not been sent.',
    ];
    setText(inside(section, 'p'), notes.filter(Boolean).join(' '));
    pre.textContent = latest.join('\n');
    pre.scrollTop = pre.scrollHeight;
  }

  return (logged) => {
    // What is shown has no gaps.
    latest = [...(logged.dropped > 0 ? [] : latest), ...logged.lines].slice(-MOST_SHOWN);
    count += logged.dropped + logged.lines.length;
    isBehind = logged.isBehind;
    if (!isDue) requestAnimationFrame(write);
    isDue = true;
  };
}
