/**
 * Draws a bar chart of the three designs' times, as a string of SVG for the benchmark page and the
 * README. Its text is not escaped, so never give it text from an imported run.
 */
import { CLASSIC, DESIGN_LABELS, type Design } from '../catalogue.ts';
import { amount, sizeName } from '../results/format.ts';
import { figuresOf, type Run } from '../results/run-file.ts';
import { meanOf } from '../results/statistics.ts';

/** The bars are drawn in this order. */
const COLOURS: Readonly<Record<Design, string>> = {
  records: '#ffb86b',
  ecs: '#55e0ff',
  mutable: '#d79bff',
};

/** The chart's layout, in SVG units. A group is one heading and three bars. */
const LAYOUT = { width: 380, margin: 12, row: 19, group: 86, barsLeft: 142, longestBar: 160 };

function tag(name: string, attributes: Record<string, string | number>, content = ''): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  return `<${name}${pairs.join('')}>${content}</${name}>`;
}

/**
 * Draws one group of bars, and describes it in words for screen readers. Each group has its own
 * scale, because a small game's bars would be too short to see beside a large game's.
 */
function barGroup(run: Run, caseName: string, size: number): { svg: string; words: string } {
  const bars = (Object.keys(COLOURS) as Design[]).flatMap((design) => {
    const figures = figuresOf(run, caseName, design, size);
    if (!figures) return [];
    const [low, high] = meanOf(figures).interval ?? [figures.mean, figures.mean];
    return { design, mean: figures.mean, low, high };
  });
  const longest = Math.max(Number.MIN_VALUE, ...bars.map(({ high }) => high));
  const length = (ms: number): number => Math.round((LAYOUT.longestBar * ms) / longest);

  const rows = bars.map(({ design, mean, low, high }, index) => {
    const [x, y] = [LAYOUT.barsLeft, LAYOUT.row * (index + 1)];
    const interval = `M${x + length(low)} ${y - 4}H${x + length(high)}`;
    return [
      tag('text', { x: LAYOUT.margin, y, fill: COLOURS[design] }, DESIGN_LABELS[design]),
      tag('rect', { x, y: y - 11, width: length(mean), height: 14, fill: COLOURS[design] }),
      tag('path', { d: interval, stroke: '#fff', 'stroke-width': 2 }),
      tag('text', { x: x + length(high) + 6, y }, amount(mean)),
    ].join('');
  });
  const title = size === CLASSIC ? 'Classic game (a few rocks)' : sizeName(size);
  const times = bars.map(({ design, mean }) => `${DESIGN_LABELS[design]} ${amount(mean)}`);
  return {
    svg: tag('text', { x: LAYOUT.margin, 'font-weight': 700 }, title) + rows.join(''),
    words: `${title}: ${times.join(', ')}.`,
  };
}

/** Draws one group of bars for each `[case name, size]` pair. */
export function barChart(run: Run, cells: readonly (readonly [string, number])[]): string {
  const groups = cells.map(([caseName, size]) => barGroup(run, caseName, size));
  const [width, height] = [LAYOUT.width, LAYOUT.group * groups.length + LAYOUT.margin];
  const placed = groups.map(({ svg }, index) =>
    tag('g', { transform: `translate(0 ${LAYOUT.group * index + 2 * LAYOUT.margin})` }, svg),
  );
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `0 0 ${width} ${height}`,
    width,
    role: 'img',
    'aria-label': groups.map(({ words }) => words).join(' '),
    fill: '#e4e9ff',
    'font-family': 'system-ui, sans-serif',
    'font-size': 13,
  };
  const background = tag('rect', { width, height, rx: 8, fill: '#11172e' });
  return tag('svg', attributes, background + placed.join(''));
}
