/** Which part of the field is on the canvas, and how large. Lengths on the canvas are device pixels. */
import type { Frame } from '../frame.ts';
import { shortest, towards, wrapped } from '../maths/torus.ts';
import type { Field, Vector } from '../state.ts';
import { FIELD, SWARM } from '../tuning.ts';
import type { View } from '../view.ts';

/** How much of the way to a ship that has jumped the camera goes in each frame. */
const CATCH_UP = 0.15;
/** Room for an outline whose centre is out of sight, for its trail, and for the ship to move. */
const MARGIN = 160;
const ENTITIES_IN_VIEW = 1500;

/** The zoom at which a swarm looks like one. `room` is in any unit: only its shape counts. */
export function swarmZoom(field: Field, room: Field): number {
  const area = ENTITIES_IN_VIEW * SWARM.areaPerEntity;
  // The last two are for a room that already spans the field one way.
  const scale = Math.min(
    Math.sqrt((room.width * room.height) / area),
    (room.width * field.height) / area,
    (room.height * field.width) / area,
  );
  const { close, whole } = scalesFor(field, room);
  if (!(close > whole)) return 0;
  return Math.min(1, Math.max(0, Math.log(scale / close) / Math.log(whole / close)));
}

function scalesFor(field: Field, room: Field): { close: number; whole: number } {
  const whole = Math.min(room.width / field.width, room.height / field.height);
  const classic = Math.sqrt((room.width * room.height) / (FIELD.width * FIELD.height));
  return { close: Math.max(whole, 0.8 * classic), whole };
}

function scaleFor({ field, mode }: Frame, room: Field, zoom: number): number {
  const { close, whole } = scalesFor(field, room);
  return mode === 'classic' ? whole : close * (whole / close) ** zoom;
}

export class Camera {
  x = 0;
  y = 0;
  /** Pixels per field unit. */
  scale = 1;
  /** The canvas is never larger than the field, so its edges cut off what wraps. */
  width = 1;
  height = 1;
  /** How far a shake has moved the picture. */
  private shakeX = 0;
  private shakeY = 0;
  private fieldWidth = 1;
  private fieldHeight = 1;

  /**
   * A classic game shows the whole field. A swarm follows the ship, from close up (zoom 0) to the
   * whole field (zoom 1). `lag` is how far behind the frame, in ticks, the picture is.
   */
  aim(frame: Frame, room: Field, zoom: number, lag: number): void {
    const { width, height } = frame.field;
    this.scale = scaleFor(frame, room, zoom);
    this.width = Math.max(1, Math.round(Math.min(room.width, width * this.scale)));
    this.height = Math.max(1, Math.round(Math.min(room.height, height * this.scale)));

    const isNewField = width !== this.fieldWidth || height !== this.fieldHeight;
    this.fieldWidth = width;
    this.fieldHeight = height;
    if (frame.mode === 'classic' || isNewField) {
      this.x = width / 2;
      this.y = height / 2;
    }
    if (frame.mode === 'classic') return;
    const gap = this.gapToShip(frame, lag);
    const glides = !isNewField && Math.hypot(gap.x, gap.y) > 60 && this.isNear(gap);
    this.x += gap.x * (glides ? CATCH_UP : 1);
    this.y += gap.y * (glides ? CATCH_UP : 1);
  }

  /** Moves the picture by up to so many field units, in a way that depends only on the time. */
  shake(units: number, time: number): void {
    this.shakeX = units * this.scale * Math.sin(time * 2.1);
    this.shakeY = units * this.scale * Math.cos(time * 2.9);
  }

  /** What `aim` may show with the ship about where it is, or nothing if that is the whole field. */
  sight(frame: Frame, room: Field, zoom: number): View | undefined {
    const { field } = frame;
    const scale = scaleFor(frame, room, zoom);
    const gap = this.gapToShip(frame, 0);
    // On a glide, it takes in the whole way from here to the ship.
    const way = this.isNear(gap) ? gap : { x: 0, y: 0 };
    const width = Math.min(field.width, room.width / scale + Math.abs(way.x) + 2 * MARGIN);
    const height = Math.min(field.height, room.height / scale + Math.abs(way.y) + 2 * MARGIN);
    if (!(width < field.width || height < field.height)) return undefined;
    const x = wrapped(this.x + gap.x - (way.x + width) / 2, field.width);
    const y = wrapped(this.y + gap.y - (way.y + height) / 2, field.height);
    return { x, y, width, height };
  }

  private gapToShip({ ship, field, x, y, vx, vy }: Frame, lag: number): Vector {
    if (!ship) return { x: 0, y: 0 };
    const { row } = ship;
    return towards(this, { x: x[row] - vx[row] * lag, y: y[row] - vy[row] * lag }, field);
  }

  /** Whether a glide that far could be followed by eye. Any further, the camera cuts. */
  private isNear({ x, y }: Vector): boolean {
    return Math.hypot(x, y) * this.scale < Math.max(this.width, this.height);
  }

  /** Where the nearest copy of a point is on the canvas. */
  canvasX(x: number): number {
    return this.width / 2 + this.shakeX + shortest(x - this.x, this.fieldWidth) * this.scale;
  }

  canvasY(y: number): number {
    return this.height / 2 + this.shakeY + shortest(y - this.y, this.fieldHeight) * this.scale;
  }

  /** Where the next nearest copy is, across the edge. */
  otherX(canvasX: number): number {
    return canvasX + this.fieldWidth * (canvasX < this.width / 2 ? this.scale : -this.scale);
  }

  otherY(canvasY: number): number {
    return canvasY + this.fieldHeight * (canvasY < this.height / 2 ? this.scale : -this.scale);
  }

  /** Whether a point on the canvas is within `margin` pixels of being seen. */
  sees(canvasX: number, canvasY: number, margin: number): boolean {
    return (
      canvasX > -margin &&
      canvasX < this.width + margin &&
      canvasY > -margin &&
      canvasY < this.height + margin
    );
  }
}
