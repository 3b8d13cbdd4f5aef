/** Turns key presses into ship controls and commands. */

import { HELD_BY_CODE } from '../../site/controls/controls.ts';
import type { Command, Commands } from '../commands.ts';
import type { App } from '../state/app.ts';
import { KeyboardLayout } from './keyboard-layout.ts';

/** Shortcuts go by a key's letter and not its position, because people remember the letter. */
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
  // The Mode menu, while it has the focus because the player clicked it.
  let clickedMenu: HTMLElement | null = null;

  const layout = new KeyboardLayout();
  void layout.ask();
  window.addEventListener('focus', () => layout.ask());

  window.addEventListener('keydown', (event) => {
    // The browser sends an event with no `key` when it fills in a form field automatically.
    if (event.key === undefined) return;
    layout.learn(event);
    // A menu keeps the focus after a click, but the player wants the arrow keys to steer.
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
      // If the jump key has just started the game, the ship must not also jump.
      if (app.session.position > 0 || held !== 'hyperspace') app.controls.press(event.code, held);
    } else if (!event.repeat || command === 'step' || command.startsWith('zoom')) {
      commands[command]();
    }
  });

  window.addEventListener('keyup', (event) => {
    app.controls.release(event.code);
    // Releasing Space would otherwise click the focused button.
    if (usedByGame.delete(event.code)) event.preventDefault();
    // macOS sends no keyup events for other keys while Command is down.
    if (event.key === 'Meta') app.controls.releaseAll();
  });

  // The page gets no keyup events during a context menu, a drag or an open drop-down list.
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

/** Returns true if a key press is meant for the browser, a dialog or the focused control. */
function isNotForGame(event: KeyboardEvent, app: App): boolean {
  const { ctrlKey, metaKey, altKey, target, key } = event;
  // Windows reports AltGr, which types symbols on some keyboards, as Ctrl+Alt.
  const isBrowserShortcut = metaKey || ((ctrlKey || altKey) && !event.getModifierState('AltGraph'));
  if (isBrowserShortcut || document.querySelector('dialog[open]')) return true;
  if (!(target instanceof Element)) return false;
  if (target.matches('input[type=text]')) return true;
  if (target.matches('select, input, [tabindex]'))
    return key.length > 1 ? key !== 'Escape' : key === ' ' && target.matches('select');
  const isFlying = app.screen === 'playing' && !app.replay;
  return target.matches('button, a') && (key === 'Enter' || (key === ' ' && !isFlying));
}
