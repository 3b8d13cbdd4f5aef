/** One build's half of the race: its worker, its field, and a track with a stretch for each heat. */
import { grouped } from '../../../shared/formats/check.ts';
import type { Field } from '../../../shared/state.ts';
import type { BuildName } from '../../builds.ts';
import { askWorker } from '../../site/ask-worker.ts';
import { TICK_MS } from '../../site/clock.ts';
import { element, setAttribute, setText } from '../../site/dom.ts';
import { FieldView } from '../../site/field-view.ts';
import { keptUp, type Racer } from './contest.ts';
import { type Finish, HEAT_TICKS, type Picture } from './heat.ts';
import { pace } from './result.ts';
import type { Request } from './worker.ts';

/** The camera draws back with each heat, but stays near enough for a slow game to look slow. */
const DISTANCE = { first: 0.2, more: 0.6 };
/** Less than this is within the delay of a picture. */
const BEHIND_TICKS = 10;

export class Lane {
  readonly root: HTMLElement;
  private readonly build: BuildName;
  private readonly room = element('div', { class: 'room' });
  private readonly status = element('span');
  private readonly track = element('ol', { class: 'track', 'aria-hidden': 'true' });
  private readonly view = new FieldView(this.room);
  private picture: Picture | null = null;

  constructor(build: BuildName) {
    this.build = build;
    const heading = element('h3', {}, element('b', {}, build), ' ', this.status);
    this.root = element('div', { class: `lane ${build}` }, heading, this.room, this.track);
    this.view.start();
  }

  /** Starts a worker, which lasts until the build drops out or the signal ends the race. */
  enter(sizes: readonly number[], signal: AbortSignal): Racer {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    signal.addEventListener('abort', () => worker.terminate());
    const ask = <T>(request: Request, onPicture?: (picture: Picture) => void): Promise<T> =>
      askWorker(worker, request, signal, onPicture);
    const stretches = sizes.map((size) => element('li', {}, `${size / 1000}k`));
    this.track.replaceChildren(...stretches);

    return {
      load: (size) => {
        this.say('loading', `making ${grouped(size)}…`);
        return ask({ build: this.build, size });
      },
      play: async (size) => {
        const index = sizes.indexOf(size);
        const distance = DISTANCE.first + (DISTANCE.more * index) / sizes.length;
        const started = performance.now();
        const finish = await ask<Finish>({ room: this.size, distance }, (picture) => {
          this.picture = picture;
          this.view.forget();
          const due = (performance.now() - started) / TICK_MS;
          this.showProgress(size, stretches[index], picture.played, due);
        });
        const isOut = !keptUp(finish);
        stretches[index].className = isOut ? 'lost' : 'held';
        if (isOut) this.say('out', `out at ${grouped(size)}: ${pace(finish)}`);
        else this.say('pacing', `held ${grouped(size)}`);
        return finish;
      },
      dropOut: () => worker.terminate(),
    };
  }

  /** Call it in each frame. It paints only a picture that is new. */
  paint(calm: boolean): void {
    const { picture, size } = this;
    if (!picture || size.width * size.height === 0) return;
    const { frame, zoom } = picture;
    this.view.draw(`${size.width} ${size.height}`, (renderer) =>
      renderer.render(frame, { ...size, zoom, calm, fraction: 1, markedId: null }),
    );
  }

  private get size(): Field {
    return { width: this.room.clientWidth, height: this.room.clientHeight };
  }

  private showProgress(size: number, stretch: HTMLElement, played: number, due: number): void {
    stretch.style.setProperty('--played', `${(100 * played) / HEAT_TICKS}%`);
    stretch.style.setProperty('--due', `${(100 * due) / HEAT_TICKS}%`);
    const behind = Math.floor(due - played);
    if (behind < BEHIND_TICKS) this.say('pacing', `${grouped(size)} entities`);
    else this.say('behind', `${grouped(size)} entities, ${behind} ticks behind`);
  }

  private say(state: 'loading' | 'pacing' | 'behind' | 'out', text: string): void {
    setAttribute(this.root, 'data-state', state);
    setText(this.status, text);
  }
}
