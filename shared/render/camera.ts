/** Which part of the field is on the canvas, and how large. Lengths on the canvas are device pixels. */
import type { Frame } from '../frame.ts';
import { shortest } from '../maths/torus.ts';
import type { Vector } from '../state.ts';
import { FIELD } from '../tuning.ts';

/** How much of the way to a ship that has jumped the camera goes in each frame. */
const CATCH_UP = 0.15;

export class Camera {
  x = 0;
  y = 0;
  /** Pixels per field unit. */
  scale = 1;
  /** The canvas is never larger than the field, so its edges cut off what wraps. */
  width = 1;
  height = 1;
  private fieldWidth = 1;
  private fieldHeight = 1;

  /**
   * A classic game shows the whole field. A swarm follows the ship, from close up (zoom 0) to the
   * whole field (zoom 1). `lag` is how far behind the frame, in ticks, the picture is.
   */
  aim(frame: Frame, room: Vector, zoom: number, lag: number): void {
    const { width, height } = frame.field;
    const whole = Math.min(room.x / width, room.y / height);
    const close = Math.max(
      whole,
      Math.sqrt((room.x * room.y) / (FIELD.width * FIELD.height)) * 0.8,
    );
    this.scale = frame.mode === 'classic' ? whole : close * (whole / close) ** zoom;
    this.width = Math.max(1, Math.round(Math.min(room.x, width * this.scale)));
    this.height = Math.max(1, Math.round(Math.min(room.y, height * this.scale)));

    const isNewField = width !== this.fieldWidth || height !== this.fieldHeight;
    this.fieldWidth = width;
    this.fieldHeight = height;
    if (frame.mode === 'classic' || isNewField) {
      this.x = width / 2;
      this.y = height / 2;
    }
    if (frame.mode === 'classic' || !frame.ship) return;
    const { row } = frame.ship;
    const dx = shortest(frame.x[row] - frame.vx[row] * lag - this.x, width);
    const dy = shortest(frame.y[row] - frame.vy[row] * lag - this.y, height);
    const distance = Math.hypot(dx, dy);
    const share = isNewField || distance < 60 || distance > FIELD.width ? 1 : CATCH_UP;
    this.x += dx * share;
    this.y += dy * share;
  }

  /** Where the nearest copy of a point is on the canvas. */
  canvasX(x: number): number {
    return this.width / 2 + shortest(x - this.x, this.fieldWidth) * this.scale;
  }

  canvasY(y: number): number {
    return this.height / 2 + shortest(y - this.y, this.fieldHeight) * this.scale;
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
