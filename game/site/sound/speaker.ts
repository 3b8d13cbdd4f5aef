/** Joins the soundtrack to the synthesiser, and keeps both quiet when they should be. */
import type { App } from '../../play/app.ts';
import { Soundtrack } from './soundtrack.ts';
import { Synth } from './synth.ts';

export interface Speaker {
  muted: boolean;
}

export function connectSpeaker(app: App, muted: boolean): Speaker {
  const speaker = { muted };
  const synth = new Synth();
  const soundtrack = new Soundtrack();
  for (const type of ['keydown', 'pointerup'])
    window.addEventListener(type, () => synth.wake(), true);
  window.addEventListener('gamepadconnected', () => synth.wake());
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) synth.sleep();
    else if (navigator.userActivation?.hasBeenActive) synth.wake();
  });
  app.on('tick', () => {
    if (speaker.muted || app.screen === 'title' || (app.replay && app.replaySpeed > 2)) return;
    for (const name of soundtrack.soundsFor(app.session.frame)) synth.play(name);
  });
  return speaker;
}
