/** X-ray: what each running build does to memory, tick by tick. While it is off it holds nothing. */
import { grouped } from '../../../shared/formats/check.ts';
import { BUILD_NAMES, type BuildName } from '../../builds.ts';
import { byId, inside, setAttribute, setText } from '../../site/dom.ts';
import type { App } from '../state/app.ts';
import type { Session } from '../state/session.ts';
import { Chart } from './chart.ts';
import { drawSlots } from './draw-ecs.ts';
import { drawObjects } from './draw-records.ts';
import { SlotWatch } from './ecs-changes.ts';
import type { Watch } from './entity-tracker.ts';
import { ObjectWatch } from './records-changes.ts';
import { Sample } from './sampled-entities.ts';
import { keepingOf } from './snapshot-cost.ts';

const WAITING = 'is waiting for a tick';
/** Every tick is read, but painting is most of the cost, so in flight it waits, unless for news. */
const TICKS_TO_A_PICTURE = 4;

/** One unbroken run of ticks, in the same builds. */
class Reading {
  readonly sample = new Sample();
  readonly records = new ObjectWatch();
  readonly ecs = new SlotWatch();
  readonly builds: string;
  /** What was last painted of it. */
  picture = '';

  constructor(session: Session) {
    this.builds = buildsOf(session);
    this.look(session);
  }

  look(session: Session): void {
    const { sample } = this;
    sample.take(session.frame);
    if (session.runningBuilds.has('records'))
      this.records.look(session.runningBuild('records').world(), sample);
    if (session.runningBuilds.has('ecs'))
      this.ecs.look(session.runningBuild('ecs').world(), sample);
  }
}

class Panel {
  private readonly root: HTMLElement;
  private made: Chart | null = null;

  constructor(build: BuildName) {
    this.root = byId(`x-ray-${build}`);
  }

  get chart(): Chart {
    this.made ??= new Chart(inside(this.root, 'canvas'));
    return this.made;
  }

  set isRunning(isRunning: boolean) {
    setAttribute(this.root, 'data-running', isRunning);
  }

  say(texts: Readonly<Record<string, string>>): void {
    for (const [name, text] of Object.entries(texts)) setText(inside(this.root, `.${name}`), text);
  }
}

export function xRayRefresher(app: App): () => void {
  const root = byId('x-ray');
  const panels = { records: new Panel('records'), ecs: new Panel('ecs') };
  let reading: Reading | null = null;

  app.on('tick', () => reading?.look(app.session));
  app.on('discontinuity', () => {
    reading = null;
  });

  return () => {
    const { session, showsXRay } = app;
    if (!showsXRay) {
      reading = null;
      return;
    }
    if (reading?.builds !== buildsOf(session)) {
      reading = new Reading(session);
      for (const build of BUILD_NAMES) panels[build].isRunning = session.runningBuilds.has(build);
    }
    const stride = app.screen === 'playing' ? TICKS_TO_A_PICTURE : 1;
    const picture = [
      [Math.floor(session.position / stride), stride, reading[session.build].watch.news?.tick],
      [root.clientWidth, root.clientHeight, devicePixelRatio],
    ].join();
    if (picture === reading.picture) return;
    reading.picture = picture;
    for (const build of session.runningBuilds.keys()) {
      const panel = panels[build];
      const words = build === 'records' ? showRecords(panel, reading) : showEcs(panel, reading);
      panel.say({ ...words, scope: scope(session, reading), ...history(session, build) });
    }
  };
}

function buildsOf({ runningBuilds }: Session): string {
  return BUILD_NAMES.filter((build) => runningBuilds.has(build)).join();
}

function showRecords({ chart }: Panel, { records }: Reading): Record<string, string> {
  const { objects } = records;
  drawObjects(chart, objects);
  const headline = `made ${objects.made} objects this tick, and shared ${objects.shared}`;
  return { headline: objects.world === 'unknown' ? WAITING : headline, news: news(records.watch) };
}

function showEcs({ chart }: Panel, { ecs, sample }: Reading): Record<string, string> {
  drawSlots(chart, ecs, sample.isWhole);
  const headline = `changed ${ecs.changed} numbers in place this tick`;
  return { headline: ecs.changed === undefined ? WAITING : headline, news: news(ecs.watch) };
}

function news({ news }: Pick<Watch<unknown>, 'news'>): string {
  if (!news) return 'Shoot a rock or take a pickup, and watch here.';
  return `Tick ${grouped(news.tick)}: ${news.items.join('; ')}`;
}

function scope({ frame: { population } }: Session, { sample }: Reading): string {
  if (!sample.isWhole) return `Sample: ${sample.shapes.size} of ${grouped(population)}`;
  return population === 1 ? 'The one entity' : `All ${population} entities`;
}

function history(session: Session, build: BuildName): Record<string, string> {
  const { moments, milliseconds, bytes } = keepingOf(session, build);
  const size =
    bytes < 2 ** 20 ? `${Math.ceil(bytes / 2 ** 10)} KB` : `${(bytes / 2 ** 20).toFixed(1)} MB`;
  return {
    copied: bytes === 0 ? 'nothing' : size,
    moments: `${moments} ${moments === 1 ? 'moment' : 'moments'}`,
    time: milliseconds < 1 ? 'under 1 ms' : `${Math.round(milliseconds)} ms`,
  };
}
