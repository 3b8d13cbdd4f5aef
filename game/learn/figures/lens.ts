/** A figure that updates a rock with a lens, and shows which nested objects were copied. */
import { load } from '../../../records/index.ts';
import { button, element, setText, show } from '../../site/dom.ts';
import { objectFates, recordTree } from '../../site/entity-views.ts';
import { markPressed, row } from './controls.ts';
import { heal, keep, nudge, speedUp } from './lens-examples.ts';
import { FOUR_KINDS } from './scenes.ts';

const UPDATES = Object.entries({ nudge, heal, speedUp, keep });

/** `panel` must already contain the code of each function in `UPDATES`, in the same order. */
export function lensFigure(panel: HTMLElement): Node[] {
  let [rock] = load(FOUR_KINDS).rocks;
  const listings = [...panel.querySelectorAll<HTMLElement>('.listing')];
  const buttons = UPDATES.map(([name], index) => button(name, () => apply(index)));
  const controls = row(...buttons);
  controls.translate = false;
  const trees = element('div', { class: 'pair', translate: 'no' });
  const summary = element('p', { role: 'status' });
  const column = (title: string, tree: Node): Node =>
    element('div', {}, element('h4', { translate: 'yes' }, title), tree);

  function apply(chosen: number): void {
    const [, update] = UPDATES[chosen];
    const before = rock;
    rock = update(before);
    markPressed(buttons, chosen);
    for (const [index, each] of listings.entries()) show(each, index === chosen);
    trees.replaceChildren(
      column('Before', recordTree('rock', before)),
      column('After', recordTree('rock', rock, before)),
    );
    const count = (wanted: string): number =>
      objectFates(rock, before).filter(([, change]) => change === wanted).length;
    setText(summary, `Objects copied: ${count('copied')}. Objects shared: ${count('shared')}.`);
  }

  apply(0);
  return [controls, ...listings, summary, trees];
}
