/** A renderer's canvas in the page. When its context dies and does not return, it gets another. */
import { Renderer } from '../../shared/render/renderer.ts';
import { report } from './notices.ts';

/** How long the browser gets to restore a context by itself. Chromium takes a second. */
const PATIENCE_MS = 1500;
const TRIES_WITH_WEBGL = 2;

/** What a renderer's `calm` should follow. */
export const lessMotion = matchMedia('(prefers-reduced-motion: reduce)');

export class FieldView {
  renderer: Renderer | null = null;
  /** Whether it has failed, and is not yet back. */
  isDown = false;
  private readonly room: HTMLElement;
  /** What the canvas shows now. While this stays the same, a paused game costs nothing. */
  private drawn = '';
  private isStarted = false;
  private failures = 0;
  private hasComplained = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(room: HTMLElement) {
    this.room = room;
  }

  /** The renderer is made only when someone asks for it. */
  start(): void {
    if (!this.isStarted) void this.replace();
    this.isStarted = true;
  }

  /** Paints, unless the picture of this name is already there. */
  draw(picture: string, paint: (renderer: Renderer) => void): void {
    if (!this.renderer || this.isDown || picture === this.drawn) return;
    this.drawn = picture;
    try {
      paint(this.renderer);
    } catch (error) {
      this.fail(error);
    }
  }

  /** Makes the next `draw` paint. */
  forget(): void {
    this.drawn = '';
  }

  /** If a failure has left it on the slow renderer, tries the quick one again. */
  retryWebGl(): void {
    if (this.failures === 0 || this.isDown) return;
    this.failures = 0;
    if (this.renderer?.canvas.dataset.renderer === 'canvas') void this.replace();
  }

  private async replace(): Promise<void> {
    try {
      const renderer = await Renderer.create(this.failures <= TRIES_WITH_WEBGL);
      const { canvas } = renderer;
      canvas.setAttribute('role', 'img');
      canvas.setAttribute('aria-label', 'The playing field');
      for (const kind of ['webglcontext', 'context']) {
        canvas.addEventListener(`${kind}lost`, () => canvas.isConnected && this.goDown());
        canvas.addEventListener(`${kind}restored`, () => canvas.isConnected && this.comeUp());
      }
      const old = this.renderer;
      this.renderer = renderer;
      this.room.append(canvas);
      this.comeUp();
      old?.destroy();
    } catch (error) {
      this.fail(error);
    }
  }

  private fail(error: unknown): void {
    if (!this.hasComplained) report('The game cannot be drawn.', error);
    this.hasComplained = true;
    this.goDown();
  }

  private goDown(): void {
    this.isDown = true;
    clearTimeout(this.timer);
    this.failures++;
    this.timer = setTimeout(() => this.replace(), PATIENCE_MS);
  }

  private comeUp(): void {
    clearTimeout(this.timer);
    this.isDown = false;
    this.forget();
  }
}
