/** How the three designs stand in a workload: who is ahead, and how many entities each can hold. */
import { grouped } from '../../../shared/formats/check.ts';
import { DESIGN_NAMES, type Design } from '../catalogue.ts';
import { rounded } from '../results/format.ts';
import { type Figures, figuresOf, type Run, sizesOf } from '../results/run-file.ts';
import { FRAME_MS, meanOf, pairedRatio } from '../results/statistics.ts';
import { isClear } from './ranking.ts';

/** The rules may take half of a frame. Drawing needs the rest. */
export const BUDGET_MS = FRAME_MS / 2;
/** Under this, speed is no reason to choose. */
export const TRIFLE_MS = FRAME_MS / 10;
/** A smaller gap, however sure, could be undone by another game or another machine. */
export const CLOSE = 1.25;

export interface Standing {
  readonly design: Design;
  readonly figures: Figures;
}

/** Those that have figures, quickest first. */
export function standings(run: Run, name: string, size: number): Standing[] {
  return DESIGN_NAMES.flatMap((design) => {
    const figures = figuresOf(run, name, design, size);
    return figures ? [{ design, figures }] : [];
  }).sort((a, b) => a.figures.mean - b.figures.mean);
}

export function isTooCloseToCall(slower: Standing, quicker: Standing): boolean {
  const ratio = pairedRatio(slower.figures, quicker.figures);
  return ratio.value < CLOSE || (ratio.interval !== null && !isClear(ratio));
}

/** Handing the whole world to the renderer, and the renderer's JavaScript. */
export function drawingMs(run: Run, design: Design, size: number): number | undefined {
  const handing = figuresOf(run, 'frame', design, size);
  const rendering = figuresOf(run, 'render', 'renderer', size);
  return handing && rendering && handing.mean + rendering.mean;
}

/** The entities that half a frame holds: by the mean, and by either end of the mean's interval. */
export function capacity(run: Run, name: string, design: string): string | null {
  const sizes = sizesOf(run, name);
  const all = sizes.map((size) => figuresOf(run, name, design, size));
  const known = (all.includes(undefined) ? all.slice(0, all.indexOf(undefined)) : all) as Figures[];
  if (known.length === 0) return null;
  const by = (ms: (figures: Figures) => number): number => crossing(sizes, known.map(ms));
  const likely = by(({ mean }) => mean);
  const least = by((figures) => meanOf(figures).interval?.[1] ?? figures.mean);
  const most = by((figures) => meanOf(figures).interval?.[0] ?? figures.mean);

  const said = (count: number): string => {
    if (count === 0) return `under ${grouped(sizes[0])}`;
    return count === Infinity ? `over ${grouped(sizes[known.length - 1])}` : rounded(count);
  };
  if (least === most)
    return least === 0 || least === Infinity ? said(least) : `about ${said(least)}`;
  const range = `${said(least)} to ${said(most)}`;
  return likely === 0 || likely === Infinity ? range : `about ${said(likely)} (${range})`;
}

/** Where the times cross the budget, read off the line between the sizes on either side. */
function crossing(sizes: readonly number[], times: readonly number[]): number {
  const over = times.findIndex((ms) => ms > BUDGET_MS);
  if (over < 1) return over === 0 ? 0 : Infinity;
  const along = Math.log(BUDGET_MS / times[over - 1]) / Math.log(times[over] / times[over - 1]);
  return sizes[over - 1] * (sizes[over] / sizes[over - 1]) ** along;
}
