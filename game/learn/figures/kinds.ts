/** A bar chart of the recorded times of `move`, with a slider for the number of kinds. */
import { element, setAttribute, setText, table } from '../../site/dom.ts';
import { row } from './controls.ts';

interface Measured {
  readonly kinds: readonly number[];
  readonly entries: readonly { readonly name: string; readonly about: string }[];
  /** `ns` maps an entry to its nanoseconds per entity, with one time for each of `kinds`. */
  readonly engines: readonly { readonly engine: string; readonly ns: Record<string, number[]> }[];
}

/** The results are in the panel's `data-measured` attribute. Its table is kept for printing. */
export function kindsFigure(panel: HTMLElement): Node[] {
  const { kinds, entries, engines }: Measured = JSON.parse(panel.dataset.measured ?? '');
  const slider = element('input', { type: 'range', max: String(kinds.length - 1), value: '0' });
  const count = element('b');
  const menu = element('select', {}, ...engines.map(({ engine }) => new Option(engine)));
  const bars = entries.map(() => element('meter'));
  const times = entries.map(() => element('span'));

  function refresh(): void {
    const { ns } = engines[menu.selectedIndex];
    const chosen = slider.valueAsNumber;
    setText(count, String(kinds[chosen]));
    setAttribute(slider, 'aria-valuetext', String(kinds[chosen]));
    for (const [index, { name }] of entries.entries()) {
      // The scale does not depend on the slider, so a bar changes only when its time does.
      bars[index].max = Math.max(...Object.values(ns).flat());
      bars[index].value = ns[name][chosen];
      bars[index].ariaLabel = name;
      setText(times[index], `${ns[name][chosen]} ns`);
    }
  }

  for (const control of [slider, menu]) control.addEventListener('input', refresh);
  refresh();
  const rows = entries.map(({ name, about }, index) => [
    element('span', {}, element('b', { translate: 'no' }, name), element('small', {}, about)),
    element('span', { class: 'bar' }, bars[index], times[index]),
  ]);
  return [
    row(
      element('label', { class: 'grows' }, 'Kinds', slider, count),
      element('label', {}, 'Engine', menu),
    ),
    table(['Design', 'Time per entity'], rows),
    ...panel.children,
  ];
}
