/**
 * Draws the records world as a tree: the world at the top, then its lists, then a column with the
 * objects of each entity.
 */
import { type Box, type Chart, inset } from './chart.ts';
import type { Objects, Status } from './records-changes.ts';

/** The row label for each object in a record, by its path. The indentation shows the nesting. */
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

/** Draws the tree, and returns how many of its objects are new and how many are shared. */
export function drawRecords(
  chart: Chart,
  { world, lists, columns, made, shared }: Objects,
): number[] {
  chart.begin(LABELS, columns.length);
  const cell = chart.box(0, 0, 1);
  const gap = { x: 0.05 * cell.width, y: 0.2 * cell.height };
  const draw = (box: Box, status: Status, name?: string): void =>
    drawObject(chart, inset(box, gap.x, gap.y), status, name);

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

/** Draws one object: filled if it is new, outlined if it is shared, and a cross if it was removed. */
function drawObject(chart: Chart, box: Box, status: Status, name?: string): void {
  if (status === 'dropped') {
    chart.cross(box);
    return;
  }
  const { context } = chart;
  const isNew = status === 'new' || status === 'copied';
  context.beginPath();
  context.roundRect(box.x, box.y, box.width, box.height, box.height / 2);
  chart.use(isNew ? 'records' : 'space');
  context.fill();
  chart.use(status === 'shared' ? 'good' : 'quiet');
  if (!isNew) context.stroke();
  const label = isNew ? 'new' : status === 'shared' ? 'shared' : '';
  chart.write(name && chart.fits(name, box) ? name : label, box, isNew ? 'space' : 'good');
}
