/** The keyboard. It flies the ship without taking keys from the browser or from the page's controls. */

import { HELD_BY_CODE } from '../../site/controls/controls.ts';
import type { Command, Commands } from '../commands.ts';
import type { App } from '../state/app.ts';
import { Layout } from './keyboard-layout.ts';

/** By the letter on the key, since that is how they are remembered. */
const COMMANDS: Readonly<Record<string, Command>> = {
  enter: 'go',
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
  const taken = new Set<string>();
  let clickedMenu: HTMLElement | null = null;

  const layout = new Layout();
  void layout.ask();
  window.addEventListener('focus', () => layout.ask());

  window.addEventListener('keydown', (event) => {
    // A browser that fills in a field sends a keydown with no key.
    if (event.key === undefined) return;
    layout.learn(event);
    // A menu that was opened with the mouse keeps the focus, but the next arrow is meant for the ship.
    const isStray = event.target === clickedMenu && event.code in HELD_BY_CODE;
    if (isStray) clickedMenu?.blur();
    else if (belongsToPage(event, app)) return;
    const letter = layout.shortcutOf(event);
    const held = HELD_BY_CODE[event.code] ?? (letter === 'r' ? 'rewind' : undefined);
    const command = COMMANDS[letter];
    if (!held && !command) return;
    event.preventDefault();
    taken.add(event.code);
    if (held) {
      if (!event.repeat && held !== 'rewind') commands.fly();
      // The press that starts a game must not also send the ship into hyperspace.
      if (app.session.position > 0 || held !== 'hyperspace') app.controls.press(event.code, held);
    } else if (!event.repeat || command === 'step' || command.startsWith('zoom')) {
      commands[command]();
    }
  });

  window.addEventListener('keyup', (event) => {
    app.controls.release(event.code);
    // A focused button clicks when space comes up. And macOS hides releases while Command is down.
    if (taken.delete(event.code)) event.preventDefault();
    if (event.key === 'Meta') app.controls.releaseAll();
  });

  // While a menu of the browser's is open, or something is dragged, the page hears of no release.
  window.addEventListener('contextmenu', (event) => {
    if (!event.defaultPrevented && (event as PointerEvent).pointerType !== 'touch')
      app.controls.releaseAll();
  });
  window.addEventListener('dragstart', () => app.controls.releaseAll());
  for (const menu of document.querySelectorAll('select'))
    menu.addEventListener('pointerdown', () => app.controls.releaseAll());

  for (const menu of document.querySelectorAll<HTMLElement>('#mode, #size')) {
    menu.addEventListener('pointerdown', () => {
      clickedMenu = menu;
    });
    menu.addEventListener('blur', () => {
      clickedMenu = null;
    });
  }

  // A control that was clicked gives the keyboard back to the game.
  window.addEventListener('pointerup', ({ target }) => {
    const control =
      target instanceof Element ? target.closest<HTMLElement>('button, [type=range]') : null;
    if (control && !control.closest('dialog')) setTimeout(() => control.blur());
  });
}

function belongsToPage(event: KeyboardEvent, app: App): boolean {
  const { ctrlKey, metaKey, altKey, target, key } = event;
  // AltGr is how some layouts type a sign, and Windows reports it as Ctrl and Alt.
  const isBrowsers = metaKey || ((ctrlKey || altKey) && !event.getModifierState('AltGraph'));
  if (isBrowsers || document.querySelector('dialog[open]')) return true;
  if (!(target instanceof Element)) return false;
  if (target.matches('input[type=text], input[type=number]')) return true;
  if (target.matches('select, input, [tabindex]'))
    return key.length > 1 ? key !== 'Escape' : key === ' ' && target.matches('select');
  const isFlying = app.screen === 'playing' && !app.replay;
  return target.matches('button, a') && (key === 'Enter' || (key === ' ' && !isFlying));
}
