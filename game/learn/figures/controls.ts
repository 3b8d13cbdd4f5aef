/** Buttons and other small elements that several figures in the lessons use. */
import { Clock } from '../../site/clock.ts';
import { button, element, setAttribute, setText } from '../../site/dom.ts';

export function row(...controls: Node[]): HTMLElement {
  return element('div', { class: 'row' }, ...controls);
}

export function code(text: string): HTMLElement {
  return element('code', { translate: 'no' }, text);
}

export function checkbox(onChange: (isChecked: boolean) => void): HTMLInputElement {
  const box = element('input', { type: 'checkbox' });
  box.addEventListener('change', () => onChange(box.checked));
  return box;
}

/** Shows only the button at index `chosen` as pressed. */
export function markPressed(buttons: readonly Element[], chosen: number): void {
  for (const [index, each] of buttons.entries())
    setAttribute(each, 'aria-pressed', index === chosen);
}

/**
 * Creates a Run/Stop button for an animation that calls `tick` 60 times a second. The animation
 * stops when `figure` scrolls out of view.
 */
export function runButton(
  figure: Element,
  tick: () => void,
): [toggle: HTMLButtonElement, setRunning: (isRunning: boolean) => void] {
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
  return [toggle, setRunning];
}
