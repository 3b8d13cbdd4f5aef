/** The timeline is the slider that moves a paused game or a replay to another tick. */
import { grouped } from '../../../shared/formats/check.ts';
import { TICKS_PER_SECOND } from '../../../shared/tuning.ts';
import { byId, setAttribute, setText, show } from '../../site/dom.ts';
import type { App } from '../state/app.ts';

export function timelineRefresher(app: App): () => void {
  const slider = byId<HTMLInputElement>('position');
  const speed = byId<HTMLSelectElement>('speed');
  slider.addEventListener('input', () => app.seek(slider.valueAsNumber));
  speed.addEventListener('change', () => {
    app.replaySpeed = Number(speed.value);
  });

  return () => {
    const { session, replay, screen } = app;
    const isShown = replay !== null || screen === 'paused';
    show(byId('timeline'), isShown);
    if (!isShown) return;
    const position = app.destination ?? session.position;
    setAttribute(slider, 'min', String(app.earliest));
    setAttribute(slider, 'max', String(session.length));
    slider.valueAsNumber = position;
    const time = `${clockTime(session.position)} / ${clockTime(session.length)}`;
    setAttribute(slider, 'aria-valuetext', time);
    setText(byId('time'), time);
    show(byId('replay-tools'), replay !== null);
    setText(byId('verdict'), verdict(app));
    setAttribute(byId('verdict'), 'data-agrees', session.mismatch === null);
  };
}

function verdict({ session: { mismatch, position, length } }: App): string {
  if (mismatch !== null)
    return `This replay differs from the recorded game at tick ${grouped(mismatch)}.`;
  return position === length ? 'Replay verified' : 'Replay';
}

function clockTime(ticks: number): string {
  const seconds = Math.floor(ticks / TICKS_PER_SECOND);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}
