/** Full screen: the game pane fills the window, and gains the play page's HUD and sound. */
import type { Frame } from '../../../shared/frame.ts';
import type { Shape } from '../../../shared/shape.ts';
import { byId } from '../../site/dom.ts';
import { Hud } from '../../site/hud.ts';
import { Speaker } from '../../site/sound/speaker.ts';

export class FullScreen {
  private readonly pane = byId('game');
  private readonly sound = byId<HTMLInputElement>('sound');
  private readonly hud = new Hud(byId('hud'), byId('banner'));
  /** Made when it is first needed, since it opens the sound card at the next key. */
  private speaker: Speaker | null = null;
  private readonly onLeave: () => void;

  constructor(onLeave: () => void) {
    this.onLeave = onLeave;
    byId('leave').addEventListener('click', () => this.leave());
    document.addEventListener('fullscreenchange', () => {
      if (!document.fullscreenElement) this.leave();
    });
    window.addEventListener('keydown', ({ key, repeat }) => {
      if (key === 'Escape') this.leave();
      if (key.toLowerCase() === 'm' && this.isOn && !repeat) this.sound.click();
    });
  }

  get isOn(): boolean {
    return this.pane.classList.contains('full');
  }

  enter(): void {
    this.speaker ??= new Speaker();
    this.pane.classList.add('full');
    // Where a page may not have the screen, as on an iPhone, the window will do.
    this.pane.requestFullscreen?.().catch(() => {});
  }

  leave(): void {
    if (!this.isOn) return;
    this.pane.classList.remove('full');
    if (document.fullscreenElement) void document.exitFullscreen();
    byId('full-screen').focus();
    this.onLeave();
  }

  reset(shapes: readonly Shape[]): void {
    this.hud.reset(shapes);
    this.speaker?.reset(shapes);
  }

  /** Call it once for each tick. */
  absorb(frame: Frame): void {
    if (!this.isOn) return;
    this.hud.absorb(frame);
    if (this.sound.checked) this.speaker?.absorb(frame);
  }

  show(frame: Frame, status?: string): void {
    if (this.isOn) this.hud.show(frame, status);
  }
}
