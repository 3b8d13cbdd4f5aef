/**
 * Chooses which entities the X-ray panel shows. In a small game, it shows every entity. In a large
 * game, it shows only a sample: the entities that are nearest to the ship.
 */
import type { Frame } from '../../../shared/frame.ts';
import { shortest } from '../../../shared/maths/torus.ts';
import type { Shape } from '../../../shared/shape.ts';
import { SHAPES } from '../../../shared/shapes.ts';
import type { Vector } from '../../../shared/state.ts';
import { SIGHT } from '../../autopilot.ts';

/**
 * The X-ray panel shows every entity if the game has at most this many. Each entity needs a column,
 * and more columns would be too narrow on a phone.
 */
export const MAX_SHOWN = 80;
/**
 * How many entities the X-ray panel shows in a large game. Bullets have a separate limit, so that
 * new bullets near the ship do not replace the rocks in the panel.
 */
const SAMPLE_SIZE = { bullets: 4, others: 10 };
/**
 * The X-ray panel shows the entities that are nearest to the ship. If an entity is already shown,
 * its distance is multiplied by this factor, so it is more likely to stay. Otherwise, the panel
 * would show different entities in almost every tick.
 */
const DISTANCE_DISCOUNT = 0.6;

export class Sample {
  /** The chosen entities. Maps each entity's permanent id to the shape that is drawn for it. */
  shapes = new Map<number, Shape>();
  /** True if every entity in the game was chosen. */
  isWhole = true;
  /** The ship's last known location. */
  private centre: Vector | null = null;

  take(frame: Frame): void {
    this.isWhole = frame.population <= MAX_SHOWN && frame.count === frame.population;
    const rows = this.isWhole ? [...Array(frame.count).keys()] : this.nearest(frame);
    this.shapes = new Map(rows.map((row) => [frame.id[row], SHAPES[frame.shape[row]]]));
  }

  private nearest({ ship, count, field, id, shape, x, y }: Frame): number[] {
    if (ship || !this.centre) this.centre = { x: x[ship?.row ?? 0], y: y[ship?.row ?? 0] };
    const near: { row: number; distance: number }[] = [];
    for (let row = 0; row < count; row++) {
      const dx = shortest(x[row] - this.centre.x, field.width);
      if (Math.abs(dx) > SIGHT) continue;
      const distance = Math.hypot(dx, shortest(y[row] - this.centre.y, field.height));
      if (distance > SIGHT) continue;
      near.push({
        row,
        distance: this.shapes.has(id[row]) ? distance * DISTANCE_DISCOUNT : distance,
      });
    }
    const rows = near.sort((a, b) => a.distance - b.distance).map(({ row }) => row);
    const isBullet = (row: number): boolean => SHAPES[shape[row]].kind === 'bullet';
    return [
      ...rows.filter((row) => !isBullet(row)).slice(0, SAMPLE_SIZE.others),
      ...rows.filter(isBullet).slice(0, SAMPLE_SIZE.bullets),
    ];
  }
}
