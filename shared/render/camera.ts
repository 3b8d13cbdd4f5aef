/**
 * The camera decides which part of the playing field appears on the canvas, and how large. Lengths
 * on the playing field are in "field units". Lengths on the canvas are in device pixels, which are
 * the real pixels of the screen.
 */
import type { Frame } from '../frame.ts';
import { shortest, towards, wrapped } from '../maths/torus.ts';
import type { Field, Vector } from '../state.ts';
import { FIELD, SWARM } from '../tuning.ts';
import type { View } from '../view.ts';

/**
 * After a hyperspace jump, the camera covers this fraction of the way to the ship in each frame.
 */
const CATCH_UP = 0.15;
/**
 * Entities up to this many field units outside the screen are still drawn, because part of an
 * entity or its trail may be visible. The margin also allows for the ship's next movement.
 */
const MARGIN = 160;
const ENTITIES_IN_VIEW = 1500;

/**
 * Returns a swarm's starting zoom, at which about `ENTITIES_IN_VIEW` entities are visible. `screen`
 * may be in any unit, because only its proportions matter.
 */
export function swarmZoom(field: Field, screen: Field): number {
  const area = ENTITIES_IN_VIEW * SWARM.areaPerEntity;
  // Find the scale at which the screen shows `area` of the field. It may show part of the field in
  // each direction, the full height, or the full width. The smallest of the three is correct.
  const scale = Math.min(
    Math.sqrt((screen.width * screen.height) / area),
    (screen.width * field.height) / area,
    (screen.height * field.width) / area,
  );
  const { close, whole } = scaleRange(field, screen);
  if (!(close > whole)) return 0;
  return Math.min(1, Math.max(0, Math.log(scale / close) / Math.log(whole / close)));
}

function scaleRange(field: Field, screen: Field): { close: number; whole: number } {
  const whole = Math.min(screen.width / field.width, screen.height / field.height);
  const classic = Math.sqrt((screen.width * screen.height) / (FIELD.width * FIELD.height));
  return { close: Math.max(whole, 0.8 * classic), whole };
}

function scaleFor({ field, mode }: Frame, screen: Field, zoom: number): number {
  const { close, whole } = scaleRange(field, screen);
  return mode === 'classic' ? whole : close * (whole / close) ** zoom;
}

export class Camera {
  x = 0;
  y = 0;
  /** Device pixels for each field unit. */
  scale = 1;
  /**
   * The canvas never extends past the playing field, so it cuts off any part of an entity that is
   * outside the field.
   */
  width = 1;
  height = 1;
  /** While the screen shakes, everything is drawn this many pixels away from its usual place. */
  private shakeX = 0;
  private shakeY = 0;
  private fieldWidth = 1;
  private fieldHeight = 1;

  /**
   * Sets the camera's position and scale. It shows the whole field in a classic game. In a swarm it
   * follows the ship, and `zoom` goes from 0 (close up) to 1 (the whole field). `lag` says which
   * moment is drawn, from 0 (the current tick) to 1 (the previous tick).
   */
  aim(frame: Frame, screen: Field, zoom: number, lag: number): void {
    const { width, height } = frame.field;
    this.scale = scaleFor(frame, screen, zoom);
    this.width = Math.max(1, Math.round(Math.min(screen.width, width * this.scale)));
    this.height = Math.max(1, Math.round(Math.min(screen.height, height * this.scale)));

    const isNewField = width !== this.fieldWidth || height !== this.fieldHeight;
    this.fieldWidth = width;
    this.fieldHeight = height;
    if (frame.mode === 'classic' || isNewField) {
      this.x = width / 2;
      this.y = height / 2;
    }
    if (frame.mode === 'classic') return;
    const offset = this.offsetToShip(frame, lag);
    const glides = !isNewField && Math.hypot(offset.x, offset.y) > 60 && this.canGlide(offset);
    this.x += offset.x * (glides ? CATCH_UP : 1);
    this.y += offset.y * (glides ? CATCH_UP : 1);
  }

  /** Shakes the picture by up to `units` field units. The same `time` gives the same movement. */
  shake(units: number, time: number): void {
    this.shakeX = units * this.scale * Math.sin(time * 2.1);
    this.shakeY = units * this.scale * Math.cos(time * 2.9);
  }

  /**
   * Returns the rectangle that the camera may show next, assuming that the ship does not move far.
   * Returns undefined if the camera needs the whole field.
   */
  neededView(frame: Frame, screen: Field, zoom: number): View | undefined {
    const { field } = frame;
    const scale = scaleFor(frame, screen, zoom);
    const offset = this.offsetToShip(frame, 0);
    // If the camera is moving smoothly towards the ship, the area must include its whole path.
    const glide = this.canGlide(offset) ? offset : { x: 0, y: 0 };
    const width = Math.min(field.width, screen.width / scale + Math.abs(glide.x) + 2 * MARGIN);
    const height = Math.min(field.height, screen.height / scale + Math.abs(glide.y) + 2 * MARGIN);
    if (!(width < field.width || height < field.height)) return undefined;
    const x = wrapped(this.x + offset.x - (glide.x + width) / 2, field.width);
    const y = wrapped(this.y + offset.y - (glide.y + height) / 2, field.height);
    return { x, y, width, height };
  }

  private offsetToShip({ ship, field, x, y, vx, vy }: Frame, lag: number): Vector {
    if (!ship) return { x: 0, y: 0 };
    const { row } = ship;
    return towards(this, { x: x[row] - vx[row] * lag, y: y[row] - vy[row] * lag }, field);
  }

  /**
   * Returns true if the camera should make this movement smoothly. It jumps instead if the movement
   * is longer than the screen, because the player's eyes could not follow it.
   */
  private canGlide({ x, y }: Vector): boolean {
    return Math.hypot(x, y) * this.scale < Math.max(this.width, this.height);
  }

  /** Converts an x on the field to an x on the canvas, by the shorter way around the field. */
  canvasX(x: number): number {
    return this.width / 2 + this.shakeX + shortest(x - this.x, this.fieldWidth) * this.scale;
  }

  canvasY(y: number): number {
    return this.height / 2 + this.shakeY + shortest(y - this.y, this.fieldHeight) * this.scale;
  }

  /**
   * An entity that crosses an edge is also visible at the opposite edge. Given its x on the canvas,
   * this returns the x of that second picture.
   */
  otherX(canvasX: number): number {
    return canvasX + this.fieldWidth * (canvasX < this.width / 2 ? this.scale : -this.scale);
  }

  otherY(canvasY: number): number {
    return canvasY + this.fieldHeight * (canvasY < this.height / 2 ? this.scale : -this.scale);
  }

  /** Returns true if a point is on the canvas, or less than `margin` pixels outside it. */
  sees(canvasX: number, canvasY: number, margin: number): boolean {
    return (
      canvasX > -margin &&
      canvasX < this.width + margin &&
      canvasY > -margin &&
      canvasY < this.height + margin
    );
  }
}
