/** Draws the records world as a tree: the world, then its lists, then a column per entity. */
import { type Box, type Chart, inset } from './chart.ts';
import type { Objects, Status } from './records-changes.ts';

/** The label for the path of each object in a record. Its indent shows how deep the object is. */
const PARTS: Readonly<Record<string, string>> = {
  '': '  record',
  entity: '   entity',
  'entity.location': '    location',
  'entity.velocity': '    velocity',
  powerUps: '   powerUps',
};
const LABELS = ['world', ' list', ...Object.values(PARTS)];
const PATHS = Object.keys(PARTS);
const FIRST_PART = LABELS.length - PATHS.length;

/** Returns how many objects the last tick created, and how many it shared with the tick before. */
export function drawRecords(chart: Chart, { world, lists, columns }: Objects): number[] {
  chart.begin(LABELS, columns.length);
  let [made, shared] = [0, 0];
  function draw(cells: Box, status: Status, name?: string): void {
    const box = inset(cells, 0.05 * chart.box(0, 0, 1).width, 0.2 * cells.height);
    if (status === 'new' || status === 'copied') {
      made++;
      chart.pill(box, 'records');
      chart.write(name && chart.fits(name, box) ? name : 'new', box, 'space');
    } else if (status === 'shared') {
      shared++;
      chart.pill(box, 'space', 'good');
      chart.write(name ?? 'shared', box, 'good');
    } else if (status === 'dropped') chart.cross(box);
    else chart.pill(box, 'space', 'quiet');
  }

  for (const [column, { entity, statuses }] of columns.entries()) {
    chart.columnHeader(entity, column, LABELS.length);
    const stem = chart.box(column + 0.5, 0.5, 0, FIRST_PART + statuses.size - 1);
    if (statuses.get('') !== 'dropped') chart.fill(inset(stem, -0.5, 0), 'quiet', 0.6);
    for (const [index, path] of PATHS.entries()) {
      const status = statuses.get(path);
      if (status) draw(chart.box(column, FIRST_PART + index, 1), status);
    }
  }
  for (const [name, status] of lists) {
    const first = columns.findIndex(({ list }) => list === name);
    const last = columns.findLastIndex(({ list }) => list === name);
    draw(chart.box(first, 1, last - first + 1), status, name);
  }
  draw(chart.box(0, 0, Math.max(1, columns.length)), world);
  return [made, shared];
}
