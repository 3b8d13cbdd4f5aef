/** Drawing helpers for X-ray. Each picture is a grid with labelled rows and a column per entity. */
import type { Shape } from '../../../shared/shape.ts';
import { highlightTicks, isRemoved, type TrackedEntity } from './entity-tracker.ts';

/** The names of the CSS colour variables that the pictures use. */
const COLOURS = ['records', 'ecs', 'good', 'bad', 'text', 'quiet', 'line', 'space'] as const;
type Colour = (typeof COLOURS)[number];

const MIN_COLUMNS = 12;
/** The width of a monospaced letter, as a fraction of the font size. */
const LETTER_WIDTH = 0.61;

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export class Chart {
  private readonly context: CanvasRenderingContext2D;
  private readonly colours: Record<Colour, string>;
  private readonly font: string;
  /**
   * This decreases only when many columns are empty. Otherwise, the columns would change width
   * whenever a bullet appears or disappears.
   */
  private columns = MIN_COLUMNS;
  private firstCell: Box = { x: 0, y: 0, width: 0, height: 0 };
  private textSize = 0;

  constructor(canvas: HTMLCanvasElement) {
    const context = canvas.getContext('2d');
    if (!context) throw new Error('The browser did not provide a 2D canvas for X-ray.');
    this.context = context;
    const style = getComputedStyle(canvas);
    const colours = COLOURS.map((colour) => [colour, style.getPropertyValue(`--${colour}`)]);
    this.colours = Object.fromEntries(colours);
    this.font = style.getPropertyValue('--mono');
  }

  /** Clears the canvas, lays out the grid, and writes the row labels. Row -1 holds the icons. */
  begin(labels: readonly string[], columns: number): void {
    const { context } = this;
    const { canvas } = context;
    const { clientWidth: width, clientHeight: height } = canvas;
    const ratio = window.devicePixelRatio;
    const [pixelsWide, pixelsHigh] = [Math.round(width * ratio), Math.round(height * ratio)];
    if (canvas.width !== pixelsWide || canvas.height !== pixelsHigh)
      Object.assign(canvas, { width: pixelsWide, height: pixelsHigh });
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.clearRect(0, 0, width, height);

    const needed = Math.max(MIN_COLUMNS, Math.ceil(columns / 4) * 4);
    if (needed > this.columns || needed <= this.columns - 8) this.columns = needed;
    const rowHeight = height / (labels.length + 1);
    this.textSize = Math.round(Math.max(8, Math.min(0.8 * rowHeight, Math.max(9, width / 56))));
    const left =
      (Math.max(...labels.map(({ length }) => length)) + 1) * LETTER_WIDTH * this.textSize;
    this.firstCell = {
      x: left,
      y: rowHeight,
      width: (width - left - 3) / this.columns,
      height: rowHeight,
    };

    context.font = `${this.textSize}px ${this.font}`;
    context.textBaseline = 'middle';
    context.textAlign = 'left';
    this.use('quiet');
    for (const [index, label] of labels.entries())
      context.fillText(label, 0, (index + 1.5) * rowHeight);
    // Six characters must fit in a cell, for the word "shared" or a coordinate in a swarm.
    const toFit = Math.floor((this.firstCell.width - 4) / (6 * LETTER_WIDTH));
    this.textSize = Math.max(8, Math.min(this.textSize, toFit));
    context.font = `${this.textSize}px ${this.font}`;
    context.textAlign = 'center';
  }

  /** Returns a block of cells that is `span` columns wide and `rows` rows high. */
  box(column: number, row: number, span = this.columns - column, rows = 1): Box {
    const { x, y, width, height } = this.firstCell;
    return {
      x: x + column * width,
      y: y + row * height,
      width: span * width,
      height: rows * height,
    };
  }

  private use(colour: Colour, opacity = 1): void {
    this.context.fillStyle = this.colours[colour];
    this.context.strokeStyle = this.colours[colour];
    this.context.globalAlpha = opacity;
  }

  fill({ x, y, width, height }: Box, colour: Colour, opacity = 1): void {
    this.use(colour, opacity);
    this.context.fillRect(x, y, width, height);
  }

  /** Draws a box with round ends. */
  pill({ x, y, width, height }: Box, fill: Colour, outline?: Colour): void {
    this.context.beginPath();
    this.context.roundRect(x, y, width, height, height / 2);
    this.use(fill);
    this.context.fill();
    this.use(outline ?? fill);
    if (outline) this.context.stroke();
  }

  fits(text: string, { width, height }: Box): boolean {
    return text.length * LETTER_WIDTH * this.textSize + 1.5 <= width && this.textSize <= height + 1;
  }

  /** Writes text in the centre of a box. It writes nothing if the text does not fit. */
  write(text: string, box: Box, colour: Colour): void {
    if (!this.fits(text, box)) return;
    this.use(colour);
    this.context.fillText(text, box.x + box.width / 2, box.y + box.height / 2 + 0.5);
  }

  /** Draws an entity's icon, and highlights its column if it was recently created or removed. */
  columnHeader(entity: TrackedEntity<unknown>, column: number, rows: number): void {
    const fade = Math.min(entity.age, entity.removedFor) / highlightTicks(entity);
    if (fade < 1) {
      const band = this.box(column, -1, 1, rows + 1);
      this.fill(band, isRemoved(entity) ? 'bad' : 'text', 0.32 - 0.2 * fade);
    }
    this.icon(entity.shape, this.box(column, -1, 1), isRemoved(entity) ? 0.4 : 1);
  }

  cross({ x, y, width, height }: Box): void {
    const { context } = this;
    const arm = 0.22 * Math.min(width, height);
    this.use('bad');
    context.beginPath();
    for (const slope of [arm, -arm]) {
      context.moveTo(x + width / 2 - arm, y + height / 2 - slope);
      context.lineTo(x + width / 2 + arm, y + height / 2 + slope);
    }
    context.stroke();
  }

  private icon({ points, radius, colour }: Shape, box: Box, opacity: number): void {
    const { context } = this;
    // Icons are not to scale, because a bullet would be too small to see.
    const size = 0.42 * Math.min(box.width, box.height) * Math.min(1, 0.35 + radius / 45);
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    context.beginPath();
    for (let i = 0; i < points.length; i += 2)
      context.lineTo(x + (points[i] * size) / radius, y + (points[i + 1] * size) / radius);
    context.closePath();
    context.strokeStyle = colour;
    context.globalAlpha = opacity;
    context.stroke();
  }
}

export function inset({ x, y, width, height }: Box, dx: number, dy: number): Box {
  return { x: x + dx, y: y + dy, width: width - 2 * dx, height: height - 2 * dy };
}
