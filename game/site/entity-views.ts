/** Shows a nested record, marking each object as new or as shared with an earlier version of it. */
import { element } from './dom.ts';

type Fields = Readonly<Record<string, unknown>>;

export function formatValue(value: unknown): string {
  if (typeof value !== 'number') return JSON.stringify(value);
  return Number.isInteger(value) ? String(value) : value.toFixed(3);
}

/** The marks come from `===` on the objects themselves. With no `before` there are none. */
export function recordTree(name: string, record: object, before?: object): HTMLElement {
  const mark = before && (record === before ? 'shared' : 'new');
  const fields = Object.entries(record).map(([key, value]) => {
    const old = (before as Fields | undefined)?.[key];
    if (typeof value === 'object') return recordTree(key, value, old as object | undefined);
    const changed = before !== undefined && old !== value;
    return element(
      'div',
      { class: changed ? 'leaf changed' : 'leaf' },
      `${key}: `,
      element('b', {}, formatValue(value)),
    );
  });
  const badge = mark ? [element('span', { class: 'badge' }, mark)] : [];
  const head = element('div', { class: 'head' }, `${name} `, ...badge);
  return element('div', { class: `record ${mark ?? ''}`, 'data-name': name }, head, ...fields);
}
