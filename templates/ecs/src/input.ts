/** The keys for each action, named as in `KeyboardEvent.code`. */
const KEYS = {
  left: ['ArrowLeft', 'KeyA'],
  right: ['ArrowRight', 'KeyD'],
  thrust: ['ArrowUp', 'KeyW'],
  fire: ['Space'],
  restart: ['Enter'],
};

/** The actions that the player asks for in one tick. The rules never read the keyboard. */
export type Input = Partial<Record<keyof typeof KEYS, boolean>>;

/** Starts listening to the keyboard. Call the returned function once per tick to get the input. */
export function listenToKeyboard(): () => Input {
  const held = new Set<string>();
  // Keys pressed since the last tick. Without this set, a very short press could be missed.
  const pressed = new Set<string>();
  window.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    // Stop the game's keys from scrolling the page.
    if (Object.values(KEYS).flat().includes(event.code)) event.preventDefault();
    held.add(event.code);
    pressed.add(event.code);
  });
  window.addEventListener('keyup', (event) => held.delete(event.code));
  // The page gets no keyup events after it loses the focus, so release every key.
  window.addEventListener('blur', () => held.clear());

  return () => {
    const isDown = (key: string): boolean => held.has(key) || pressed.has(key);
    const actions = Object.entries(KEYS).map(([action, keys]) => [action, keys.some(isDown)]);
    pressed.clear();
    return Object.fromEntries(actions);
  };
}
