/** Keeps the HUD in step with the page. */
import { PICKUP_TYPES } from '../../../shared/kinds.ts';
import { PICKUP_SHAPES } from '../../../shared/shapes.ts';
import { byId } from '../../site/dom.ts';
import { Hud, icon } from '../../site/hud.ts';
import type { App } from '../app.ts';

export function hudRefresher(app: App): () => void {
  for (const type of PICKUP_TYPES)
    document.querySelector(`[data-pickup=${type}]`)?.prepend(icon(PICKUP_SHAPES[type]));
  const hud = new Hud(byId('hud'), byId('banner'));
  app.on('cut', () => hud.reset());
  app.on('tick', () => hud.absorb(app.session.frame));
  return () => hud.show(app.session.frame, status(app));
}

function status({ isRewinding, screen, inspecting, session }: App): string | undefined {
  if (isRewinding) return 'Rewinding';
  if (screen === 'playing') return undefined;
  return screen === 'paused' && !inspecting && session.position < session.length ? 'Paused' : '';
}
