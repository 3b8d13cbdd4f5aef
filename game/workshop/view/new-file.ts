/** The question of a new file's path. */
import { InputError } from '../../../shared/formats/check.ts';
import { byId, inside, setText } from '../../site/dom.ts';

/** `create` throws an InputError to have the question asked again. */
export function askForPath(folder: string, create: (path: string) => void): void {
  const dialog = byId<HTMLDialogElement>('new-file');
  const input = byId<HTMLInputElement>('path');
  const ask = (problem: string): void => {
    setText(byId('path-problem'), problem);
    dialog.showModal();
    input.setSelectionRange(input.value.length, input.value.length);
  };
  inside(dialog, 'form').onsubmit = (event) => {
    event.preventDefault();
    // While it is open, the editor could not take the focus.
    dialog.close();
    try {
      create(
        input.value
          .trim()
          .replaceAll('\\', '/')
          .replace(/(\.ts)?$/, '.ts'),
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      ask(error.message);
    }
  };
  input.value = folder;
  ask('');
}
