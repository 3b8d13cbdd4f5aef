/**
 * Chooses the entities that X-ray shows: all of them in a small game, and those nearest to the ship
 * in a large game.
 */
import type { Frame } from '../../../shared/frame.ts';
import { shortest } from '../../../shared/maths/torus.ts';
import type { Shape } from '../../../shared/shape.ts';
import { SHAPES } from '../../../shared/shapes.ts';
import type { Vector } from '../../../shared/state.ts';
import { SIGHT } from '../../autopilot.ts';

/**
 * The largest game that is shown in full. More columns than this would be too narrow on a phone.
 */
export const MAX_SHOWN = 80;
/**
 * The size of the sample in a large game. Bullets have their own quota, so that firing does not
 * push rocks out of the sample.
 */
const SAMPLE_SIZE = { bullets: 4, others: 10 };
/**
 * The distance of an entity that is already in the sample is multiplied by this factor. That keeps
 * the sample from changing in every tick.
 */
const DISTANCE_DISCOUNT = 0.6;

export class Sample {
  /** The shape of each sampled entity, by game id. */
  shapes = new Map<number, Shape>();
  /** True if the sample holds every entity in the game. */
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
