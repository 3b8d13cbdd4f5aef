/** Brings the page's buttons, menu and shortcuts to life. Until then they are disabled. */
import { byId } from '../../site/dom.ts';

type Actions = Readonly<Record<string, () => void>>;

/** Buttons go by their id, and keys by what is pressed with Ctrl or Cmd: "s", "Shift+Enter". */
export function listenToControls({ buttons, keys }: { buttons: Actions; keys: Actions }): void {
  // A dialog closes first, so that its button's action can move the focus.
  for (const closer of document.querySelectorAll('[data-closes]'))
    closer.addEventListener('click', () => closer.closest('dialog')?.close());
  for (const opener of document.querySelectorAll<HTMLElement>('[data-opens]')) {
    const dialog = byId<HTMLDialogElement>(opener.dataset.opens ?? '');
    opener.addEventListener('click', () => dialog.showModal());
  }
  for (const [id, action] of Object.entries(buttons)) byId(id).addEventListener('click', action);

  const menu = byId<HTMLSelectElement>('tasks');
  menu.addEventListener('change', () => {
    location.hash = menu.value;
    menu.focus(); // The jump to the task's text took it.
  });

  window.addEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    // A Mac's editor moves the cursor with Ctrl and a letter.
    if (event.defaultPrevented) return;
    // On a keyboard of another alphabet, the key's place says which is meant.
    const key = /^[ -~]+$/.test(event.key) ? event.key : event.code.replace('Key', '');
    const action =
      keys[(event.shiftKey ? 'Shift+' : '') + key.replace(/^.$/, (it) => it.toLowerCase())];
    if (!action) return;
    event.preventDefault();
    action();
  });
  for (const group of document.querySelectorAll('fieldset')) group.disabled = false;
}
