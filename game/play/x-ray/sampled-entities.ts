/** Which entities X-ray shows: all of a small game, and those round the ship in a large one. */
import type { Frame } from '../../../shared/frame.ts';
import { shortest } from '../../../shared/maths/torus.ts';
import type { Shape } from '../../../shared/shape.ts';
import { SHAPES } from '../../../shared/shapes.ts';
import type { Vector } from '../../../shared/state.ts';
import { SIGHT } from '../../autopilot.ts';

/** More than this cannot be told apart across a phone. */
export const MOST_SHOWN = 80;
/** Bullets have places of their own, or each shot would push a rock out of the picture. */
const PLACES = { bullets: 4, others: 10 };
/** What is in the sample counts as this much nearer, so that the picture holds still. */
const LOYALTY = 0.6;

export class Sample {
  /** By id. */
  shapes = new Map<number, Shape>();
  isWhole = true;
  /** Where the ship was last seen. */
  private centre: Vector | null = null;

  take(frame: Frame): void {
    this.isWhole = frame.population <= MOST_SHOWN && frame.count === frame.population;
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
      near.push({ row, distance: this.shapes.has(id[row]) ? distance * LOYALTY : distance });
    }
    const rows = near.sort((a, b) => a.distance - b.distance).map(({ row }) => row);
    const isBullet = (row: number): boolean => SHAPES[shape[row]].kind === 'bullet';
    return [
      ...rows.filter((row) => !isBullet(row)).slice(0, PLACES.others),
      ...rows.filter(isBullet).slice(0, PLACES.bullets),
    ];
  }
}
