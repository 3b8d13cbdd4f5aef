/** One build's half of the race: its worker, its field, and a track with a stretch for each heat. */
import { grouped } from '../../../shared/formats/check.ts';
import { Renderer } from '../../../shared/render/renderer.ts';
import type { Field } from '../../../shared/state.ts';
import type { BuildName } from '../../builds.ts';
import { askWorker } from '../../site/ask-worker.ts';
import { element, setAttribute, setText } from '../../site/dom.ts';
import { keptUp, type Racer } from './contest.ts';
import { type Finish, HEAT_TICKS, type Picture } from './heat.ts';
import { pace } from './result.ts';
import type { Request } from './worker.ts';

/** The camera draws back with each heat, but stays near enough for a slow game to look slow. */
const DISTANCE = { first: 0.2, more: 0.6 };
/** A build can make up less than this, as it does after a collection. */
const BEHIND_TICKS = 10;

export class Lane {
  readonly root: HTMLElement;
  private readonly build: BuildName;
  private readonly room = element('div', { class: 'room' });
  private readonly status = element('span');
  private readonly track = element('ol', { class: 'track', 'aria-hidden': 'true' });
  private readonly renderer: Renderer;
  /** The newest, until it has been painted. */
  private picture: Picture | null = null;

  /** In 2D, which is plenty for a few hundred things. With no GPU, WebGL would take a whole core. */
  static async create(build: BuildName): Promise<Lane> {
    return new Lane(build, await Renderer.create(false));
  }

  private constructor(build: BuildName, renderer: Renderer) {
    this.build = build;
    this.renderer = renderer;
    const heading = element('h3', {}, element('b', {}, build), ' ', this.status);
    this.root = element('div', { class: `lane ${build}` }, heading, this.room, this.track);
    this.room.append(renderer.canvas);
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
        const finish = await ask<Finish>({ room: this.size, distance }, (picture) => {
          this.picture = picture;
          this.showProgress(size, stretches[index], picture);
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

  /** Call it in each frame. */
  paint(calm: boolean): void {
    const { picture, size } = this;
    if (!picture || size.width * size.height === 0) return;
    const { frame, zoom } = picture;
    this.renderer.render(frame, { ...size, zoom, calm, fraction: 1, markedId: null });
    this.picture = null;
  }

  private get size(): Field {
    return { width: this.room.clientWidth, height: this.room.clientHeight };
  }

  private showProgress(size: number, stretch: HTMLElement, { played, due }: Picture): void {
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
