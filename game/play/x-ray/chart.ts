/** What the two pictures have in common: labelled lines, and a column for each entity. */
import type { Shape } from '../../../shared/shape.ts';
import { isGone, lingerOf, type Watched } from './entity-tracker.ts';

const INKS = ['records', 'ecs', 'good', 'bad', 'text', 'quiet', 'line', 'space'] as const;
export type Ink = (typeof INKS)[number];

const FEWEST_COLUMNS = 12;
/** In the width of a monospaced letter, over its height. */
const LETTER = 0.61;

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export class Chart {
  readonly pen: CanvasRenderingContext2D;
  private readonly inks: Record<Ink, string>;
  private readonly face: string;
  /** It shrinks only by a long way, so that the columns do not breathe with every shot. */
  private columns = FEWEST_COLUMNS;
  private first: Box = { x: 0, y: 0, width: 0, height: 0 };
  private textSize = 0;

  constructor(canvas: HTMLCanvasElement) {
    const pen = canvas.getContext('2d');
    if (!pen) throw new Error('X-ray has no canvas to draw on.');
    this.pen = pen;
    const style = getComputedStyle(canvas);
    const inks = INKS.map((ink) => [ink, style.getPropertyValue(`--${ink}`)]);
    this.inks = Object.fromEntries(inks);
    this.face = style.getPropertyValue('--mono');
  }

  /** Clears the picture, and writes the labels. Line -1 is for the entities' icons. */
  begin(labels: readonly string[], columns: number): void {
    const { pen } = this;
    const { canvas } = pen;
    const { clientWidth: width, clientHeight: height } = canvas;
    const ratio = window.devicePixelRatio;
    const [across, down] = [Math.round(width * ratio), Math.round(height * ratio)];
    if (canvas.width !== across || canvas.height !== down)
      Object.assign(canvas, { width: across, height: down });
    pen.setTransform(ratio, 0, 0, ratio, 0, 0);
    pen.clearRect(0, 0, width, height);

    const needed = Math.max(FEWEST_COLUMNS, Math.ceil(columns / 4) * 4);
    if (needed > this.columns || needed <= this.columns - 8) this.columns = needed;
    const line = height / (labels.length + 1);
    this.textSize = Math.round(Math.max(8, Math.min(0.8 * line, Math.max(9, width / 56))));
    const left = (Math.max(...labels.map(({ length }) => length)) + 1) * LETTER * this.textSize;
    this.first = { x: left, y: line, width: (width - left - 3) / this.columns, height: line };

    pen.font = `${this.textSize}px ${this.face}`;
    pen.textBaseline = 'middle';
    pen.textAlign = 'left';
    this.use('quiet');
    for (const [index, label] of labels.entries()) pen.fillText(label, 0, (index + 1.5) * line);
    // A place in a swarm has five digits.
    const toFit = Math.floor((this.first.width - 4) / (5 * LETTER));
    this.textSize = Math.max(8, Math.min(this.textSize, toFit));
    pen.font = `${this.textSize}px ${this.face}`;
    pen.textAlign = 'center';
  }

  /** With no `span`, it reaches to the last column. */
  box(column: number, line: number, span = this.columns - column, lines = 1): Box {
    const { x, y, width, height } = this.first;
    return {
      x: x + column * width,
      y: y + line * height,
      width: span * width,
      height: lines * height,
    };
  }

  use(ink: Ink, opacity = 1): void {
    this.pen.fillStyle = this.inks[ink];
    this.pen.strokeStyle = this.inks[ink];
    this.pen.globalAlpha = opacity;
  }

  fill({ x, y, width, height }: Box, ink: Ink, opacity = 1): void {
    this.use(ink, opacity);
    this.pen.fillRect(x, y, width, height);
  }

  fits(text: string, { width, height }: Box): boolean {
    return text.length * LETTER * this.textSize + 1.5 <= width && this.textSize <= height + 1;
  }

  /** Only if it fits. */
  write(text: string, box: Box, ink: Ink): void {
    if (!this.fits(text, box)) return;
    this.use(ink);
    this.pen.fillText(text, box.x + box.width / 2, box.y + box.height / 2 + 0.5);
  }

  /** An entity's icon and, if it has just come or gone, a band down its column. */
  head(entity: Watched<unknown>, column: number, lines: number): void {
    const fade = Math.min(entity.age, entity.goneFor) / lingerOf(entity);
    if (fade < 1) {
      const band = this.box(column, -1, 1, lines + 1);
      this.fill(band, isGone(entity) ? 'bad' : 'text', 0.32 - 0.2 * fade);
    }
    this.icon(entity.shape, this.box(column, -1, 1), isGone(entity) ? 0.4 : 1);
  }

  cross({ x, y, width, height }: Box): void {
    const { pen } = this;
    const arm = 0.22 * Math.min(width, height);
    this.use('bad');
    pen.beginPath();
    for (const slope of [arm, -arm]) {
      pen.moveTo(x + width / 2 - arm, y + height / 2 - slope);
      pen.lineTo(x + width / 2 + arm, y + height / 2 + slope);
    }
    pen.stroke();
  }

  private icon({ points, radius, colour }: Shape, box: Box, opacity: number): void {
    const { pen } = this;
    // A small thing is drawn smaller, but not to scale.
    const size = 0.42 * Math.min(box.width, box.height) * Math.min(1, 0.35 + radius / 45);
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    pen.beginPath();
    for (let i = 0; i < points.length; i += 2)
      pen.lineTo(x + (points[i] * size) / radius, y + (points[i + 1] * size) / radius);
    pen.closePath();
    pen.strokeStyle = colour;
    pen.globalAlpha = opacity;
    pen.stroke();
  }
}

export function inset({ x, y, width, height }: Box, across: number, down: number): Box {
  return { x: x + across, y: y + down, width: width - 2 * across, height: height - 2 * down };
}
