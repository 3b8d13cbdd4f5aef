/**
 * Shows an entity as a tree of records or a table of components, and marks what changed. The
 * functions that only compare values do not use the DOM, so they also work in a Web Worker.
 */
import type { Inspection } from '../../ecs/inspect.ts';
import { element, table } from './dom.ts';

type Fields = Readonly<Record<string, unknown>>;

export type RecordFate = 'new' | 'copied' | 'shared' | 'dropped';

export interface RowChange {
  readonly gained: readonly string[];
  readonly lost: readonly string[];
  /** The names of the component fields whose values changed, such as 'Location.x'. */
  readonly changed: readonly string[];
}

/** A student's record may refer to itself, so the tree needs a limit on its depth. */
const MAX_DEPTH = 6;

/**
 * Says what a tick did to an object, by comparing with `===`. Objects from a Web Worker must arrive
 * in the same message, because each message makes its own copies.
 */
export function recordFate(old: unknown, now: unknown): RecordFate {
  if (!now) return 'dropped';
  if (!old) return 'new';
  return old === now ? 'shared' : 'copied';
}

/**
 * Returns the path and fate of a record and of each object inside it, such as ['entity.location',
 * 'copied']. The record's own path is the empty string.
 */
export function objectFates(record: object, before?: object, path = ''): [string, RecordFate][] {
  const inner = Object.entries(record).flatMap(([key, value]) =>
    isObject(value) ? objectFates(value, partOf(before, key), path ? `${path}.${key}` : key) : [],
  );
  return [[path, recordFate(before, record)], ...inner];
}

export function rowChange(old: Inspection, now: Inspection): RowChange {
  const had = new Map(old.components.map(({ name, values }) => [name, values]));
  const gained: string[] = [];
  const changed: string[] = [];
  for (const { name, values } of now.components) {
    const before = had.get(name);
    had.delete(name);
    if (!before) gained.push(name);
    for (const column in values)
      if (before?.[column] !== values[column]) changed.push(`${name}.${column}`);
  }
  return { gained, lost: [...had.keys()], changed };
}

/** If the earlier record `before` is given, each object is labelled "shared" or "new". */
export function recordTree(name: string, record: object, before?: object, depth = 0): HTMLElement {
  const mark = before && (recordFate(before, record) === 'shared' ? 'shared' : 'new');
  const fields = Object.entries(record).map(([key, value]) => {
    if (isObject(value) && depth < MAX_DEPTH)
      return recordTree(key, value, partOf(before, key), depth + 1);
    const isChanged = before !== undefined && (before as Fields)[key] !== value;
    return element(
      'div',
      { class: isChanged ? 'leaf changed' : 'leaf', 'data-field': key },
      `${key}: `,
      element('b', {}, formatValue(value)),
    );
  });
  const badge = mark ? [element('span', { class: 'badge' }, mark)] : [];
  const head = element('div', { class: 'head' }, `${name} `, ...badge);
  return element('div', { class: `record ${mark ?? ''}`, 'data-name': name }, head, ...fields);
}

/**
 * If `before` holds the entity at an earlier tick, the table marks the values that changed, and the
 * components that were added or removed.
 */
export function componentTable(row: Inspection, before?: Inspection): HTMLElement {
  const { gained, lost, changed } = rowChange(before ?? row, row);
  const cell = (field: string, text: string, mark?: string): HTMLElement => {
    const badge = mark && mark !== 'changed' ? [element('span', { class: 'badge' }, mark)] : [];
    return element('span', { class: mark ?? '', 'data-field': field }, text, ...badge);
  };
  const rows = row.components.flatMap(({ name, values }) => {
    const added = gained.includes(name) ? 'added' : undefined;
    const cells = Object.entries(values).map(([column, value]) => {
      const field = `${name}.${column}`;
      const mark = added ?? (changed.includes(field) ? 'changed' : undefined);
      return [`${field}[${row.eid}]`, cell(field, formatValue(value), mark)];
    });
    return cells.length > 0 ? cells : [[name, cell(name, 'tag', added)]];
  });
  const gone = lost.map((name) => [name, cell(name, '', 'removed')]);
  const created = table(['Array', 'Value'], [...rows, ...gone]);
  created.className = 'components';
  return created;
}

export function formatValue(value: unknown): string {
  if (typeof value === 'number') return Number.isInteger(value) ? String(value) : value.toFixed(3);
  if (typeof value === 'string') return JSON.stringify(value);
  return isObject(value) ? '…' : String(value);
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function partOf(record: object | undefined, key: string): object | undefined {
  const part = (record as Fields | undefined)?.[key];
  return isObject(part) ? part : undefined;
}
