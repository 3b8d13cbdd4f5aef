/** The world of ecs as its table: an array on each line, and a slot for each entity. */
import { type Box, type Chart, inset } from './chart.ts';
import { cellOf, type Slot, type SlotWatch } from './ecs-changes.ts';
import { isGone } from './entity-tracker.ts';
import { MOST_SHOWN } from './sampled-entities.ts';

type Line = readonly [component: string, column: string];

const ALWAYS: readonly Line[] = [
  ['Location', 'x'],
  ['Velocity', 'x'],
  ['Spin', 'angle'],
  ['Health', 'points'],
  ['Lifetime', 'ticks'],
  ['Gun', 'cooldown'],
  ['Shield', 'ticks'],
];
/** Each has a line while something has it. */
const AT_TIMES = ['Grace', 'Rapid', 'Spread', 'Pierce'].map((name): Line => [name, 'ticks']);

export function drawSlots(chart: Chart, { slots, moves }: SlotWatch, isWhole: boolean): void {
  const isInUse = ([component, column]: Line): boolean =>
    moves.some((move) => move.component === component) ||
    slots.some(({ entity }) => cellOf(entity.now, component, column) !== undefined);
  const arrays = [...ALWAYS, ...AT_TIMES.filter(isInUse)];
  const columns = arrange(slots, isWhole);
  const labels = ['slot', ...arrays.map((array) => array.join('.'))];
  chart.begin(labels, Math.max(0, ...columns.keys()) + 1);
  const gap = Math.min(1, chart.box(0, 0, 1).width / 12);

  const cell = (column: number, line: number): Box => inset(chart.box(column, line, 1), gap, gap);
  /** A line with some of its numbers missing would mislead, so it has all or none. */
  const fit = (texts: string[]): boolean => texts.every((text) => chart.fits(text, cell(0, 0)));

  const hasSlotNumbers = fit(slots.map(({ entity }) => String(entity.now.eid)));
  for (const [column, { entity }] of columns) {
    chart.head(entity, column, labels.length);
    if (hasSlotNumbers) chart.write(String(entity.now.eid), cell(column, 0), 'quiet');
  }
  for (const [index, array] of arrays.entries()) {
    const line = index + 1;
    const hasNumbers = fit(slots.map(({ entity }) => brief(cellOf(entity.now, ...array))));
    chart.fill(inset(chart.box(0, line), gap, gap), 'line', 0.3);
    for (const [column, { entity, changed }] of columns) {
      const value = cellOf(entity.now, ...array);
      const hasMoved = moves.some(
        ({ id, component }) => id === entity.id && component === array[0],
      );
      const box = cell(column, line);
      if (value === undefined ? hasMoved : isGone(entity)) chart.cross(box);
      if (value === undefined || isGone(entity)) continue;
      const ink = hasMoved ? 'text' : changed.includes(labels[line]) ? 'ecs' : 'line';
      chart.fill(box, ink);
      if (hasNumbers) chart.write(brief(value), box, ink === 'line' ? 'text' : 'space');
    }
  }
}

function brief(value = 0): string {
  return String(Math.abs(value) < 10 ? Math.round(10 * value) / 10 : Math.round(value));
}

/** A whole table is drawn as it lies, gaps and all. A sample's slots are far apart, so they close up. */
function arrange(slots: readonly Slot[], isWhole: boolean): Map<number, Slot> {
  const fits = slots.every(({ entity }) => entity.now.eid <= 1.2 * MOST_SHOWN);
  if (!isWhole || !fits) return new Map(slots.entries());
  // A slot that was freed may have been taken again at once, and the last tenant is the one to draw.
  const byArrival = slots.toSorted((a, b) => a.entity.id - b.entity.id);
  return new Map(byArrival.map((slot) => [slot.entity.now.eid - 1, slot]));
}
