/** Plays the game's sounds, and connects the volume slider. */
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
    // A player who changes the volume wants to hear it, so this also turns mute off.
    const change = { volume: slider.valueAsNumber / 100, muted: false };
    Object.assign(speaker, change);
    stored.changeSettings(change);
    speaker.play('hit');
  });

  app.on('tick', () => {
    const isFastForward = app.replay && app.replaySpeed > 2;
    if (app.screen !== 'title' && !isFastForward) speaker.addTick(app.session.frame);
  });
  app.on('discontinuity', () => app.isRewinding && speaker.play('rewind'));
  app.on('beforeReplace', () => speaker.reset());
  return speaker;
}
