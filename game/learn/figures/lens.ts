/** An update through a lens: its code, and which objects it copies and which it shares. */
import { load, type Rock } from '../../../records/index.ts';
import { button, element, setAttribute, setText, show } from '../../site/dom.ts';
import { objectFates, recordTree } from '../../site/entity-views.ts';
import { row } from './controls.ts';
import { fourKinds } from './scenes.ts';
import { heal, hurry, leave, nudge } from './lens-examples.ts';

const UPDATES: Readonly<Record<string, (rock: Rock) => Rock>> = { nudge, heal, hurry, leave };

/** The panel comes with a listing of each update. */
export function lensFigure(panel: HTMLElement): Node[] {
  let [rock] = load(fourKinds()).rocks;
  const listings = [...panel.querySelectorAll<HTMLElement>('.quote')];
  const buttons = Object.keys(UPDATES).map((name) => button(name, () => apply(name)));
  const trees = element('div', { class: 'pair' });
  const summary = element('p', { role: 'status' });

  function apply(name: string): void {
    const before = rock;
    rock = UPDATES[name](before);
    for (const each of buttons) setAttribute(each, 'aria-pressed', each.textContent === name);
    for (const each of listings) show(each, each.textContent.includes(`function ${name}(`));
    trees.replaceChildren(
      element('div', {}, element('h4', {}, 'before'), recordTree('rock', before)),
      element('div', {}, element('h4', {}, 'after'), recordTree('rock', rock, before)),
    );
    const count = (wanted: string): number =>
      objectFates(rock, before).filter(([, fate]) => fate === wanted).length;
    setText(summary, `Objects copied: ${count('copied')}. Objects shared: ${count('shared')}.`);
  }

  apply('nudge');
  return [row(...buttons), ...listings, summary, trees];
}
