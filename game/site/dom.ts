/** DOM helpers that all pages use. Strings are always inserted as text, never parsed as HTML. */

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return inside<T>(document, `#${id}`);
}

export function inside<T extends HTMLElement = HTMLElement>(
  parent: ParentNode,
  selector: string,
): T {
  const found = parent.querySelector<T>(selector);
  if (!found) throw new Error(`The page has no ${selector}`);
  return found;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value);
  created.append(...children);
  return created;
}

export function svg(
  tag: string,
  attributes: Readonly<Record<string, string>>,
  ...children: Node[]
): SVGElement {
  const created = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value);
  created.append(...children);
  return created;
}

export function button(label: string, onClick: () => void): HTMLButtonElement {
  const created = element('button', { type: 'button' }, label);
  created.addEventListener('click', onClick);
  return created;
}

/** Wraps wide content, such as a table, in a box that scrolls by mouse, touch or keyboard. */
export function scrolling(content: HTMLElement): HTMLElement {
  return element('div', { class: 'scrolls', tabindex: '0' }, content);
}

/** Creates a table. The first cell of each row becomes that row's heading. */
export function table(
  headings: readonly string[],
  rows: readonly (readonly (Node | string)[])[],
): HTMLTableElement {
  const head = element('tr', {}, ...headings.map((text) => element('th', { scope: 'col' }, text)));
  const body = rows.map(([first, ...rest]) =>
    element(
      'tr',
      {},
      element('th', { scope: 'row' }, first),
      ...rest.map((cell) => element('td', {}, cell)),
    ),
  );
  return element('table', {}, element('thead', {}, head), element('tbody', {}, ...body));
}

// `setText`, `setAttribute` and `show` run in every frame, so they write only what has changed.

/**
 * What `setText` last wrote. The browser's translation feature may have changed the page's text.
 */
const writtenText = new WeakMap<Element, string>();

export function setText(target: Element, text: string): void {
  if (writtenText.get(target) !== text) target.textContent = text;
  writtenText.set(target, text);
}

export function setAttribute(target: Element, name: string, value: string | boolean): void {
  if (target.getAttribute(name) !== String(value)) target.setAttribute(name, String(value));
}

export function show(target: HTMLElement, shown: boolean): void {
  target.toggleAttribute('hidden', !shown);
}

export function download(name: string, text: string, type = 'application/json'): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Returns true if a key press belongs to an input method, such as one for Japanese, which uses
 * Enter and the arrow keys to choose text. Safari clears `isComposing` too early for the last
 * Enter, but gives it the key code 229.
 */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
