/**
 * Manages the playing field's canvas. If the canvas loses its graphics context and the browser does
 * not restore it, `FieldView` creates a new renderer.
 */
import { Renderer } from '../../shared/render/renderer.ts';
import { report } from './notices.ts';

/** How long we wait for a lost context to be restored. Chromium needs about a second. */
const RESTORE_TIMEOUT_MS = 1500;
const TRIES_WITH_WEBGL = 2;

export const prefersReducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

export class FieldView {
  renderer: Renderer | null = null;
  /** True if drawing has failed and does not work again yet. */
  isDown = false;
  private readonly container: HTMLElement;
  private drawnKey = '';
  private isStarted = false;
  private failures = 0;
  private hasReportedError = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(container: HTMLElement) {
    this.container = container;
  }

  /** Creates the renderer. Later calls do nothing. */
  start(): void {
    if (!this.isStarted) void this.replace();
    this.isStarted = true;
  }

  /** Calls `paint`, unless the canvas already shows the picture that `key` identifies. */
  draw(key: string, paint: (renderer: Renderer) => void): void {
    if (!this.renderer || this.isDown || key === this.drawnKey) return;
    this.drawnKey = key;
    try {
      paint(this.renderer);
    } catch (error) {
      this.fail(error);
    }
  }

  /** Forces the next call of `draw` to paint, even if the picture has not changed. */
  forget(): void {
    this.drawnKey = '';
  }

  /** Tries WebGL again, if an earlier failure made us switch to the slower 2D canvas. */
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
        canvas.addEventListener(`${kind}lost`, () => canvas.isConnected && this.markLost());
        canvas.addEventListener(`${kind}restored`, () => canvas.isConnected && this.markRestored());
      }
      const old = this.renderer;
      this.renderer = renderer;
      this.container.append(canvas);
      this.markRestored();
      old?.destroy();
    } catch (error) {
      this.fail(error);
    }
  }

  private fail(error: unknown): void {
    if (!this.hasReportedError) report('The game cannot be drawn.', error);
    this.hasReportedError = true;
    this.markLost();
  }

  private markLost(): void {
    this.isDown = true;
    clearTimeout(this.timer);
    this.failures++;
    this.timer = setTimeout(() => this.replace(), RESTORE_TIMEOUT_MS);
  }

  private markRestored(): void {
    clearTimeout(this.timer);
    this.isDown = false;
    this.forget();
  }
}
