/** The `KeyboardEvent.code` of each action's keys. The touch buttons are in index.html. */
const KEYS = {
  left: ['ArrowLeft', 'KeyA'],
  right: ['ArrowRight', 'KeyD'],
  thrust: ['ArrowUp', 'KeyW'],
  fire: ['Space'],
  pause: ['KeyP'],
  start: ['Enter', 'NumpadEnter'],
};
type Action = keyof typeof KEYS;

/** An action is 'pressed' in the first tick after its key goes down, and then 'held'. */
export type Input = Partial<Record<Action, 'pressed' | 'held'>>;

// If you add controls to the page, a field keeps all its keys, and a button keeps Space and Enter.
const FIELDS = 'input, textarea, select, [contenteditable]';
const CONTROLS = `${FIELDS}, a, summary, button:not([data-action])`;

/** Listens to the keys and the touch buttons. Call the returned function once in each tick. */
export function listenForInput(): () => Input {
  const held = new Map<string | number, Action>();
  let pressed: Input = {};

  window.addEventListener('keydown', (event) => {
    const { code, target, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey) return;
    if (target instanceof Element && target.closest(/Space|Enter/.test(code) ? CONTROLS : FIELDS))
      return;
    const action = (Object.keys(KEYS) as Action[]).find((name) => KEYS[name].includes(code));
    // Without this, the keys would scroll the page, or another page that embeds the game.
    if (action || code.startsWith('Arrow')) event.preventDefault();
    if (action) held.set(code, action);
    if (action && !event.repeat) pressed[action] = 'pressed';
  });
  window.addEventListener('pointerdown', ({ target, pointerId }) => {
    if (!(target instanceof HTMLElement) || target.closest(CONTROLS)) return;
    const action = (target.dataset.action ?? 'start') as Action;
    held.set(pointerId, action);
    pressed[action] = 'pressed';
  });
  window.addEventListener('pointerup', ({ pointerId }) => held.delete(pointerId));
  window.addEventListener('pointercancel', ({ pointerId }) => held.delete(pointerId));
  // No keyup arrives while the window lacks the focus, or while Command (Meta) is down on macOS.
  window.addEventListener('blur', () => held.clear());
  window.addEventListener('keyup', ({ key, code }) => {
    if (key === 'Meta') held.clear();
    held.delete(code);
  });

  return () => {
    const input = pressed;
    for (const action of held.values()) input[action] ??= 'held';
    pressed = {};
    return input;
  };
}
