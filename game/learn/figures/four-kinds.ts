/** The opening figure: four kinds, moved and damaged by the records build's own functions. */
import { velocity } from '../../../records/entity.ts';
import { compose, damage, draw, load } from '../../../records/index.ts';
import { moveAll } from '../../../records/steps/move.ts';
import { wrap } from '../../../records/steps/wrap.ts';
import { eachList, overLists, type World } from '../../../records/world.ts';
import { createFrame } from '../../../shared/frame.ts';
import type { Vector } from '../../../shared/state.ts';
import { button, element, setText, table } from '../../site/dom.ts';
import { row, runner } from './controls.ts';
import { createSketch, drawSketch, fourKinds } from './scenes.ts';

const TICKS_TO_ARRIVE = 150;

export function playgroundFigure(panel: HTMLElement): Node[] {
  let world = load(fourKinds());
  const frame = createFrame();
  const sketch = createSketch('A player, a rock, a bullet and a pickup');
  const message = element(
    'p',
    { role: 'status', class: 'hint' },
    'All four have a location. Do all four have health?',
  );
  const refreshers: (() => void)[] = [];

  function change(next: World): void {
    world = next;
    drawSketch(sketch, draw(world, frame), (kind) => kind);
    for (const refresh of refreshers) refresh();
  }

  const rows: (Node | string)[][] = [];
  eachList(world, (lenses, [first]) => {
    if (!first) return;
    const index = rows.length;
    const [place, health] = [element('span'), element('span')];
    refreshers.push(() => {
      setText(place, `${frame.x[index].toFixed(0)}, ${frame.y[index].toFixed(0)}`);
      setText(health, lenses.health ? String(frame.health[index]) : 'none');
    });
    const hit = button('Damage', () => {
      setText(
        message,
        lenses.health
          ? `The same damage function serves a ${lenses.tag}.`
          : 'No health here: ideally, this would not even compile.',
      );
      change(damaged(world, first.entity.id));
    });
    hit.setAttribute('aria-label', `Damage the ${lenses.tag}`);
    rows.push([lenses.tag, place, health, hit]);
  });

  const tick = (): void => change(wrap(moveAll(world)));
  const { toggle, start } = runner(panel, tick);

  sketch.addEventListener('click', ({ clientX, clientY }) => {
    const box = sketch.getBoundingClientRect();
    const scale = world.field.width / box.width;
    change(headedFor(world, { x: (clientX - box.left) * scale, y: (clientY - box.top) * scale }));
    start();
  });

  change(world);
  const controls = row(
    toggle,
    button('Move once', tick),
    button('Reset', () => change(load(fourKinds()))),
  );
  return [controls, sketch, message, table(['Kind', 'Location', 'Health', 'Try'], rows)];
}

function damaged(world: World, id: number): World {
  return overLists(world, ({ health }, list) =>
    list.map((thing) =>
      health && thing.entity.id === id && health.get(thing) > 0
        ? damage({ health }, thing, 1)
        : thing,
    ),
  );
}

function headedFor(world: World, goal: Vector): World {
  return overLists(world, (lenses, list) =>
    list.map((thing) => {
      const { x, y } = thing.entity.location;
      const course = { x: (goal.x - x) / TICKS_TO_ARRIVE, y: (goal.y - y) / TICKS_TO_ARRIVE };
      return compose(lenses.entity, velocity).set(thing, course);
    }),
  );
}
