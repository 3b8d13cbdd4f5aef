/** One tick, a step at a time, in both builds. */
import { draw } from '../../../records/index.ts';
import { createFrame } from '../../../shared/frame.ts';
import { button, element, setAttribute, setText, table } from '../../site/dom.ts';
import { row } from './controls.ts';
import { createSketch, drawSketch } from './scenes.ts';
import { STEP_NAMES, traceTo } from './step-changes.ts';

const STORY: Readonly<Record<string, string>> = {
  begin: 'The tick is counted.',
  age: 'Timers and lifetimes run down.',
  steer: 'The player thrusts.',
  jump: 'Nobody asked for a hyperspace jump.',
  fire: 'The player shoots.',
  patrol: 'The saucer picks a new course.',
  attack: 'The saucer shoots.',
  move: 'Everything moves.',
  wrap: 'The saucer has flown off the right edge, and comes back on the left.',
  collide: 'The bullet has hit the rock. Both lose their last health.',
  collect: 'The player takes the pickup, and gains a shield.',
  destroy: 'The dead go, and the rock leaves two pieces.',
  respawn: 'The player is alive, so no new one is needed.',
  sendSaucers: 'No new saucer is due.',
  sendRocks: 'There are rocks left, so no new wave is due.',
};

export function tickFigure(): Node[] {
  let done = 0;
  const sketch = createSketch('The scene, as far as the tick has come');
  const status = element('p', { role: 'status' });
  const report = element('div');
  const steps = STEP_NAMES.map((name, index) => button(name, () => goTo(index + 1)));
  const back = button('Back', () => goTo(done - 1));
  const next = button('', () => goTo((done + 1) % (STEP_NAMES.length + 1)));
  next.className = 'primary';

  function goTo(count: number): void {
    done = count;
    const { world, fates, areEqual } = traceTo(done);
    const name = STEP_NAMES[done - 1];
    back.disabled = done === 0;
    setText(next, done < STEP_NAMES.length ? 'Next step' : 'Start again');
    for (const each of steps) setAttribute(each, 'aria-pressed', each.textContent === name);
    const story = name ? `${done}. ${name}: ${STORY[name] ?? ''}` : 'Before the tick.';
    setText(status, `${story} The builds ${areEqual ? 'agree' : 'differ'}.`);
    drawSketch(sketch, draw(world, createFrame()), (kind, id) => `${kind} ${id}`);
    report.replaceChildren(table(['Thing', 'In records', 'In ecs'], fates));
  }

  goTo(0);
  return [element('div', { class: 'steps' }, ...steps), row(back, next), status, sketch, report];
}
