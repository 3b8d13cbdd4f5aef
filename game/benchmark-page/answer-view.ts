/** The benchmark page's form, where a visitor describes a game, and the results for that game. */
import { grouped } from '../../shared/formats/check.ts';
import { DESIGN_NAMES, SIZES } from '../benchmark/catalogue.ts';
import { barChart } from '../benchmark/findings/chart.ts';
import { rankingSentence } from '../benchmark/findings/ranking.ts';
import { QUICK_RUN_NOTE } from '../benchmark/harness/run-benchmark.ts';
import {
  figuresOf,
  OLD_MUTABLE,
  type Run,
  sizesOf,
  withoutOldMutable,
} from '../benchmark/results/run-file.ts';
import { byId, setText } from '../site/dom.ts';
import { type Choice, roundUpTo, workloadOf } from './choice.ts';

const entities = byId<HTMLInputElement>('entities');
const moving = byId<HTMLInputElement>('moving');
const rollback = byId<HTMLInputElement>('rollback');

export function readForm(): Choice {
  return {
    size: SIZES[entities.valueAsNumber],
    still: !moving.checked,
    rollback: rollback.checked,
  };
}

export function fillForm(choice: Choice): void {
  entities.valueAsNumber = SIZES.indexOf(choice.size);
  moving.checked = !choice.still;
  rollback.checked = choice.rollback;
}

/**
 * Shows the results for the form's game, from `selected` if it has that game and otherwise from
 * `recorded[0]`. If the chosen size was never recorded, another size is shown.
 */
export function showAnswer(selected: Run, recorded: readonly Run[]): void {
  const wanted = readForm().size;
  const { name } = workloadOf(readForm());
  const usable = withoutOldMutable(selected);
  const hasGame = DESIGN_NAMES.filter((each) => figuresOf(usable, name, each, wanted)).length > 1;
  const run = hasGame ? usable : recorded[0];
  const size = roundUpTo(sizesOf(run, name), wanted);

  setText(byId('count'), grouped(wanted));
  entities.setAttribute('aria-valuetext', grouped(wanted));
  const otherSize = `This game was not recorded with ${grouped(wanted)} entities, so these results are for ${grouped(size)}. `;
  setText(byId('verdict'), (size === wanted ? '' : otherSize) + rankingSentence(run, name, size));
  byId('times').innerHTML = barChart(run, [[name, size]]);
  const remarks = [
    hasGame && !recorded.includes(selected)
      ? `Measured in ${run.engine} on ${run.machine}, ${run.date.slice(0, 10)}.`
      : `Recorded in ${run.engine} on a server. Your own device may be faster or slower.`,
    run.quick && QUICK_RUN_NOTE,
    hasGame && usable.rows.length < selected.rows.length && `${OLD_MUTABLE} It is left out here.`,
  ];
  setText(byId('origin'), remarks.filter(Boolean).join(' '));
}
