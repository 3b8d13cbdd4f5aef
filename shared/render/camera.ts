/**
 * The camera decides which part of the field appears on the canvas, and at what scale. Lengths on
 * the canvas are in device pixels.
 */
import type { Frame } from '../frame.ts';
import { shortest, towards, wrapped } from '../maths/torus.ts';
import type { Field, Vector } from '../state.ts';
import { FIELD, SWARM } from '../tuning.ts';
import type { View } from '../view.ts';

/** After the ship jumps, the camera moves this fraction of the remaining distance in each frame. */
const CATCH_UP = 0.15;
/**
 * The camera asks for this many extra field units on each side of the screen. The margin covers
 * entities that are partly visible, bullet trails, and the ship's next movement.
 */
const MARGIN = 160;
const ENTITIES_IN_VIEW = 1500;

/**
 * Returns the starting zoom for a swarm game, which shows about `ENTITIES_IN_VIEW` entities. Only
 * the aspect ratio of `screen` matters, so its unit can be anything.
 */
export function swarmZoom(field: Field, screen: Field): number {
  const area = ENTITIES_IN_VIEW * SWARM.areaPerEntity;
  // The second and third values apply when the screen already shows the field's full height or full
  // width.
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
  /** Device pixels per field unit. */
  scale = 1;
  /**
   * The size of the canvas. It is never larger than the field, so an entity that wraps around is
   * cut off at the canvas's edge.
   */
  width = 1;
  height = 1;
  /** The offset that screen shake adds to everything that is drawn, in device pixels. */
  private shakeX = 0;
  private shakeY = 0;
  private fieldWidth = 1;
  private fieldHeight = 1;

  /**
   * Positions and scales the camera. A classic game shows the whole field. In a swarm the camera
   * follows the ship, and `zoom` goes from 0 (close up) to 1 (the whole field). `lag` is the
   * fraction of a tick by which the picture is behind `frame`.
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

  /**
   * Shakes the picture by up to `units` field units. The same `time` always gives the same offset.
   */
  shake(units: number, time: number): void {
    this.shakeX = units * this.scale * Math.sin(time * 2.1);
    this.shakeY = units * this.scale * Math.cos(time * 2.9);
  }

  /**
   * Returns the rectangle of the field that the camera may show while the ship stays near its
   * current location. Returns undefined if that rectangle is the whole field.
   */
  neededView(frame: Frame, screen: Field, zoom: number): View | undefined {
    const { field } = frame;
    const scale = scaleFor(frame, screen, zoom);
    const offset = this.offsetToShip(frame, 0);
    // While the camera glides towards the ship, the rectangle must include the whole path.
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
   * Returns true if the camera should move smoothly by this offset. Beyond one screen's length the
   * player could not follow the movement, so the camera jumps instead.
   */
  private canGlide({ x, y }: Vector): boolean {
    return Math.hypot(x, y) * this.scale < Math.max(this.width, this.height);
  }

  /**
   * Converts a field coordinate to a canvas coordinate. The field wraps around, so this picks the
   * copy of the point that is nearest to the camera.
   */
  canvasX(x: number): number {
    return this.width / 2 + this.shakeX + shortest(x - this.x, this.fieldWidth) * this.scale;
  }

  canvasY(y: number): number {
    return this.height / 2 + this.shakeY + shortest(y - this.y, this.fieldHeight) * this.scale;
  }

  /** Returns where the same point appears again on the opposite side of the wrapping field. */
  otherX(canvasX: number): number {
    return canvasX + this.fieldWidth * (canvasX < this.width / 2 ? this.scale : -this.scale);
  }

  otherY(canvasY: number): number {
    return canvasY + this.fieldHeight * (canvasY < this.height / 2 ? this.scale : -this.scale);
  }

  /** Returns true if a canvas point is on the canvas, or less than `margin` pixels outside it. */
  sees(canvasX: number, canvasY: number, margin: number): boolean {
    return (
      canvasX > -margin &&
      canvasX < this.width + margin &&
      canvasY > -margin &&
      canvasY < this.height + margin
    );
  }
}
