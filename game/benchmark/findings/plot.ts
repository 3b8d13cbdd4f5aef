/**
 * A line chart as SVG text, so that the build can put it in the page and the README. It is given
 * only numbers and our own names, never a run's text. Places are in percent, so it fits any width
 * while its letters keep their size.
 */
import { grouped } from '../../../shared/formats/check.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
  readonly interval: readonly number[];
}

/** A line has a mark and a dash as well as a colour. */
export interface Look {
  readonly colour: string;
  readonly dash: string;
  readonly mark: string;
}

export interface Series extends Look {
  readonly name: string;
  readonly points: readonly Point[];
  /** Drawn faintly, to compare with. */
  readonly behind?: readonly Point[];
}

export interface Axes {
  readonly xs: readonly number[];
  /** Heights that are always in view. */
  readonly ys: readonly number[];
  readonly label: (y: number) => string;
  readonly limit?: { readonly y: number; readonly name: string };
  readonly chosen?: number;
}

type Attributes = Readonly<Record<string, string | number>>;

export const INK = { text: '#e4e9ff', quiet: '#a3afdb', line: '#2c3765' };
/** The least distance between the names at the ends of the lines, in percent. */
const NAME_GAP = 8;

export function tag(name: string, attributes: Attributes, content = ''): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  return `<${name}${pairs.join('')}>${content}</${name}>`;
}

export function at(place: number): string {
  return `${place.toFixed(1)}%`;
}

export function line(
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  more: Attributes = {},
): string {
  return tag('line', { x1: at(x1), y1: at(y1), x2: at(x2), y2: at(y2), ...more });
}

function text(x: number, y: number, words: string, more: Attributes): string {
  return tag('text', { x: at(x), y: at(y), dy: '0.35em', fill: INK.quiet, ...more }, words);
}

function logScale(low: number, high: number): (value: number) => number {
  return (value) =>
    Math.min(100, Math.max(0, (100 * Math.log(value / low)) / Math.log(high / low)));
}

/** Both scales are logarithmic. */
export function plot(series: readonly Series[], { xs, ys, label, limit, chosen }: Axes): string {
  const all = series.flatMap(({ points, behind = [] }) => [...points, ...behind]);
  const widths = [...xs, ...all.map((point) => point.x)];
  const heights = [...ys, ...all.map((point) => point.y)];
  const [least, most] = [Math.min(...heights) / 1.2, Math.max(...heights) * 1.2];
  const x = logScale(Math.min(...widths), Math.max(...widths));
  const y = (value: number): number => 100 - logScale(least, most)(value);

  const powers = Array.from({ length: 10 }, (_, power) => 10 ** (power - 3));
  const axes = [
    ...powers
      .filter((level) => level > least && level < most)
      .flatMap((level) => [
        line(0, y(level), 100, y(level), { stroke: INK.line, class: 'grid' }),
        text(0, y(level), label(level), { dx: -9, 'text-anchor': 'end' }),
      ]),
    ...xs.map((each) =>
      text(x(each), 100, grouped(each), { dy: '1.4em', 'text-anchor': 'middle' }),
    ),
    limit
      ? line(0, y(limit.y), 100, y(limit.y), { stroke: INK.text, 'stroke-dasharray': '2 3' }) +
        text(1, y(limit.y), limit.name, { dy: '-0.45em', fill: INK.text })
      : '',
    chosen ? line(x(chosen), 0, x(chosen), 100, { stroke: INK.quiet, class: 'chosen' }) : '',
  ];

  const curve = (points: readonly Point[], dash: string): string =>
    points
      .slice(1)
      .map((to, i) => {
        const look = { 'stroke-width': 2, 'stroke-dasharray': dash };
        return line(x(points[i].x), y(points[i].y), x(to.x), y(to.y), look);
      })
      .join('');

  const lines = series.map(({ points, behind, colour, dash, mark }) => {
    const marks = points.map((point) => {
      const [low = point.y, high = point.y] = point.interval;
      const place = { x: at(x(point.x)), y: at(y(point.y)), overflow: 'visible' };
      const whisker = line(x(point.x), y(low), x(point.x), y(high), { opacity: 0.6 });
      return whisker + tag('svg', place, tag('path', { d: mark }));
    });
    const faint = behind ? tag('g', { opacity: 0.3 }, curve(behind, dash)) : '';
    return tag('g', { stroke: colour, fill: colour }, faint + curve(points, dash) + marks.join(''));
  });

  const ends = series
    .flatMap((each) => each.points.slice(-1).map((point) => ({ ...each, ...point })))
    .sort((a, b) => b.y - a.y);
  // Names that would overlap are stacked under the first of them.
  let [top, below] = [-Infinity, 0];
  const names = ends.map((end) => {
    const isCrowded = y(end.y) < top + (below + 1) * NAME_GAP;
    [top, below] = isCrowded ? [top, below + 1] : [y(end.y), 0];
    const dy = `${(0.35 + 1.2 * below).toFixed(2)}em`;
    return text(x(end.x), top, end.name, { dx: 9, dy, fill: end.colour, 'font-weight': 700 });
  });
  const whole = { overflow: 'visible', width: '100%', height: '100%' };
  return tag('svg', whole, [...axes, ...lines, ...names].join(''));
}
