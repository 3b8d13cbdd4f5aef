/** A live graph of how long one build's ticks take. The scale is logarithmic, and the same for both. */
import { PALETTE } from '../../../assets/palette.ts';
import { TICK_MS } from '../../site/clock.ts';
import { inside, setText } from '../../site/dom.ts';

const TICKS = 180;
const [LOWEST_MS, HIGHEST_MS] = [0.02, 300];

export class TickGraph {
  private readonly times: number[] = [];
  private readonly canvas: HTMLCanvasElement;
  private readonly caption: HTMLElement;

  constructor(figure: HTMLElement) {
    this.canvas = inside(figure, 'canvas');
    this.caption = inside(figure, 'output');
  }

  add(milliseconds: number): void {
    if (this.times.push(milliseconds) > TICKS) this.times.shift();
  }

  clear(): void {
    this.times.length = 0;
  }

  draw(): void {
    const { canvas, times } = this;
    const context = canvas.getContext('2d');
    if (!context) return;
    const ratio = window.devicePixelRatio;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight];
    canvas.width = width * ratio;
    canvas.height = height * ratio;
    context.scale(ratio, ratio);
    const heightOf = (ms: number): number =>
      Math.max(1, (height * Math.log(ms / LOWEST_MS)) / Math.log(HIGHEST_MS / LOWEST_MS));

    const colour = getComputedStyle(canvas).color;
    times.forEach((ms, i) => {
      context.fillStyle = ms > TICK_MS ? PALETTE.saucer : colour;
      context.fillRect((i * width) / TICKS, height, (0.8 * width) / TICKS, -heightOf(ms));
    });
    context.fillStyle = PALETTE.ship;
    context.fillRect(0, height - heightOf(TICK_MS), width, 1);
    context.font = '11px system-ui, sans-serif';
    context.fillText('16.7 ms (log scale)', 4, height - heightOf(TICK_MS) - 3);

    const mean = times.reduce((sum, ms) => sum + ms, 0) / times.length;
    const late = times.filter((ms) => ms > TICK_MS).length / times.length;
    const verdict = late > 0 ? `${Math.ceil(late * 100)}% of ticks late` : 'within budget';
    setText(
      this.caption,
      times.length > 0
        ? `${mean.toFixed(mean < 10 ? 2 : 0)} ms a tick, ${verdict}`
        : 'no ticks yet',
    );
  }
}
