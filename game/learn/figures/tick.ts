/** A figure that runs a tick one step at a time, and shows what changes in each build. */
import { draw } from '../../../records/index.ts';
import { createFrame } from '../../../shared/frame.ts';
import { button, element, setText, table } from '../../site/dom.ts';
import { code, markPressed, row } from './controls.ts';
import { createPicture, drawScene } from './scenes.ts';
import { runSteps, STEP_NAMES } from './step-changes.ts';

/** The caption for each step of the example tick in step-changes.ts. */
const DESCRIPTIONS: Readonly<Record<string, string>> = {
  begin: 'The tick counter goes up by one.',
  age: 'Timers and lifetimes count down.',
  steer: 'The player accelerates.',
  jump: 'The player did not press the key that teleports the ship.',
  fire: 'The player shoots.',
  patrol: 'The saucer changes direction.',
  attack: 'The saucer shoots.',
  move: 'Every entity moves.',
  wrap: 'The saucer has flown off the right edge, so it comes back on the left.',
  collide: 'The bullet hits the rock. Both lose their last point of health.',
  collect: 'The player collects the pickup, and gains a shield.',
  destroy: 'Entities with no health are removed, and the rock splits in two.',
  respawn: 'The player is alive, so no new ship is needed.',
  sendSaucers: 'It is not time for a new saucer yet.',
  sendRocks: 'There are still rocks, so no new ones are added.',
};

export function tickFigure(): Node[] {
  let stepsDone = 0;
  const picture = createPicture('The entities after the chosen step');
  const status = element('p', { role: 'status' });
  const results = element('div');
  const steps = STEP_NAMES.map((name, index) => button(name, () => goTo(index + 1)));
  const back = button('Back', () => goTo(stepsDone - 1));
  const next = button('', () => goTo((stepsDone + 1) % (STEP_NAMES.length + 1)));
  next.className = 'primary';

  function goTo(count: number): void {
    stepsDone = count;
    const { world, changes, buildsMatch } = runSteps(count);
    const name = STEP_NAMES[count - 1];
    back.disabled = count === 0;
    setText(next, count < STEP_NAMES.length ? 'Next step' : 'Start again');
    markPressed(steps, count - 1);
    status.replaceChildren(
      ...(name ? [code(name), `: ${DESCRIPTIONS[name] ?? ''}`] : ['The tick has not started.']),
      ` The two builds ${buildsMatch ? 'have the same' : 'have different'} data.`,
    );
    drawScene(picture, draw(world, createFrame()), (kind, id) => `${kind} ${id}`);
    const rows = changes.map(([entity, inRecords, inEcs, components = '']) => {
      return [entity, inRecords, element('span', {}, `${inEcs} `, code(components))];
    });
    results.replaceChildren(table(['Entity', 'Records build', 'ECS build'], rows));
  }

  goTo(0);
  const menu = element('div', { class: 'row steps', translate: 'no' }, ...steps);
  return [menu, row(back, next), status, picture, results];
}
