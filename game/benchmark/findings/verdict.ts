/** Which design to choose for one workload at one size, in words that hold in every engine given. */
import { grouped } from '../../../shared/formats/check.ts';
import { DESIGN_NAMES, type Design } from '../catalogue.ts';
import { engineName, frameShare, listed, percent, span, times } from '../results/format.ts';
import { figuresOf, type Run, sizesOf } from '../results/run-file.ts';
import { FRAME_MS, meanOf } from '../results/statistics.ts';
import {
  BUDGET_MS,
  CLOSE,
  drawingMs,
  isTooCloseToCall,
  type Standing,
  standings,
  TRIFLE_MS,
} from './standings.ts';

/** Fewer late frames than this are as likely to be the machine's doing. */
const NOTABLY_LATE = 0.01;

export interface Verdict {
  readonly headline: string;
  readonly reason: string;
}

/** One design in one engine. */
interface Result extends Standing {
  readonly engine: string;
  readonly fits: boolean;
  /** Its mean is the least there, or near it. */
  readonly leads: boolean;
  /** The rounds do not show it to be behind. */
  readonly mayLead: boolean;
  /** The limit is within its margin of error. */
  readonly isBorderline: boolean;
  /** It fits, or may, and cannot be told from one that does. */
  readonly isOffered: boolean;
}

function resultsIn(run: Run, name: string, size: number): Result[] {
  const all = standings(run, name, size);
  const fit = all.filter(({ figures }) => figures.mean <= BUDGET_MS);
  if (all.length < 2) return [];
  return all.map((standing) => {
    const [low, high] = meanOf(standing.figures).interval ?? [0, 0];
    const isBorderline = low < BUDGET_MS && BUDGET_MS < high;
    const fits = fit.includes(standing);
    return {
      ...standing,
      engine: engineName(run),
      fits,
      leads: standing.figures.mean < CLOSE * all[0].figures.mean,
      mayLead: isTooCloseToCall(standing, all[0]),
      isBorderline,
      isOffered: fits || (isBorderline && fit.some((other) => isTooCloseToCall(standing, other))),
    };
  });
}

/** The first run is the one whose figures are shown. */
export function verdict(runs: readonly Run[], name: string, size: number): Verdict {
  const [shown] = runs;
  if (standings(shown, name, size).length < 2) return unmeasured(shown, name, size);
  const results = runs.flatMap((run) => resultsIn(run, name, size));
  const { headline, reason } = choice(results);
  const cautions = [
    ...limitCautions(results),
    drawingCaution(shown, name, size),
    engineCaution(runs, name, size),
  ];
  return { headline, reason: [reason, ...cautions].filter(Boolean).join(' ') };
}

function choice(results: readonly Result[]): Verdict {
  const of = (design: Design): Result[] => results.filter((each) => each.design === design);
  const designs = DESIGN_NAMES.filter((design) => of(design).length > 0);
  const engines = enginesOf(results).length;
  const ruledOut = designs.filter((design) => of(design).some(({ isOffered }) => !isOffered));
  if (ruledOut.length > 0) {
    const needs = ruledOut.map((design) => needOf(of(design))).join('; ');
    return { headline: narrowed(results), reason: `The rules may take half a frame: ${needs}.` };
  }

  const slowest = Math.max(...results.map(({ figures }) => figures.mean));
  const anywhere = engines > 1 ? ` in any of ${engines} engines` : '';
  const most = `The slowest takes at most ${frameShare(slowest)} of a frame${anywhere}.`;
  if (slowest <= TRIFLE_MS) return { headline: 'Choose the code you like best.', reason: most };
  // One noisy engine must not cast doubt on a gap that another shows clearly.
  const ahead = designs.filter(
    (design) => of(design).some(({ leads }) => leads) || of(design).every(({ mayLead }) => mayLead),
  );
  const advice =
    ahead.length === designs.length
      ? 'Which is quickest is too close to call.'
      : `For room to grow, choose ${listed(ahead, 'or')}.`;
  return { headline: 'Any of them fits.', reason: `${most} ${advice}` };
}

function enginesOf(results: readonly Result[]): string[] {
  return [...new Set(results.map(({ engine }) => engine))];
}

/** The designs that will do in every engine where any does. */
function narrowed(results: readonly Result[]): string {
  const able = enginesOf(results.filter(({ fits }) => fits));
  if (able.length === 0) return 'None of them fits.';
  const offered = DESIGN_NAMES.filter((design) =>
    able.every((engine) =>
      results.some((each) => each.design === design && each.engine === engine && each.isOffered),
    ),
  );
  if (offered.length === 0) return 'None fits in every engine.';
  const unable = enginesOf(results).filter((engine) => !able.includes(engine));
  const but = unable.length > 0 ? `, but none fits in ${listed(unable, 'or')}` : '';
  return `Choose ${listed(offered, 'or')}${but}.`;
}

/** For a design that is over the limit in some engine. */
function needOf(results: readonly Result[]): string {
  const over = results.filter(({ fits }) => !fits);
  const means = over.map(({ figures }) => figures.mean);
  const where = over.length < results.length ? ` in ${listed(enginesOf(over))}` : '';
  return `${over[0].design} takes ${span(means, frameShare)}${where}`;
}

function limitCautions(results: readonly Result[]): string[] {
  const hopeless = results.filter(({ isOffered }) => !isOffered).map(({ design }) => design);
  const offered = results.filter(({ design }) => !hopeless.includes(design));
  const borderline = offered.filter(({ isBorderline }) => isBorderline);
  const designs = DESIGN_NAMES.filter((name) => borderline.some(({ design }) => design === name));
  const [latest] = offered.toSorted((a, b) => (b.figures.late ?? 0) - (a.figures.late ?? 0));
  const late = latest?.figures.late ?? 0;
  return [
    designs.length > 0
      ? `In ${listed(enginesOf(borderline))}, the limit is within the margin of error for ${listed(designs)}.`
      : '',
    late >= NOTABLY_LATE
      ? `With ${latest.design}, ${percent(late)} of frames came late in ${latest.engine}.`
      : '',
  ];
}

/** The other half of the frame is not always enough for drawing. */
function drawingCaution(run: Run, name: string, size: number): string {
  const [{ design, figures }] = standings(run, name, size);
  const drawing = drawingMs(run, design, size) ?? 0;
  const isTooMuch = figures.mean <= BUDGET_MS && figures.mean + drawing > FRAME_MS;
  return isTooMuch ? 'There is no time to draw them all.' : '';
}

function engineCaution([shown, ...others]: readonly Run[], name: string, size: number): string {
  if (others.length === 0 || others.some((run) => standings(run, name, size).length > 1)) return '';
  const slowdowns = others.flatMap((run) =>
    run.rows.flatMap((row) => {
      const here = row.case === name && figuresOf(shown, name, row.entry, row.size);
      return here && row.figures ? [row.figures.mean / here.mean] : [];
    }),
  );
  const worst =
    slowdowns.length > 0
      ? `; at other sizes, others took up to ${times(Math.max(...slowdowns))} as long`
      : '';
  return `Only ${engineName(shown)} ran this size${worst}.`;
}

function unmeasured(run: Run, name: string, size: number): Verdict {
  const nearest = sizesOf(run, name).findLast((each) => each < size) ?? 0;
  const [best] = standings(run, name, nearest);
  const quickest =
    best && `the quickest, ${best.design}, takes ${frameShare(best.figures.mean)} of a frame`;
  if (best && best.figures.mean > BUDGET_MS) {
    const reason = `This size was not measured, but even at ${grouped(nearest)} ${quickest}.`;
    return { headline: 'None of them fits.', reason };
  }
  const reason = best ? `At ${grouped(nearest)}, ${quickest}.` : '';
  return { headline: 'This case was not measured.', reason };
}
