/**
 * Runs the X-ray view, which reads each build's real world after every tick. While it is off, it
 * does no work and holds no data.
 */
import type { Snapshot } from '../../../ecs/snapshot.ts';
import { grouped } from '../../../shared/formats/check.ts';
import { BUILD_NAMES, type BuildName } from '../../builds.ts';
import { byId, element, inside, setText, show } from '../../site/dom.ts';
import type { App } from '../state/app.ts';
import type { Session } from '../state/session.ts';
import { Chart } from './chart.ts';
import { drawEcs } from './draw-ecs.ts';
import { drawRecords } from './draw-records.ts';
import { EcsChanges } from './ecs-changes.ts';
import { RecordsChanges } from './records-changes.ts';
import { Sample } from './sampled-entities.ts';

/** Drawing is slow, so a running game is drawn once in this many ticks, and after each event. */
const TICKS_PER_PICTURE = 4;

/**
 * Compares the worlds after each tick with those of the tick before. An Observer must see every
 * tick in order, so X-ray creates a new one after a rewind, and when a build starts or stops.
 */
export class Observer {
  readonly sample = new Sample();
  readonly records = new RecordsChanges();
  readonly ecs = new EcsChanges();
  /** True after the Observer has read two ticks, so that it has something to compare. */
  canCompare = false;
  private readonly session: Session;

  constructor(session: Session) {
    this.session = session;
    this.update();
    this.canCompare = false;
  }

  update(): void {
    const { session, sample } = this;
    sample.take(session.frame);
    if (session.runningBuilds.has('records'))
      this.records.update(session.runningBuild('records').world(), sample);
    if (session.runningBuilds.has('ecs'))
      this.ecs.update(session.runningBuild('ecs').world(), sample);
    this.canCompare = true;
  }
}

export function xRayRefresher(app: App): () => void {
  const root = byId('x-ray');
  const charts: Partial<Record<BuildName, Chart>> = {};
  let observer: Observer | null = null;
  let observedBuilds = '';
  // The key of the last picture drawn. Drawing is skipped while it stays the same.
  let drawn = '';

  app.on('tick', () => observer?.update());
  app.on('discontinuity', () => {
    observer = null;
  });

  return () => {
    const { session, screen, showsXRay } = app;
    const builds = BUILD_NAMES.filter((build) => session.runningBuilds.has(build));
    if (!showsXRay || builds.join() !== observedBuilds) observer = null;
    if (!showsXRay) return;
    observedBuilds = builds.join();
    // X-ray needs to see a tick happen, so a paused game repeats its last one.
    const isStill = screen === 'paused' && !app.isRewinding && app.destination === null;
    if (isStill && !observer?.canCompare && session.earliest < session.position) {
      observer = session.repeatLastTick(() => new Observer(session)) ?? null;
      observer?.update();
      drawn = '';
    }
    if (!observer) drawn = '';
    observer ??= new Observer(session);

    const stride = screen === 'playing' ? TICKS_PER_PICTURE : 1;
    const picture = [
      [Math.floor(session.position / stride), stride, observer.canCompare, session.build],
      [observer[session.build].tracker.lastEvents?.tick],
      [root.clientWidth, root.clientHeight, devicePixelRatio],
    ].join();
    if (picture === drawn) return;
    drawn = picture;
    for (const build of BUILD_NAMES) show(byId(`x-ray-${build}`), builds.includes(build));
    for (const build of builds) {
      charts[build] ??= new Chart(inside(root, `#x-ray-${build} canvas`));
      showPanel(build, charts[build], observer, session);
    }
  };
}

function showPanel(build: BuildName, chart: Chart, observer: Observer, session: Session): void {
  const { records, ecs, sample, canCompare } = observer;
  const panel = byId(`x-ray-${build}`);
  const { population } = session.frame;
  setText(inside(panel, '.scope'), `${sample.shapes.size} of ${grouped(population)} entities`);
  if (build === 'ecs') setText(byId('snapshot-size'), copiesText(ecsSnapshotBytes(session)));

  const events = observer[build].tracker.lastEvents;
  const hint = canCompare ? 'Shoot a rock to see what changes.' : 'Waiting for the next tick.';
  const text = events ? `Tick ${grouped(events.tick)}: ${events.items.join('; ')}.` : hint;
  setTextWithCode(inside(panel, '.events'), text);

  const counts =
    build === 'records'
      ? drawRecords(chart, records.objects)
      : drawEcs(chart, ecs.tracker.entities, sample.isWhole);
  for (const [index, count] of panel.querySelectorAll('.count').entries())
    setText(count, canCompare ? String(counts[index]) : '–');
}

/** Each part of `text` between backticks becomes <code>, which the browser does not translate. */
function setTextWithCode(target: HTMLElement, text: string): void {
  if (target.dataset.text === text) return;
  target.dataset.text = text;
  const parts = text.split('`');
  target.replaceChildren(
    ...parts.map((part, i) => (i % 2 === 1 ? element('code', { translate: 'no' }, part) : part)),
  );
}

/** Returns the total size of the arrays in all the ECS snapshots that are kept for Rewind. */
export function ecsSnapshotBytes({ historyEntries }: Session): number {
  let bytes = 0;
  for (const { snapshots } of historyEntries) {
    const snapshot = snapshots.get('ecs') as Snapshot | undefined;
    for (const mask of snapshot?.masks ?? []) bytes += mask.byteLength;
    for (const { owners, values } of snapshot?.components ?? [])
      bytes += values.byteLength + (owners?.byteLength ?? 0);
  }
  return bytes;
}

function copiesText(bytes: number): string {
  if (bytes === 0) return 'It has made no copies yet.';
  const kilobytes = Math.ceil(bytes / 1024);
  const size = kilobytes < 1024 ? `${kilobytes} KB` : `${(kilobytes / 1024).toFixed(1)} MB`;
  return `The copies now take ${size}.`;
}
