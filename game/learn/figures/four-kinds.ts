/** The first figure, whose buttons move and damage a player, a rock, a bullet and a pickup. */
import { damage, draw, load } from '../../../records/index.ts';
import { moveAll } from '../../../records/steps/move.ts';
import { wrap } from '../../../records/steps/wrap.ts';
import { overLists, type World } from '../../../records/world.ts';
import { createFrame } from '../../../shared/frame.ts';
import { button, element, setText, table } from '../../site/dom.ts';
import { row, runButton } from './controls.ts';
import { createPicture, drawScene, FOUR_KINDS } from './scenes.ts';

export function fourKindsFigure(panel: HTMLElement): Node[] {
  let world = load(FOUR_KINDS);
  const frame = createFrame();
  const picture = createPicture('A player, a rock, a bullet and a pickup');
  const message = element('p', { role: 'status', class: 'hint' }, 'Which of these have health?');
  const rows = FOUR_KINDS.entities.map(({ id, kind }) => {
    const damageButton = button('Damage', () => {
      const result = kind === 'pickup' ? 'has no health, so this should not compile' : 'has health';
      setText(message, `A ${kind} ${result}.`);
      showWorld(damaged(world, id));
    });
    damageButton.ariaLabel = `Damage the ${kind}`;
    return [kind, element('span'), element('span'), damageButton] as const;
  });

  function showWorld(next: World): void {
    world = next;
    drawScene(picture, draw(world, frame), (kind) => kind);
    for (const [index, [kind, location, health]] of rows.entries()) {
      setText(location, `${frame.x[index].toFixed(0)}, ${frame.y[index].toFixed(0)}`);
      setText(health, kind === 'pickup' ? 'none' : String(frame.health[index]));
    }
  }

  const tick = (): void => showWorld(wrap(moveAll(world)));
  const [toggle] = runButton(panel, tick);
  const reset = button('Reset', () => showWorld(load(FOUR_KINDS)));
  const controls = row(toggle, button('Move once', tick), reset);
  showWorld(world);
  return [controls, picture, message, table(['Kind', 'Location', 'Health', 'Action'], rows)];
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
