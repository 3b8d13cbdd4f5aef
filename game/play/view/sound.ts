/** What the page lets the speaker hear, and the slider for how loud. */
import { byId } from '../../site/dom.ts';
import { Speaker } from '../../site/sound/speaker.ts';
import type { App } from '../state/app.ts';
import type { Stored } from '../storage/stored-data.ts';

export function connectSound(app: App, stored: Stored): Speaker {
  const speaker = new Speaker();
  const slider = byId<HTMLInputElement>('volume');
  speaker.muted = stored.settings.muted;
  speaker.volume = stored.settings.volume ?? 1;
  slider.valueAsNumber = 100 * speaker.volume;
  slider.addEventListener('change', () => {
    // Whoever reaches for the volume wants to hear it.
    const change = { volume: slider.valueAsNumber / 100, muted: false };
    Object.assign(speaker, change);
    stored.change(change);
    speaker.play('hit');
  });

  app.on('tick', () => {
    const isRushing = app.replay && app.replaySpeed > 2;
    if (app.screen !== 'title' && !isRushing) speaker.absorb(app.session.frame);
  });
  app.on('cut', () => app.isRewinding && speaker.play('rewind'));
  app.on('leave', () => speaker.reset());
  return speaker;
}
