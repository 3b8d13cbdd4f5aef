/**
 * Turns key presses into ship controls and commands. It ignores the keys that are meant for the
 * browser, a dialog or a form control.
 */

import { HELD_BY_CODE } from '../../site/controls/controls.ts';
import type { Command, Commands } from '../commands.ts';
import type { App } from '../state/app.ts';
import { KeyboardLayout } from './keyboard-layout.ts';

/**
 * The command for each keyboard shortcut. A shortcut is identified by the letter that the key
 * types, and not by the key's position, because people remember the letter.
 */
const COMMANDS: Readonly<Record<string, Command>> = {
  enter: 'confirm',
  p: 'pause',
  escape: 'pause',
  b: 'swap',
  v: 'sideBySide',
  x: 'xRay',
  i: 'inspect',
  '.': 'step',
  m: 'mute',
  f: 'fullScreen',
  h: 'help',
  '?': 'help',
  '-': 'zoomOut',
  '+': 'zoomIn',
  '=': 'zoomIn',
};

export function listenToKeyboard(app: App, commands: Commands): void {
  const usedByGame = new Set<string>();
  // The drop-down list of game modes, if it has the keyboard focus because the player clicked it.
  // Otherwise, this is null.
  let clickedMenu: HTMLElement | null = null;

  const layout = new KeyboardLayout();
  void layout.ask();
  window.addEventListener('focus', () => layout.ask());

  window.addEventListener('keydown', (event) => {
    // Ignore a keydown event that has no `key`. The browser sends one when it fills in a form field
    // automatically.
    if (event.key === undefined) return;
    layout.learn(event);
    // A drop-down list keeps the keyboard focus after a mouse click, so the arrow keys would change
    // its value. The player wants those keys to steer the ship, so remove the focus from the list.
    const isMeantForShip = event.target === clickedMenu && event.code in HELD_BY_CODE;
    if (isMeantForShip) clickedMenu?.blur();
    else if (isNotForGame(event, app)) return;
    const letter = layout.shortcutOf(event);
    const held = HELD_BY_CODE[event.code] ?? (letter === 'r' ? 'rewind' : undefined);
    const command = COMMANDS[letter];
    if (!held && !command) return;
    event.preventDefault();
    usedByGame.add(event.code);
    if (held) {
      if (!event.repeat) commands[held === 'rewind' ? 'rewind' : 'takeControl']();
      // Pressing any key that controls the ship can start a game. If the hyperspace (teleport) key
      // has just started the game, do not teleport the ship.
      if (app.session.position > 0 || held !== 'hyperspace') app.controls.press(event.code, held);
    } else if (!event.repeat || command === 'step' || command.startsWith('zoom')) {
      commands[command]();
    }
  });

  window.addEventListener('keyup', (event) => {
    app.controls.release(event.code);
    // Releasing Space normally clicks the button that has the focus. Prevent that click if the game
    // has already used this key press.
    if (usedByGame.delete(event.code)) event.preventDefault();
    // When the Command key is released, treat all keys as released. macOS sends no keyup events for
    // other keys while Command is down, so those keys would seem to stay down.
    if (event.key === 'Meta') app.controls.releaseAll();
  });

  // Treat all keys as released when a context menu opens, a drop-down list opens, or a drag starts.
  // The page gets no keyup events at those times, so a key would seem to stay down.
  window.addEventListener('contextmenu', (event) => {
    if (!event.defaultPrevented && (event as PointerEvent).pointerType !== 'touch')
      app.controls.releaseAll();
  });
  window.addEventListener('dragstart', () => app.controls.releaseAll());
  for (const menu of document.querySelectorAll('select')) {
    menu.addEventListener('pointerdown', () => {
      app.controls.releaseAll();
      clickedMenu = menu.matches('#mode, #size') ? menu : null;
    });
    menu.addEventListener('blur', () => {
      clickedMenu = null;
    });
  }

  // Remove the focus from a button or slider after a click, so that the keys control the game
  // again.
  window.addEventListener('pointerup', ({ target }) => {
    const control =
      target instanceof Element ? target.closest<HTMLElement>('button, [type=range]') : null;
    if (control && !control.closest('dialog')) setTimeout(() => control.blur());
  });
}

/**
 * Returns true if a key press is meant for the browser, a dialog or the focused control, and not
 * for the game.
 */
function isNotForGame(event: KeyboardEvent, app: App): boolean {
  const { ctrlKey, metaKey, altKey, target, key } = event;
  // Some keyboards type symbols with the AltGr key, which Windows reports as Ctrl+Alt. Do not treat
  // such a key press as a browser shortcut.
  const isBrowserShortcut = metaKey || ((ctrlKey || altKey) && !event.getModifierState('AltGraph'));
  if (isBrowserShortcut || document.querySelector('dialog[open]')) return true;
  if (!(target instanceof Element)) return false;
  if (target.matches('input[type=text]')) return true;
  if (target.matches('select, input, [tabindex]'))
    return key.length > 1 ? key !== 'Escape' : key === ' ' && target.matches('select');
  const isFlying = app.screen === 'playing' && !app.replay;
  return target.matches('button, a') && (key === 'Enter' || (key === ' ' && !isFlying));
}
