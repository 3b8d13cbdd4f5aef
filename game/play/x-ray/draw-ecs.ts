/** Draws the ECS world as a table, with a row for each array and a column for each entity. */
import { type Box, type Chart, inset } from './chart.ts';
import { changedArrays, type EcsEntity, valueIn } from './ecs-changes.ts';
import { isRemoved } from './entity-tracker.ts';
import { MAX_SHOWN } from './sampled-entities.ts';

/** These arrays always have a row. The table has no space for every array in the game. */
// biome-ignore format: a plain list
const FIXED_ROWS = [
  'Location.x', 'Velocity.x', 'Spin.angle', 'Health.points', 'Lifetime.ticks', 'Gun.cooldown',
];
/** Each of these arrays has a row only while an entity has its component. */
const OPTIONAL_ROWS = [
  'Shield.ticks',
  'Grace.ticks',
  'Rapid.ticks',
  'Spread.ticks',
  'Pierce.ticks',
];

/** Returns how many values changed in the last tick, and how many did not. */
export function drawEcs(chart: Chart, entities: readonly EcsEntity[], isWhole: boolean): number[] {
  const isInUse = (array: string): boolean =>
    entities.some((entity) => valueIn(array, entity) !== undefined);
  const arrays = [...FIXED_ROWS, ...OPTIONAL_ROWS.filter(isInUse)];
  const columns = arrange(entities, isWhole);
  chart.begin(['entity id', ...arrays], Math.max(0, ...columns.keys()) + 1);
  const gap = Math.min(1, chart.box(0, 0, 1).width / 12);
  const cell = (column: number, row: number): Box => inset(chart.box(column, row, 1), gap, gap);
  // A row shows all of its numbers or none, because one empty cell would look like no value.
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
 * In a small game, the eid decides an entity's column, so an unused eid is an empty column. In a
 * large game, the sampled eids are far apart, so the entities are placed next to each other.
 */
function arrange(entities: readonly EcsEntity[], isWhole: boolean): Map<number, EcsEntity> {
  const fits = entities.every(({ now }) => now.eid <= 1.2 * MAX_SHOWN);
  if (!isWhole || !fits) return new Map(entities.entries());
  // A new entity may reuse the eid of a removed one that is still shown. The newer one comes last,
  // so that it gets the column.
  const oldestFirst = entities.toSorted((a, b) => a.id - b.id);
  return new Map(oldestFirst.map((entity) => [entity.now.eid - 1, entity]));
}
