/** Adapts the shortcuts, and the key names shown on the page, to the player's keyboard layout. */

import { HELD_BY_CODE } from '../../site/controls/controls.ts';
import { element } from '../../site/dom.ts';

/**
 * A second key for each shortcut, used if the normal key flies the ship. For example, on the
 * Colemak layout, the key at the S position types R, so Rewind moves to Backspace.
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
  /** The character that each flying key (such as "KeyW") types, once that is known. */
  private readonly characters = new Map<string, string>();

  /** Asks the browser for the layout. Where that is unsupported, `learn` finds it instead. */
  async ask(): Promise<void> {
    this.relabel();
    try {
      const map = await (navigator as KeyboardApi).keyboard?.getLayoutMap();
      for (const [code, character] of map ?? []) this.note(code, character);
    } catch {
      // A Permissions-Policy header can forbid this call.
    }
  }

  learn({ code, key, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent): void {
    if (!(shiftKey || ctrlKey || altKey || metaKey)) this.note(code, key.toLowerCase());
  }

  /** Returns the shortcut that a key press triggers, in lower case, such as "p" or "enter". */
  shortcutOf({ key, code }: KeyboardEvent): string {
    const moved = Object.keys(ALTERNATIVE_KEYS).find((each) => this.alternativeFor(each) === code);
    // A key that types a non-Latin letter, as in Russian, counts as its QWERTY letter.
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

  /** Returns the label for a key code such as "KeyW", or for a shortcut such as "r". */
  private nameOf(key: string): string {
    const character = this.characters.get(key) ?? '';
    // Non-Latin keyboards also have the QWERTY letter printed on each key, so show that.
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
