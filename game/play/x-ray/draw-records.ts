/** The world of records as a tree: the world, its lists, and each thing's objects hanging below. */
import { type Box, type Chart, inset } from './chart.ts';
import type { Fate, Objects } from './records-changes.ts';

/** The label for each path within a record. They are indented as they are nested. */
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

export function drawObjects(chart: Chart, { world, lists, things }: Objects): void {
  chart.begin(LABELS, things.length);
  const cell = chart.box(0, 0, 1);
  const gap = { x: 0.1 * cell.width, y: 0.2 * cell.height };
  const draw = (box: Box, fate: Fate, name?: string): void =>
    object(chart, inset(box, gap.x, gap.y), fate, name);

  for (const [column, { entity, fates }] of things.entries()) {
    chart.head(entity, column, LABELS.length);
    const stem = chart.box(column + 0.5, 0.5, 0, FIRST_PART + fates.size - 1);
    if (fates.get('') !== 'dropped') chart.fill(inset(stem, -0.5, 0), 'quiet', 0.6);
    for (const [index, path] of PATHS.entries()) {
      const fate = fates.get(path);
      if (fate) draw(chart.box(column, FIRST_PART + index, 1), fate);
    }
  }
  for (const [name, fate] of lists) {
    const first = things.findIndex(({ list }) => list === name);
    const last = things.findLastIndex(({ list }) => list === name);
    draw(chart.box(first, 1, last - first + 1), fate, name);
  }
  draw(chart.box(0, 0, Math.max(1, things.length)), world);
}

function object(chart: Chart, box: Box, fate: Fate, name?: string): void {
  const { pen } = chart;
  const outline = (shift = 0): void => {
    pen.beginPath();
    pen.roundRect(box.x + shift, box.y - shift, box.width, box.height, box.height / 2);
  };
  if (fate === 'dropped') {
    chart.cross(box);
  } else if (fate === 'new' || fate === 'copied') {
    // Behind a copy lies the object that it replaces.
    chart.use('records', 0.3);
    outline(Math.min(0.2 * box.height, 0.12 * box.width));
    if (fate === 'copied') pen.fill();
    chart.use('records');
    outline();
    pen.fill();
    chart.write(name && chart.fits(name, box) ? name : 'new', box, 'space');
  } else {
    outline();
    chart.use('space');
    pen.fill();
    chart.use(fate === 'shared' ? 'good' : 'quiet');
    pen.stroke();
    if (name || fate === 'shared') chart.write(name ?? 'old', box, 'good');
  }
}
