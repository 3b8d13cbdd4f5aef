/** Which key does what on this keyboard layout, and what the page should call it. */

import { HELD_BY_CODE } from '../../site/controls/controls.ts';
import { element } from '../../site/dom.ts';

/** Flying keys go by position. A shortcut whose letter lies on one moves to its spare key. */
// biome-ignore format: a plain table
const SPARE_KEYS: Readonly<Record<string, string>> = {
  r: 'Backspace', p: 'Escape', b: 'Digit1', v: 'Digit2', i: 'Digit3', m: 'Digit4',
  f: 'Digit5', h: 'Digit6', '.': 'Digit7', '+': 'Digit8', '-': 'Digit9', x: 'Digit0',
};

interface KeyboardApi {
  readonly keyboard?: { getLayoutMap(): Promise<Iterable<[string, string]>> };
}

export class Layout {
  /** The character on each flying key, by its code, as far as it is known. */
  private readonly characters = new Map<string, string>();

  /** Only some browsers tell. In the others, the layout is learnt as keys are pressed. */
  async ask(): Promise<void> {
    try {
      const map = await (navigator as KeyboardApi).keyboard?.getLayoutMap();
      for (const [code, character] of map ?? []) this.note(code, character);
    } catch {
      // A host can forbid the question.
    }
  }

  learn({ code, key, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent): void {
    if (!(shiftKey || ctrlKey || altKey || metaKey)) this.note(code, key.toLowerCase());
  }

  /** The shortcut that a press stands for: a character, or the name of a key, in lower case. */
  shortcutOf({ key, code }: KeyboardEvent): string {
    const moved = Object.keys(SPARE_KEYS).find((each) => this.spareFor(each) === code);
    // With no Latin letter to go by, a key has the letter that it has on QWERTY.
    const isForeign = code.startsWith('Key') && !/^[ -~]$/.test(key);
    return moved ?? (isForeign ? code.slice(3) : key).toLowerCase();
  }

  private spareFor(shortcut: string): string | undefined {
    return [...this.characters.values()].includes(shortcut) ? SPARE_KEYS[shortcut] : undefined;
  }

  private note(code: string, character: string): void {
    const isLetterKey = code in HELD_BY_CODE && code.startsWith('Key');
    if (!isLetterKey || character.length !== 1 || this.characters.get(code) === character) return;
    this.characters.set(code, character);
    this.relabel();
  }

  /** `key` is a code or a shortcut. */
  private nameOf(key: string): string {
    const character = this.characters.get(key) ?? '';
    // Keyboards for other scripts have the QWERTY letters printed on them too.
    const known = /[\p{Script=Latin},.]/u.test(character) ? character : undefined;
    const name = (known ?? this.spareFor(key) ?? key).replace(/^Key|^Digit|(?<=Esc)ape/, '');
    return name.length === 1 ? name.toUpperCase() : name;
  }

  private relabel(): void {
    for (const holder of document.querySelectorAll<HTMLElement>('[data-keys]')) {
      const names = [...new Set(holder.dataset.keys?.split(' ').map((key) => this.nameOf(key)))];
      const keys = names.flatMap((name) => [' or ', element('kbd', {}, name)]).slice(1);
      if (holder.title) holder.title = holder.title.replace(/\(.+\)/, `(${names[0]})`);
      else holder.replaceChildren(...keys);
    }
  }
}
