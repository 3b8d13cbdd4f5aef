/** Draws the ECS world as a table, with a row for each array and a column for each entity. */
import { type Box, type Chart, inset } from './chart.ts';
import { changedArrays, type EcsEntity, valueIn } from './ecs-changes.ts';
import { isRemoved } from './entity-tracker.ts';
import { MAX_SHOWN } from './sampled-entities.ts';

/** The arrays that always have a row. The world has more arrays than would fit in the picture. */
// biome-ignore format: a plain list
const FIXED_ROWS = [
  'Location.x', 'Velocity.x', 'Spin.angle', 'Health.points', 'Lifetime.ticks', 'Gun.cooldown',
];
/** The arrays that have a row only while an entity has their component. */
const OPTIONAL_ROWS = [
  'Shield.ticks',
  'Grace.ticks',
  'Rapid.ticks',
  'Spread.ticks',
  'Pierce.ticks',
];

/** Draws the table, and returns how many cells it drew as changed and how many as unchanged. */
export function drawEcs(chart: Chart, entities: readonly EcsEntity[], isWhole: boolean): number[] {
  const isInUse = (array: string): boolean =>
    entities.some((entity) => valueIn(array, entity) !== undefined);
  const arrays = [...FIXED_ROWS, ...OPTIONAL_ROWS.filter(isInUse)];
  const columns = arrange(entities, isWhole);
  chart.begin(['entity id', ...arrays], Math.max(0, ...columns.keys()) + 1);
  const gap = Math.min(1, chart.box(0, 0, 1).width / 12);
  const cell = (column: number, row: number): Box => inset(chart.box(column, row, 1), gap, gap);
  // A row shows its numbers only if they all fit, because a missing number would look like no data.
  const allFit = (text: (entity: EcsEntity) => string): boolean =>
    entities.every((entity) => chart.fits(text(entity), cell(0, 0)));

  const showsIds = allFit(({ now }) => String(now.eid));
  for (const [column, entity] of columns) {
    chart.columnHeader(entity, column, arrays.length + 1);
    if (showsIds) chart.write(String(entity.now.eid), cell(column, 0), 'quiet');
  }
  let [changed, unchanged] = [0, 0];
  const changes = new Map(entities.map((entity) => [entity, changedArrays(entity)]));
  for (const [index, array] of arrays.entries()) {
    const showsNumbers = allFit((entity) => rounded(valueIn(array, entity)));
    chart.fill(inset(chart.box(0, index + 1), gap, gap), 'line', 0.3);
    for (const [column, entity] of columns) {
      const value = valueIn(array, entity);
      const box = cell(column, index + 1);
      if (value !== undefined && isRemoved(entity)) chart.cross(box);
      if (value === undefined || isRemoved(entity)) continue;
      const isChanged = changes.get(entity)?.includes(array);
      if (isChanged) changed++;
      else unchanged++;
      chart.fill(box, isChanged ? 'ecs' : 'line');
      if (showsNumbers) chart.write(rounded(value), box, isChanged ? 'space' : 'text');
    }
  }
  return [changed, unchanged];
}

function rounded(value = 0): string {
  return String(Math.abs(value) < 10 ? Math.round(10 * value) / 10 : Math.round(value));
}

/**
 * Assigns a column to each entity. In a small game the column is the entity id, so unused ids show
 * as gaps. In a sample of a large game the ids are far apart, so the gaps are left out.
 */
function arrange(entities: readonly EcsEntity[], isWhole: boolean): Map<number, EcsEntity> {
  const fits = entities.every(({ now }) => now.eid <= 1.2 * MAX_SHOWN);
  if (!isWhole || !fits) return new Map(entities.entries());
  // A new entity can reuse the id of a removed entity that is still highlighted. Sort by age, so
  // that the newer entity gets the column.
  const oldestFirst = entities.toSorted((a, b) => a.id - b.id);
  return new Map(oldestFirst.map((entity) => [entity.now.eid - 1, entity]));
}
