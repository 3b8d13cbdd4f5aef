/** What the benchmark measured for `move`, at the number of kinds that the reader chooses. */
import { element, setAttribute, setText, table } from '../../site/dom.ts';
import { row } from './controls.ts';

interface Measured {
  readonly kinds: readonly number[];
  readonly entries: readonly { readonly name: string; readonly about: string }[];
  /** By entry, the nanoseconds for each thing at each number of kinds. */
  readonly engines: readonly { readonly engine: string; readonly ns: Record<string, number[]> }[];
}

/** The panel comes with the figures, and a table of them that stays for printing. */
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
      // One scale for the whole engine, so that a bar moves only when its own time does.
      bars[index].max = Math.max(...Object.values(ns).flat());
      bars[index].value = ns[name][chosen];
      bars[index].ariaLabel = name;
      setText(times[index], `${ns[name][chosen]} ns`);
    }
  }

  for (const control of [slider, menu]) control.addEventListener('input', refresh);
  refresh();
  const rows = entries.map(({ name, about }, index) => [
    element('span', {}, element('b', {}, name), element('small', {}, about)),
    element('span', { class: 'bar' }, bars[index], times[index]),
  ]);
  return [
    row(
      element('label', { class: 'grows' }, 'Kinds', slider, count),
      element('label', {}, 'Engine', menu),
    ),
    table(['Design', 'To move one thing'], rows),
    ...panel.children,
  ];
}
