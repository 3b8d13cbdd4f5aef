/** The way to any file: its folders, or one box that searches both names and text. */
import { type BuildName, otherBuild } from '../../builds.ts';
import { button, byId, element, inside } from '../../site/dom.ts';
import { linesWith, type Match, pathsLike } from '../editor/file-search.ts';
import { revealed } from '../editor/invisible-characters.ts';
import type { Destination } from '../project.ts';
import type { Work } from '../storage/task-work.ts';
import { counted } from './plural.ts';

const MOST_LINES = 100;
/** Of a long line, this much is shown before the match. */
const LEAD = 40;

export function showFinder(
  { files, changed }: Work,
  side: BuildName,
  current: string,
  go: (place: Destination) => void,
): void {
  const dialog = byId<HTMLDialogElement>('finder');
  const input = byId<HTMLInputElement>('query');
  const found = byId('found');
  const roots = [side, otherBuild(side), 'shared', 'assets', 'game'];
  const paths = roots.flatMap((root) =>
    Object.keys(files)
      .filter((path) => path.startsWith(`${root}/`))
      .sort(),
  );

  function link(place: Destination, ...label: (Node | string)[]): HTMLElement {
    const made = button('', () => {
      dialog.close();
      go(place);
    });
    made.append(...label);
    made.title = place.path;
    return made;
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
        const made = element('details', {}, element('summary', {}, name), ...folder(prefix + name));
        made.open = prefix === '' ? current.startsWith(name) || name === `${side}/` : true;
        return made;
      });
    const own = names
      .filter((name) => !name.endsWith('/'))
      .map((name) => file(prefix + name, name));
    return [...folders, element('div', { class: 'names' }, ...own)];
  }

  function line(match: Match, query: string): HTMLElement {
    const { path, line, text } = match;
    const from = text.toLowerCase().indexOf(query.toLowerCase());
    const to = from + query.length;
    const before = from > LEAD ? `…${text.slice(from - LEAD, from)}` : text.slice(0, from);
    const marked = element('mark', {}, revealed(text.slice(from, to)));
    const place = element('small', {}, `${path}:${line}`);
    return link(match, place, ' ', revealed(before), marked, revealed(text.slice(to, to + 200)));
  }

  function results(query: string): HTMLElement[] {
    const named = pathsLike(query, paths);
    const lines = linesWith(query, paths, files);
    const more = lines.length > MOST_LINES ? `, of which these are the first ${MOST_LINES}` : '';
    return [
      element('h3', {}, `${counted(named.length, 'file')} with that name`),
      ...named.map((path) => file(path)),
      element('h3', {}, `${counted(lines.length, 'line')} with that text${more}`),
      ...lines.slice(0, MOST_LINES).map((match) => line(match, query)),
    ];
  }

  function fill(): void {
    const query = input.value.trim();
    const own = paths.filter((path) => changed.includes(path)).map((path) => file(path));
    found.replaceChildren(...(query ? results(query) : [...own, ...folder('')]));
    found.scrollTo(0, 0);
  }

  input.oninput = fill;
  dialog.onkeydown = (event) => {
    const stops = [input, ...found.querySelectorAll<HTMLElement>('button, summary')].filter(
      (each) => each.checkVisibility(),
    );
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
  // On a phone, a keyboard would cover the folders.
  (matchMedia('(pointer: coarse)').matches ? inside(found, 'summary') : input).focus();
}
