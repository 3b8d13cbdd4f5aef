/** What the page lets the speaker hear. */
import { Speaker } from '../../site/sound/speaker.ts';
import type { App } from '../app.ts';
import type { Stored } from '../storage/stored.ts';

export function connectSound(app: App, stored: Stored): Speaker {
  const speaker = new Speaker();
  speaker.muted = stored.settings.muted;

  app.on('tick', () => {
    const isRushing = app.replay && app.replaySpeed > 2;
    if (app.screen !== 'title' && !isRushing) speaker.absorb(app.session.frame);
  });
  app.on('cut', () => app.isRewinding && speaker.play('rewind'));
  app.on('leave', () => speaker.reset());
  return speaker;
}
