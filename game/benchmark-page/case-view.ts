/** Shows one case's results in a `<details>` element, with a table for each size. */
import { type Case, PAGE_CASES } from '../benchmark/catalogue.ts';
import { amount, entryLabel, sizeName } from '../benchmark/results/format.ts';
import { figuresOf, isOldMutable, type Run, sizesOf } from '../benchmark/results/run-file.ts';
import { unpairedRatio } from '../benchmark/results/statistics.ts';
import {
  BATCH_NOTE,
  comparison,
  type Line,
  partsOf,
  tableOf,
} from '../benchmark/results/tables.ts';
import { element, scrolling, show, table } from '../site/dom.ts';

/** The index of the extra column that appears when two runs are compared. */
const COMPARED_AT = 3;
/** The more of these limits a ratio exceeds, the redder its background is. */
const COLOUR_STEPS = [1.1, 1.5, 3, 10];

export class CaseView {
  readonly root: HTMLDetailsElement;
  private readonly benchCase: Case;
  private readonly tables = element('div');
  private shown: { run: Run; other?: Run } | null = null;

  constructor(benchCase: Case) {
    this.benchCase = benchCase;
    const about = element('span', { class: 'hint' }, benchCase.about);
    const summary = element('summary', {}, benchCase.title, ' ', about);
    this.root = element('details', { id: `case-${benchCase.name}` }, summary, this.tables);
    this.root.addEventListener('toggle', () => this.fill());
  }

  show(run: Run, other?: Run): void {
    this.shown = { run, other };
    show(this.root, sizesOf(run, this.benchCase.name).length > 0);
    this.fill();
  }

  /** Builds the tables only if they are open, because this is called often during a run. */
  private fill(): void {
    if (!this.shown || !this.root.open) return;
    const { run, other } = this.shown;
    const { name } = this.benchCase;
    const tables = sizesOf(run, name).flatMap((size) => {
      const { headings, lines } = tableOf(run, name, size);
      const results = table(
        other
          ? headings.toSpliced(COMPARED_AT, 0, 'Compared run: mean, and ratio to this run')
          : headings,
        lines.map((line) => this.cells(line, run, other)),
      );
      results.createCaption().append(sizeName(size, this.benchCase));
      const [partHeadings, ...parts] = partsOf(run, name, size);
      if (!partHeadings) return [results];
      return [
        results,
        table(
          partHeadings.map((entry) => labelIn(run, entry)),
          parts,
        ),
      ];
    });
    const isBatched = run.rows.some((row) => row.case === name && (row.figures?.batch ?? 1) > 1);
    this.tables.replaceChildren(
      ...tables.map(scrolling),
      isBatched ? element('p', { class: 'hint' }, BATCH_NOTE) : '',
    );
  }

  private cells(
    { row, ratio, cells: [name, mean, against, ...rest] }: Line,
    run: Run,
    other?: Run,
  ): (Node | string)[] {
    const entry = this.benchCase.entries.find((each) => each.name === name);
    const isOld = isOldMutable(run, row);
    const hasSource = entry && !isOld && PAGE_CASES.includes(this.benchCase);
    const code = element('span', { translate: 'no' }, labelIn(run, name));
    const link = hasSource ? element('a', { href: `#source-${entry.file}` }, code) : code;
    const step = COLOUR_STEPS.filter((limit) => ratio > limit).length;
    const cells = [
      element(
        'span',
        {},
        link,
        isOld ? oldMutableNote() : element('small', {}, entry?.about ?? ''),
      ),
      row.figures ? mean : element('span', { class: 'problem' }, mean),
      element('span', { class: against && `ratio ratio-${step}` }, against),
      ...rest,
    ];
    if (!other) return cells;
    const theirs = figuresOf(other, row.case, row.entry, row.size);
    if (!theirs || !row.figures) return cells.toSpliced(COMPARED_AT, 0, 'no result');
    const isTheirsOld = isOldMutable(other, row);
    const gap = isTheirsOld === isOld ? `: ${comparison(unpairedRatio(theirs, row.figures))}` : '';
    const compared = element(
      'span',
      {},
      amount(theirs.mean, row.unit) + gap,
      isTheirsOld ? oldMutableNote() : '',
    );
    return cells.toSpliced(COMPARED_AT, 0, compared);
  }
}

function labelIn(run: Run, entry: string): string {
  return isOldMutable(run, { entry }) ? entry : entryLabel(entry);
}

function oldMutableNote(): HTMLElement {
  return element('em', { class: 'old' }, ' measured something else: not plain objects');
}
