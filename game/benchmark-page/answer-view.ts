/** The first screen: the visitor's choice, and the answer to it. */
import { grouped } from '../../shared/formats/check.ts';
import { SIZES } from '../benchmark/catalogue.ts';
import { scalingChart, shareBars } from '../benchmark/findings/chart.ts';
import { type Choice, workloadOf } from './choice.ts';
import { standings } from '../benchmark/findings/standings.ts';
import { verdict } from '../benchmark/findings/verdict.ts';
import { QUICK_RUN_NOTE } from '../benchmark/harness/run-benchmark.ts';
import { origin, serverCaveat } from '../benchmark/results/format.ts';
import { OLD_MUTABLE, type Run, withoutOldMutable } from '../benchmark/results/run-file.ts';
import { byId, element, setText } from '../site/dom.ts';

const entities = byId<HTMLInputElement>('entities');
const moving = byId<HTMLInputElement>('moving');
const rollback = byId<HTMLInputElement>('rollback');

export function chosen(): Choice {
  return {
    size: SIZES[entities.valueAsNumber],
    still: !moving.checked,
    rollback: rollback.checked,
  };
}

export function choose(choice: Choice): void {
  entities.valueAsNumber = SIZES.indexOf(choice.size);
  moving.checked = !choice.still;
  rollback.checked = choice.rollback;
}

/** From `wanted` if it has the chosen case, with the headline run behind it. Otherwise as recorded. */
export function showAnswer(wanted: Run, recorded: readonly Run[]): void {
  const { size } = chosen();
  const { name } = workloadOf(chosen());
  const [headline] = recorded;
  const usable = withoutOldMutable(wanted);
  const isOwn = wanted !== headline && standings(usable, name, size).length > 1;
  const [run, behind] = isOwn ? [usable, headline] : [headline, undefined];
  const answer = verdict(isOwn ? [run] : recorded, name, size);

  setText(byId('count'), grouped(size));
  entities.setAttribute('aria-valuetext', grouped(size));
  // A screen reader says it again whenever it is replaced.
  if (byId('verdict').textContent !== `${answer.headline} ${answer.reason}`)
    byId('verdict').replaceChildren(element('b', {}, answer.headline), ` ${answer.reason}`);
  byId('shares').innerHTML = shareBars(run, name, size);
  byId('chart').innerHTML = scalingChart(run, name, size, behind);
  const remarks = [
    !isOwn || recorded.includes(wanted) ? serverCaveat(run) : origin(run),
    behind && `Faint lines: ${behind.engine}, as recorded.`,
    run.quick && QUICK_RUN_NOTE,
    isOwn && usable.rows.length < wanted.rows.length && `${OLD_MUTABLE} It is left out here.`,
  ];
  setText(byId('origin'), remarks.filter(Boolean).join(' '));
}
