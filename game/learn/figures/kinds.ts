/**
 * A bar chart for the lessons. It shows how long the `move` function took in the benchmark. A
 * slider chooses how many different kinds of entity there are.
 */
import { element, setAttribute, setText, table } from '../../site/dom.ts';
import { row } from './controls.ts';

interface Measured {
  readonly kinds: readonly number[];
  readonly entries: readonly { readonly name: string; readonly about: string }[];
  /**
   * The results for each JavaScript engine. `ns` maps the name of an implementation to its times,
   * in nanoseconds per entity. There is one time for each number in the `kinds` array.
   */
  readonly engines: readonly { readonly engine: string; readonly ns: Record<string, number[]> }[];
}

/**
 * Reads the benchmark results from the panel's `data-measured` attribute, and returns the controls
 * and the bar chart. It also keeps the panel's existing table, which is used for printing.
 */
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
      // Keep the chart's scale the same when the reader moves the slider. A bar then changes length
      // only when the time that it shows changes.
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
