/** The Find dialog. It lists the folders, and searches the files' names and text, ignoring case. */
import { type BuildName, otherBuild } from '../../builds.ts';
import { button, byId, element, inside, isComposing } from '../../site/dom.ts';
import { showInvisible } from '../editor/invisible-characters.ts';
import { currentWork } from '../page-state.ts';
import type { Destination, Place } from '../project.ts';
import { counted } from './plural.ts';

const MAX_LINES = 100;
/** A search result shows at most this many characters before the matching text. */
const CONTEXT = 40;

export function showFinder(side: BuildName, current: string, go: (to: Destination) => void): void {
  const { files, changed } = currentWork();
  const dialog = byId<HTMLDialogElement>('finder');
  const input = byId<HTMLInputElement>('query');
  const found = byId('found');
  const sorted = Object.keys(files).sort();
  const roots = [side, otherBuild(side), 'shared', 'assets', 'game'];
  const paths = roots.flatMap((root) => sorted.filter((path) => path.startsWith(`${root}/`)));

  function link(place: Destination, ...label: (Node | string)[]): HTMLElement {
    const made = button('', () => {
      dialog.close();
      go(place);
    });
    made.append(...label);
    return Object.assign(made, { title: place.path, translate: false });
  }

  function file(path: string, label = path): HTMLElement {
    const mark = changed.includes(path) ? [' ', element('small', {}, 'changed')] : [];
    const made = link({ path }, label, ...mark);
    made.ariaCurrent = String(path === current);
    return made;
  }

  function folder(prefix: string): HTMLElement[] {
    const inner = paths.filter((path) => path.startsWith(prefix));
    const names = [...new Set(inner.map((path) => path.slice(prefix.length).split(/(?<=\/)/)[0]))];
    const folders = names
      .filter((name) => name.endsWith('/'))
      .map((name) => {
        const summary = element('summary', { translate: 'no' }, name);
        const made = element('details', {}, summary, ...folder(prefix + name));
        made.open = prefix !== '' || current.startsWith(name) || name === `${side}/`;
        return made;
      });
    const own = names.filter((it) => !it.endsWith('/')).map((name) => file(prefix + name, name));
    return [...folders, element('div', { class: 'names' }, ...own)];
  }

  function matchingLine({ text, ...place }: Place & { text: string }, query: string): HTMLElement {
    const from = text.toLowerCase().indexOf(query);
    const to = from + query.length;
    const before = from > CONTEXT ? `…${text.slice(from - CONTEXT, from)}` : text.slice(0, from);
    const marked = element('mark', {}, showInvisible(text.slice(from, to)));
    const after = showInvisible(text.slice(to, to + 200));
    const label = element('small', {}, `${place.path}:${place.line}`);
    return link(place, label, ' ', showInvisible(before), marked, after);
  }

  function results(query: string): HTMLElement[] {
    const named = pathsMatching(query, paths);
    const lines = paths
      .flatMap((path) =>
        files[path].split('\n').map((text, at) => ({ path, line: at + 1, text: text.trim() })),
      )
      .filter(({ text }) => text.toLowerCase().includes(query));
    const more = lines.length > MAX_LINES ? ` (the first ${MAX_LINES} are shown)` : '';
    return [
      element('h3', {}, `${counted(named.length, 'file')} with that name`),
      ...named.map((path) => file(path)),
      element('h3', {}, `${counted(lines.length, 'line')} with that text${more}`),
      ...lines.slice(0, MAX_LINES).map((match) => matchingLine(match, query)),
    ];
  }

  function fill(): void {
    const query = input.value.trim().toLowerCase();
    const edited = paths.filter((path) => changed.includes(path)).map((path) => file(path));
    found.replaceChildren(...(query ? results(query) : [...edited, ...folder('')]));
    found.scrollTo(0, 0);
  }

  input.oninput = fill;
  dialog.onkeydown = (event) => {
    if (isComposing(event)) return;
    const choices = [...found.querySelectorAll<HTMLElement>('button, summary')];
    const stops = [input, ...choices.filter((each) => each.checkVisibility())];
    const at = stops.indexOf(event.target as HTMLElement);
    if (event.key === 'ArrowDown') stops[at + 1]?.focus();
    else if (event.key === 'ArrowUp') stops[at - 1]?.focus();
    else if (event.key === 'Enter' && at === 0) stops[1]?.click();
    else return;
    event.preventDefault();
  };
  input.value = '';
  fill();
  dialog.showModal();
  // On a touch screen, focusing the search box would cover the folders with a keyboard.
  (matchMedia('(pointer: coarse)').matches ? inside(found, 'summary') : input).focus();
}

/** Returns the paths that contain every word. A file named exactly as the last word comes first. */
function pathsMatching(query: string, paths: readonly string[]): string[] {
  const words = query.split(/[\s/\\]+/).filter(Boolean);
  const last = words.at(-1)?.replace(/\.ts$/, '');
  const rank = (path: string): number =>
    [`/${last}.ts`, `/${last}`, ''].findIndex((part) => path.toLowerCase().includes(part));
  return paths
    .filter((path) => words.every((word) => path.toLowerCase().includes(word)))
    .sort((a, b) => rank(a) - rank(b));
}
