/** Chooses the entities that X-ray shows: all of a small game, or those nearest to the ship. */
import type { Frame } from '../../../shared/frame.ts';
import { shortest } from '../../../shared/maths/torus.ts';
import type { Shape } from '../../../shared/shape.ts';
import { SHAPES } from '../../../shared/shapes.ts';
import type { Vector } from '../../../shared/state.ts';
import { SIGHT } from '../../autopilot.ts';

/** With more entities than this, X-ray shows a sample, or a phone's columns would be too narrow. */
export const MAX_SHOWN = 80;
/** Bullets have their own limit, so that new bullets do not push the rocks out of the sample. */
const SAMPLE_SIZE = { bullets: 4, others: 10 };
/**
 * An entity that is already shown counts as this much nearer. Otherwise, the sample would change in
 * almost every tick.
 */
const DISTANCE_DISCOUNT = 0.6;

export class Sample {
  /** The shape of each chosen entity, by game id. */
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
