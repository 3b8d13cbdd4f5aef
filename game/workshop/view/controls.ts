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
 * Adds the listeners, and then enables the controls. The keys of `buttons` are element ids. Those
 * of `keys` are pressed with Ctrl or Cmd, so "Shift+Enter" means Ctrl+Shift+Enter.
 */
export function listenToControls({ buttons, keys }: { buttons: Actions; keys: Actions }): void {
  // A button must close its dialog before its action runs, because the action may move the focus,
  // which cannot leave an open dialog.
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
    menu.focus(); // Changing the URL moved the keyboard focus away, so give it back to the menu.
  });

  window.addEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.isComposing) return;
    // The editor may have used the key. On a Mac, for example, Ctrl+P moves the cursor up.
    if (event.defaultPrevented) return;
    // For a non-Latin letter, as on a Russian keyboard, use the key's physical position.
    const key = /^[ -~]+$/.test(event.key) ? event.key : event.code.replace('Key', '');
    const action =
      keys[(event.shiftKey ? 'Shift+' : '') + key.replace(/^.$/, (it) => it.toLowerCase())];
    if (!action) return;
    event.preventDefault();
    action();
  });
  for (const group of document.querySelectorAll('fieldset')) group.disabled = false;
}
