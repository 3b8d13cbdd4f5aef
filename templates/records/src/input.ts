/** The keys for each action. Each name is a `KeyboardEvent.code` value, such as 'KeyA'. */
const KEYS = {
  left: ['ArrowLeft', 'KeyA'],
  right: ['ArrowRight', 'KeyD'],
  thrust: ['ArrowUp', 'KeyW'],
  fire: ['Space'],
  restart: ['Enter'],
};

/** The player's actions in one tick. The game's rules read this object, not the keyboard. */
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
  // Release all keys when the user leaves the window, because we then get no keyup events.
  window.addEventListener('blur', () => held.clear());

  return () => {
    const isDown = (key: string): boolean => held.has(key) || pressed.has(key);
    const actions = Object.entries(KEYS).map(([action, keys]) => [action, keys.some(isDown)]);
    pressed.clear();
    return Object.fromEntries(actions);
  };
}
