/** An update through a lens, showing which objects it copies and which it shares. */
import { location, velocity } from '../../../records/entity.ts';
import { compose, field, type Lens, load, over, Rock } from '../../../records/index.ts';
import { length, scale } from '../../../shared/maths/vector.ts';
import type { Vector } from '../../../shared/state.ts';
import { button, element } from '../../site/dom.ts';
import { recordTree } from '../../site/record-tree.ts';
import { fourKinds } from './sketch.ts';

/** No field holds the speed. It is worked out to be read, and worked back in to be set. */
export const speed: Lens<Vector, number> = {
  get: (vector) => length(vector),
  set: (vector, wanted) => scale(vector, wanted / length(vector)),
};

const LENSES: Readonly<Record<string, Lens<Rock, number>>> = {
  'entity → location → x': compose(compose(Rock.entity, location), field('x')),
  'entity → angle': compose(Rock.entity, field('angle')),
  'entity → velocity → speed': compose(compose(Rock.entity, velocity), speed),
  health: Rock.health,
};

export function lensFigure(): Node[] {
  let [rock] = load(fourKinds()).rocks;
  const menu = element('select', {}, ...Object.keys(LENSES).map((name) => new Option(name)));
  const trees = element('div', { class: 'pair' });
  const summary = element('p', { role: 'status' });

  function apply(change: (value: number) => number): void {
    const before = rock;
    rock = over(LENSES[menu.value], before, change);
    trees.replaceChildren(
      element('div', {}, element('h3', {}, 'before'), recordTree('rock', before)),
      element('div', {}, element('h3', {}, 'after'), recordTree('rock', rock, before)),
    );
    const count = (mark: string): number => trees.querySelectorAll(`.record.${mark}`).length;
    summary.textContent = `Objects copied: ${count('new')}. Objects shared: ${count('shared')}.`;
  }

  const addOne = (): void => apply((value) => value + 1);
  menu.addEventListener('change', addOne);
  addOne();
  const buttons = [
    button('Add 1', addOne),
    button('Leave it as it is', () => apply((value) => value)),
  ];
  return [
    element('div', { class: 'row' }, element('label', {}, 'Lens ', menu), ...buttons),
    trees,
    summary,
  ];
}
