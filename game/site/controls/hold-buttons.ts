/** Handles the on-screen buttons that the player holds down, several at once if they like. */
import type { Controls, Held } from './controls.ts';

export function listenToHoldButtons(controls: Controls): void {
  const fingers = new Set<number>();

  // Use the button that is under the pointer now, so that a thumb can slide between buttons.
  function follow({ pointerId, clientX, clientY }: PointerEvent): void {
    if (!fingers.has(pointerId)) return;
    const button = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-hold]');
    if (button) controls.press(`pointer ${pointerId}`, button.dataset.hold as Held);
    else controls.release(`pointer ${pointerId}`);
  }

  function lift({ pointerId }: PointerEvent): void {
    fingers.delete(pointerId);
    controls.release(`pointer ${pointerId}`);
  }

  // The mouse button may have been released outside the page, where we get no event.
  window.addEventListener('pointermove', (event) =>
    event.pointerType === 'mouse' && event.buttons === 0 ? lift(event) : follow(event),
  );
  window.addEventListener('pointerup', lift);
  window.addEventListener('pointercancel', lift);

  for (const button of document.querySelectorAll<HTMLElement>('[data-hold]')) {
    button.addEventListener('pointerdown', (event) => {
      if (event.button !== 0) return;
      fingers.add(event.pointerId);
      follow(event);
    });
    // Stop Safari from zooming on a double tap, and from showing a magnifier on a long press.
    button.addEventListener('touchstart', (event) => event.preventDefault(), { passive: false });
    button.addEventListener('contextmenu', (event) => event.preventDefault());
    button.addEventListener('keydown', ({ key }) => {
      if (key === 'Enter' || key === ' ')
        controls.press('focused button', button.dataset.hold as Held);
    });
    for (const type of ['keyup', 'blur'])
      button.addEventListener(type, () => controls.release('focused button'));
  }
}
