/** Connects the page's buttons, tabs, task menu and keyboard shortcuts to their actions. */
import { byId, setAttribute } from '../../site/dom.ts';

type Actions = Readonly<Record<string, () => void>>;

const tabs = byId('tabs').querySelectorAll('button');

/** Selects the pane to show on a narrow screen. A wide screen shows all panes, and has no tabs. */
export function showTab(name: string): void {
  byId('workshop').dataset.tab = name;
  for (const tab of tabs) setAttribute(tab, 'aria-pressed', tab.value === name);
}

/**
 * Adds the event listeners, and then enables the controls. `buttons` is keyed by element id.
 * `keys` is keyed by what is pressed together with Ctrl or Cmd, such as "s" or "Shift+Enter".
 */
export function listenToControls({ buttons, keys }: { buttons: Actions; keys: Actions }): void {
  // These listeners are added first, so that a dialog is closed before a button's action runs.
  // An open dialog would stop the action from moving the focus.
  for (const closer of document.querySelectorAll('[data-closes]'))
    closer.addEventListener('click', () => closer.closest('dialog')?.close());
  for (const opener of document.querySelectorAll<HTMLElement>('[data-opens]')) {
    const dialog = byId<HTMLDialogElement>(opener.dataset.opens ?? '');
    opener.addEventListener('click', () => dialog.showModal());
  }
  for (const [id, action] of Object.entries(buttons)) byId(id).addEventListener('click', action);
  for (const tab of tabs) tab.addEventListener('click', () => showTab(tab.value));

  const menu = byId<HTMLSelectElement>('tasks');
  menu.addEventListener('change', () => {
    location.hash = menu.value;
    menu.focus(); // Changing the hash moved the focus away from the menu.
  });

  window.addEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.isComposing) return;
    // Skip keys that the editor has handled. On a Mac, for example, Ctrl+P moves its cursor up.
    if (event.defaultPrevented) return;
    // If the keyboard layout is not Latin, use the physical position of the key instead.
    const key = /^[ -~]+$/.test(event.key) ? event.key : event.code.replace('Key', '');
    const action =
      keys[(event.shiftKey ? 'Shift+' : '') + key.replace(/^.$/, (it) => it.toLowerCase())];
    if (!action) return;
    event.preventDefault();
    action();
  });
  for (const group of document.querySelectorAll('fieldset')) group.disabled = false;
}
