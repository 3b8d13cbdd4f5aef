/** One case on the page: its charts, a choice of size, and the table for that size. */
import { element, scrolling, show, table } from '../../site/dom.ts';
import type { Case } from '../catalogue.ts';
import { usualSize } from '../findings.ts';
import { figuresOf, type Run, sizesOf } from '../results.ts';
import { isTooClose } from '../statistics.ts';
import {
  amount,
  BATCH_NOTE,
  HEADINGS,
  type Line,
  linesOf,
  partsOf,
  sizeName,
  times,
} from '../wording.ts';
import { drawScaling, drawSpread } from './charts.ts';

export class CaseView {
  readonly root: HTMLElement;
  private readonly subject: Case;
  private readonly scaling: HTMLElement;
  private readonly spread: HTMLElement;
  private readonly sizes = element('select');
  private readonly sizeChoice = element('label', {}, 'Size ', this.sizes);
  private readonly tables = element('div');
  private chosenSize: number | null = null;
  private shown: { run: Run; other?: Run } | null = null;
  private drawn = '';

  constructor(subject: Case) {
    this.subject = subject;
    this.scaling = chart(`${subject.title}: median against size. The table has the figures.`);
    this.spread = chart(`${subject.title}: spread of times. The table has the figures.`);
    this.root = element(
      'section',
      { id: `case-${subject.name}` },
      element('h2', {}, subject.title),
      element('p', {}, subject.about),
      element('div', { class: 'charts' }, this.scaling, this.spread),
      this.sizeChoice,
      this.tables,
    );
    this.sizes.addEventListener('change', () => {
      this.chosenSize = Number(this.sizes.value);
      if (this.shown) this.show(this.shown.run, this.shown.other);
    });
  }

  show(run: Run, other?: Run): void {
    this.shown = { run, other };
    const { name } = this.subject;
    const rows = run.rows.filter((row) => row.case === name);
    // During a run, redrawing what has not changed would take time from the workers.
    const content = JSON.stringify([
      rows,
      this.chosenSize,
      other?.rows.filter((row) => row.case === name),
    ]);
    if (content === this.drawn) return;
    this.drawn = content;

    const sizes = sizesOf(run, name);
    const size = sizes.find((each) => each === this.chosenSize) ?? usualSize(run, name);
    show(this.root, rows.length > 0);
    show(this.sizeChoice, sizes.length > 1);
    this.sizes.replaceChildren(
      ...sizes.map((each) => new Option(sizeName(each), String(each), false, each === size)),
    );
    show(this.scaling, sizes.length > 1 && name !== 'steps' && this.subject.measures !== 'bytes');
    show(this.spread, name === 'swarm' || name === 'classic');
    if (!this.scaling.hidden) drawScaling(this.scaling.firstChild as HTMLCanvasElement, rows);
    if (!this.spread.hidden)
      drawSpread(
        this.spread.firstChild as HTMLCanvasElement,
        rows.filter((row) => row.size === size),
      );

    const lines = linesOf(run, name, size);
    const headings = other ? HEADINGS.toSpliced(3, 0, 'Compared run') : HEADINGS;
    const results = table(
      headings,
      lines.map((line) => this.cells(line, other)),
    );
    results.createCaption().append(sizeName(size));
    const [partHeadings, ...parts] = partsOf(run, name, size);
    const isBatched = lines.some(({ row }) => (row.figures?.batch ?? 1) > 1);
    this.tables.replaceChildren(
      scrolling(results),
      isBatched ? element('p', { class: 'hint' }, BATCH_NOTE) : '',
      partHeadings ? scrolling(table(partHeadings, parts)) : '',
    );
  }

  private cells(
    { row, ratio, cells: [name, median, against, ...rest] }: Line,
    other?: Run,
  ): (Node | string)[] {
    const entry = this.subject.entries.find((each) => each.name === name);
    const link = entry ? element('a', { href: `#source-${entry.file}` }, name) : name;
    const label = element('span', {}, link, element('small', {}, entry?.about ?? ''));
    const heat = [1.1, 1.5, 3, 10].filter((limit) => ratio > limit).length;
    const cells = [
      label,
      row.figures ? median : element('span', { class: 'problem' }, median),
      element('span', { class: against && `heat heat-${heat}` }, against),
      ...rest,
    ];
    if (!other) return cells;
    const theirs = figuresOf(other, row.case, row.entry, row.size);
    if (!theirs || !row.figures) return cells.toSpliced(3, 0, 'no result');
    const verdict = isTooClose(theirs, row.figures)
      ? 'too close to call'
      : times(theirs.median / row.figures.median);
    return cells.toSpliced(3, 0, `${amount(theirs.median, row.unit)} (${verdict})`);
  }
}

function chart(label: string): HTMLElement {
  return element(
    'div',
    { class: 'chart' },
    element('canvas', { role: 'img', 'aria-label': label }),
  );
}
