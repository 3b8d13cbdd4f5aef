/** The benchmark's pictures. */
import { grouped } from '../../../shared/formats/check.ts';
import { casesNamed, DESIGN_NAMES, DESIGNS, SIZES } from '../catalogue.ts';
import { frameShare, percent } from '../results/format.ts';
import { figuresOf, type Run, sizesOf } from '../results/run-file.ts';
import { FRAME_MS, meanOf } from '../results/statistics.ts';
import { nanosecondsEach } from './loops.ts';
import { at, INK, type Look, line, type Point, plot, tag } from './plot.ts';
import { BUDGET_MS, drawingMs } from './standings.ts';

const MARKS = {
  round: 'M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
  up: 'M0-5 5 4H-5z',
  down: 'M0 5 5-4H-5z',
  square: 'M-4-4h8v8h-8z',
  diamond: 'M0-5 5 0 0 5-5 0z',
};
const LOOKS: Readonly<Record<string, Look>> = {
  records: { colour: '#ffb86b', dash: 'none', mark: MARKS.round },
  mutable: { colour: '#d79bff', dash: '6 4', mark: MARKS.up },
  ecs: { colour: '#55e0ff', dash: 'none', mark: MARKS.square },
  renderer: { colour: INK.quiet, dash: '1 4', mark: 'M-2-2h4v4h-4z' },
  subclasses: { colour: '#ff7fb0', dash: 'none', mark: MARKS.diamond },
  composition: { colour: '#d79bff', dash: '6 4', mark: MARKS.up },
  'fat-record': { colour: '#6dff9c', dash: '2 3', mark: MARKS.down },
};

function pointsOf(run: Run, name: string, entry: string, scale: (ms: number) => number): Point[] {
  return sizesOf(run, name).flatMap((size) => {
    const figures = figuresOf(run, name, entry, size);
    if (!figures || figures.mean <= 0 || size === 0) return [];
    return [
      { x: size, y: scale(figures.mean), interval: meanOf(figures).interval?.map(scale) ?? [] },
    ];
  });
}

/** Share of a frame against size. `behind` is drawn faintly, to compare with. */
export function scalingChart(run: Run, name: string, chosen?: number, behind?: Run): string {
  const share = (ms: number): number => ms / FRAME_MS;
  const ticks = DESIGN_NAMES.map((design) => ({
    name: design,
    ...LOOKS[design],
    points: pointsOf(run, name, design, share),
    behind: behind && pointsOf(behind, name, design, share),
  }));
  const points = pointsOf(run, 'render', 'renderer', share);
  const limit = { y: share(BUDGET_MS), name: 'half a frame' };
  const axes = { xs: SIZES, ys: [0.002, 5], label: percent, limit, chosen };
  return plot([{ name: 'renderer', ...LOOKS.renderer, points }, ...ticks], axes);
}

/** Nanoseconds for each thing, against the number of kinds or of queries. */
export function loopChart(run: Run, name: 'kinds' | 'queries'): string {
  const [{ entries, sizes }] = casesNamed(name);
  const series = entries.map((entry) => ({
    name: entry.name,
    ...LOOKS[entry.name],
    points: pointsOf(run, name, entry.name, (ms) => nanosecondsEach(ms, name, 0)),
  }));
  // The same for every engine, so that they can be compared by eye.
  const ys = name === 'kinds' ? [1, 300] : [10, 30_000];
  return plot(series, { xs: sizes, ys, label: grouped });
}

/** For each design: what it is, and its tick and then its drawing, on a bar that is one frame wide. */
export function shareBars(run: Run, name: string, size: number): string {
  const width = (ms: number): string => at(Math.min(100, (100 * ms) / FRAME_MS));
  return DESIGN_NAMES.map((design) => {
    const tick = figuresOf(run, name, design, size)?.mean;
    const drawing = tick === undefined ? undefined : drawingMs(run, design, size);
    const { colour } = LOOKS[design];
    const bar = [
      tag('rect', {
        width: width((tick ?? 0) + (drawing ?? 0)),
        height: '100%',
        fill: colour,
        opacity: 0.4,
      }),
      tag('rect', { width: width(tick ?? 0), height: '100%', fill: colour }),
      line(50, 0, 50, 100, { stroke: INK.text }),
    ];
    const cells = [
      tag('b', { class: design }, design),
      tag('span', { class: 'hint' }, DESIGNS[design]),
      tag('b', {}, tick === undefined ? '–' : frameShare(tick)),
      tag('svg', { 'aria-hidden': 'true' }, bar.join('')),
      drawing === undefined ? '' : tag('small', {}, `+ ${frameShare(drawing)} to draw`),
    ];
    return tag('li', {}, cells.join(' '));
  }).join('');
}

export interface Panel {
  readonly title: string;
  readonly chart: string;
  readonly across: string;
}

/** Charts side by side, as a file of its own with a background. */
export function chartFile(title: string, panels: readonly Panel[]): string {
  const [each, height] = [440, 350];
  const width = each * panels.length;
  const content = panels.flatMap(({ title, chart, across }, i) => [
    tag('text', { x: i * each + 16, y: 28, fill: INK.text, 'font-size': 14 }, title),
    tag('svg', { x: i * each + 64, y: 48, width: 270, height: 250, overflow: 'visible' }, chart),
    tag('text', { x: i * each + 200, y: 338, fill: INK.quiet, 'text-anchor': 'middle' }, across),
  ]);
  const font = { 'font-family': 'system-ui, sans-serif', 'font-size': 12 };
  const file = { xmlns: 'http://www.w3.org/2000/svg', viewBox: `0 0 ${width} ${height}`, width };
  const ground = tag('rect', { width, height, rx: 8, fill: '#0b1022' });
  return `${tag('svg', { ...file, ...font }, tag('title', {}, title) + ground + content.join(''))}\n`;
}
