/** The controls that more than one figure has. */
import { Clock } from '../../site/clock.ts';
import { button, element, setText } from '../../site/dom.ts';

export function row(...controls: Node[]): HTMLElement {
  return element('div', { class: 'row' }, ...controls);
}

export function checkbox(onChange: (isChecked: boolean) => void): HTMLInputElement {
  const box = element('input', { type: 'checkbox' });
  box.addEventListener('change', () => onChange(box.checked));
  return box;
}

export interface Runner {
  readonly toggle: HTMLButtonElement;
  readonly start: () => void;
}

/** Calls `tick` at the game's own rate, until it is stopped or its figure is scrolled away. */
export function runner(figure: Element, tick: () => void): Runner {
  const clock = new Clock();
  let request: number | null = null;
  const toggle = button('Run', () => setRunning(request === null));
  toggle.className = 'primary';

  function loop(now: number): void {
    clock.advance(now, 1, tick);
    request = requestAnimationFrame(loop);
  }

  function setRunning(isRunning: boolean): void {
    if (request !== null) cancelAnimationFrame(request);
    request = isRunning ? requestAnimationFrame(loop) : null;
    clock.stop();
    setText(toggle, isRunning ? 'Stop' : 'Run');
  }

  new IntersectionObserver((changes) => {
    if (!changes.at(-1)?.isIntersecting) setRunning(false);
  }).observe(figure);
  return { toggle, start: () => setRunning(true) };
}
