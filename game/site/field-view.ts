/**
 * Manages the canvas on which the playing field is drawn. If the browser loses the graphics context
 * and does not restore it, this creates a new renderer.
 */
import { Renderer } from '../../shared/render/renderer.ts';
import { report } from './notices.ts';

/** How long we wait for the browser to restore a lost context. Chromium takes about a second. */
const RESTORE_TIMEOUT_MS = 1500;
const TRIES_WITH_WEBGL = 2;

/** Matches when the user has asked their system to reduce motion. */
export const prefersReducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

export class FieldView {
  renderer: Renderer | null = null;
  /** True from the time that drawing fails until it works again. */
  isDown = false;
  private readonly container: HTMLElement;
  /** Identifies the picture that is on the canvas, so that a paused game is not drawn again. */
  private drawnKey = '';
  private isStarted = false;
  private failures = 0;
  private hasReportedError = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(container: HTMLElement) {
    this.container = container;
  }

  /** Creates the renderer, the first time that this is called. */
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

  /** Tries WebGL again, if earlier failures made us fall back to the slower 2D canvas renderer. */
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
    if (!this.hasReportedError) report('The game cannot be drawnKey.', error);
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
