/**
 * Turns key presses into ship controls and commands. It ignores the keys that are meant for the
 * browser, a dialog or a form control.
 */

import { HELD_BY_CODE } from '../../site/controls/controls.ts';
import type { Command, Commands } from '../commands.ts';
import type { App } from '../state/app.ts';
import { KeyboardLayout } from './keyboard-layout.ts';

/**
 * The command for each shortcut. Shortcuts go by letter, not by position, because people remember
 * them by letter.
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
  // The Mode menu that has the focus because it was clicked, if there is one.
  let clickedMenu: HTMLElement | null = null;

  const layout = new KeyboardLayout();
  void layout.ask();
  window.addEventListener('focus', () => layout.ask());

  window.addEventListener('keydown', (event) => {
    // When the browser autofills a field, it sends a keydown event that has no `key`.
    if (event.key === undefined) return;
    layout.learn(event);
    // A drop-down list keeps the focus after it is used with the mouse. The player's next arrow key
    // is meant for the ship, so take the focus away from the list.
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
      // If the jump key started the game, do not also make the ship jump.
      if (app.session.position > 0 || held !== 'hyperspace') app.controls.press(event.code, held);
    } else if (!event.repeat || command === 'step' || command.startsWith('zoom')) {
      commands[command]();
    }
  });

  window.addEventListener('keyup', (event) => {
    app.controls.release(event.code);
    // If the game used this key, stop a focused button from treating the release of Space as a
    // click.
    if (usedByGame.delete(event.code)) event.preventDefault();
    // macOS sends no keyup events for other keys while the Command key is down.
    if (event.key === 'Meta') app.controls.releaseAll();
  });

  // The page gets no keyup events while a context menu or a drop-down list is open, or during a
  // drag. So release all keys when one of these starts.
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
  // Some layouts type symbols with AltGr, which Windows reports as Ctrl+Alt. That is not a browser
  // shortcut.
  const isBrowserShortcut = metaKey || ((ctrlKey || altKey) && !event.getModifierState('AltGraph'));
  if (isBrowserShortcut || document.querySelector('dialog[open]')) return true;
  if (!(target instanceof Element)) return false;
  if (target.matches('input[type=text]')) return true;
  if (target.matches('select, input, [tabindex]'))
    return key.length > 1 ? key !== 'Escape' : key === ' ' && target.matches('select');
  const isFlying = app.screen === 'playing' && !app.replay;
  return target.matches('button, a') && (key === 'Enter' || (key === ' ' && !isFlying));
}
