/** Updates the status bar, and chooses its message. */
import { PICKUP_TYPES } from '../../../shared/kinds.ts';
import { PICKUP_SHAPES } from '../../../shared/shapes.ts';
import { TICKS_PER_SECOND } from '../../../shared/tuning.ts';
import { byId } from '../../site/dom.ts';
import { Hud, icon } from '../../site/hud.ts';
import type { App } from '../state/app.ts';

const SWAP_MESSAGE_MS = 5000;

export function hudRefresher(app: App): () => void {
  const hud = new Hud(byId('hud'), byId('banner'));
  let { build } = app.session;
  let swapMessageEnds = 0;

  // The Help dialog shows the same pickup icons as the status bar.
  for (const type of PICKUP_TYPES)
    document.querySelector(`[data-pickup=${type}]`)?.prepend(icon(PICKUP_SHAPES[type]));
  app.on('tick', () => hud.addTick(app.session.frame));
  app.on('discontinuity', () => {
    hud.reset();
    swapMessageEnds = 0;
  });

  function message({
    isRewinding,
    earliest,
    destination,
    screen,
    session,
  }: App): string | undefined {
    if (isRewinding) {
      const position = destination ?? session.position;
      if (position === earliest) return 'Cannot rewind any further';
      const seconds = Math.floor((session.length - position) / TICKS_PER_SECOND);
      const text = seconds > 0 ? `Rewinding: ${seconds} s back` : 'Rewinding';
      // In flight, the game continues from the past as soon as Rewind is released.
      const losesScore = screen === 'playing' && app.isRanked && !app.replay;
      return losesScore ? `${text} (no high score)` : text;
    }
    // "Identical" is true, because `Session.swap` refuses to switch between builds that differ.
    if (performance.now() < swapMessageEnds)
      return `Now running on the ${build === 'ecs' ? 'ECS' : build} build. The game state is identical.`;
    return screen === 'paused' && app.isStudyingField ? 'Paused' : undefined;
  }

  return () => {
    if (app.session.build !== build) swapMessageEnds = performance.now() + SWAP_MESSAGE_MS;
    build = app.session.build;
    hud.show(app.session.frame, message(app));
  };
}
