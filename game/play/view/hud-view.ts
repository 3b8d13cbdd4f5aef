/** Updates the HUD (the bar with the score and lives), and chooses the message that it shows. */
import { PICKUP_TYPES } from '../../../shared/kinds.ts';
import { PICKUP_SHAPES } from '../../../shared/shapes.ts';
import { TICKS_PER_SECOND } from '../../../shared/tuning.ts';
import { byId } from '../../site/dom.ts';
import { Hud, icon } from '../../site/hud.ts';
import type { App } from '../state/app.ts';

const SWAP_MESSAGE_MS = 5000;

export class HudView {
  private readonly app: App;
  private readonly hud = new Hud(byId('hud'), byId('banner'));
  private swap = { text: '', until: 0 };

  constructor(app: App) {
    this.app = app;
    for (const type of PICKUP_TYPES)
      document.querySelector(`[data-pickup=${type}]`)?.prepend(icon(PICKUP_SHAPES[type]));
    app.on('tick', () => this.hud.absorb(app.session.frame));
    app.on('discontinuity', () => {
      this.hud.reset();
      this.swap.until = 0;
    });
  }

  /**
   * Tells the player that the build has changed. The state is known to be identical, because
   * `Session.swap` compares the hashes of both builds first.
   */
  announceSwap(): void {
    const build = this.app.session.build === 'ecs' ? 'ECS' : 'records';
    const text = `Now running on the ${build} build. The game state is identical.`;
    this.swap = { text, until: performance.now() + SWAP_MESSAGE_MS };
  }

  refresh(): void {
    this.hud.show(this.app.session.frame, this.status());
  }

  private status(): string | undefined {
    const { isRewinding, earliest, screen, isStudyingField, session } = this.app;
    if (isRewinding) {
      const seconds = Math.floor((session.length - session.position) / TICKS_PER_SECOND);
      if (session.position === earliest) return 'Cannot rewind any further';
      return seconds > 0 ? `Rewinding: ${seconds} s back` : 'Rewinding';
    }
    if (performance.now() < this.swap.until) return this.swap.text;
    return screen === 'paused' && isStudyingField ? 'Paused' : undefined;
  }
}
