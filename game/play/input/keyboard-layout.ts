/** Adapts the shortcuts, and the key names shown on the page, to the player's keyboard layout. */

import { HELD_BY_CODE } from '../../site/controls/controls.ts';
import { element } from '../../site/dom.ts';

/**
 * A second key for each shortcut, used if the normal key already controls the ship. The ship always
 * uses the keys at the WASD positions, whatever letters they type. For example, on the Colemak
 * keyboard layout, the key at the S position types R. The Rewind shortcut is normally R, so it
 * becomes Backspace.
 */
// biome-ignore format: a plain table
const ALTERNATIVE_KEYS: Readonly<Record<string, string>> = {
  r: 'Backspace', p: 'Escape', b: 'Digit1', v: 'Digit2', i: 'Digit3', m: 'Digit4',
  f: 'Digit5', h: 'Digit6', '.': 'Digit7', '+': 'Digit8', '-': 'Digit9', x: 'Digit0',
};

interface KeyboardApi {
  readonly keyboard?: { getLayoutMap(): Promise<Iterable<[string, string]>> };
}

export class KeyboardLayout {
  /**
   * Maps the code of a key that controls the ship, such as "KeyW", to the character that it types.
   * A key is added to this map only when its character is known.
   */
  private readonly characters = new Map<string, string>();

  /**
   * Asks the browser for the keyboard layout. Only some browsers support this. In the others, the
   * `learn` method finds the layout from the keys that the player presses.
   */
  async ask(): Promise<void> {
    this.relabel();
    try {
      const map = await (navigator as KeyboardApi).keyboard?.getLayoutMap();
      for (const [code, character] of map ?? []) this.note(code, character);
    } catch {
      // A web server can forbid this call with a Permissions-Policy header. Ignore the error,
      // because the `learn` method can still find the layout from key presses.
    }
  }

  learn({ code, key, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent): void {
    if (!(shiftKey || ctrlKey || altKey || metaKey)) this.note(code, key.toLowerCase());
  }

  /**
   * Returns the name of the shortcut that a key press triggers, in lower case. It is a character
   * such as "p", or a key name such as "enter".
   */
  shortcutOf({ key, code }: KeyboardEvent): string {
    const moved = Object.keys(ALTERNATIVE_KEYS).find((each) => this.alternativeFor(each) === code);
    // If the key types a non-Latin letter, as on a Russian keyboard, use the letter that is at the
    // same position on an English (QWERTY) keyboard.
    const isNonLatin = code.startsWith('Key') && !/^[ -~]$/.test(key);
    return moved ?? (isNonLatin ? code.slice(3) : key).toLowerCase();
  }

  private alternativeFor(shortcut: string): string | undefined {
    return [...this.characters.values()].includes(shortcut)
      ? ALTERNATIVE_KEYS[shortcut]
      : undefined;
  }

  private note(code: string, character: string): void {
    const isLetterKey = code in HELD_BY_CODE && code.startsWith('Key');
    if (!isLetterKey || character.length !== 1 || this.characters.get(code) === character) return;
    this.characters.set(code, character);
    this.relabel();
  }

  /**
   * Returns the label to show for a key. `key` is a key code such as "KeyW", or a shortcut such as
   * "r".
   */
  private nameOf(key: string): string {
    const character = this.characters.get(key) ?? '';
    // If the key types a non-Latin character, show the English (QWERTY) letter instead. Keyboards
    // for such languages have both characters printed on each key.
    const known = /[\p{Script=Latin},.]/u.test(character) ? character : undefined;
    const name = (known ?? this.alternativeFor(key) ?? key).replace(/^Key|^Digit|(?<=Esc)ape/, '');
    return name.length === 1 ? name.toUpperCase() : name;
  }

  /** Updates the key names in every element that has a `data-keys` attribute. */
  private relabel(): void {
    for (const holder of document.querySelectorAll<HTMLElement>('[data-keys]')) {
      const names = [...new Set(holder.dataset.keys?.split(' ').map((key) => this.nameOf(key)))];
      const keys = names
        .flatMap((name) => [' or ', element('kbd', { translate: 'no' }, name)])
        .slice(1);
      if (holder.title) holder.title = holder.title.replace(/\(.+\)/, `(${names[0]})`);
      else holder.replaceChildren(...keys);
    }
  }
}
