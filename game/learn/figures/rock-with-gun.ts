/** A rock with a Gun, in the ecs build's own unchanged tick. */
import { attach, draw, load, step, type World } from '../../../ecs/index.ts';
import { matches, setHas } from '../../../ecs/sandbox.ts';
import { createFrame } from '../../../shared/frame.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { element, setText } from '../../site/dom.ts';
import { checkbox, row, runner } from './controls.ts';
import { createSketch, drawSketch, sceneOf } from './scenes.ts';

export function arm(world: World, rock: number): void {
  const { Gun } = world.components;
  attach(world, rock, Gun, { cooldown: 0, reload: 30 });
}

export function armedFigure(panel: HTMLElement): Node[] {
  const scene = sceneOf(
    [[210, 170, 0, 0], { kind: 'player', health: LIMITS.health }],
    [[490, 125, 0, 0, 0.01], { kind: 'rock', health: 3, size: 'large' }],
  );
  const world = load({ ...scene, saucerIn: LIMITS.timer });
  const [rock] = matches(world, ['Rock']);
  const frame = createFrame();
  const sketch = createSketch('A player, and a rock that can be given a gun');
  const tally = element('span', { class: 'hint' });
  let shots = 0;

  function refresh(): void {
    drawSketch(sketch, draw(world, frame), (kind) => (kind === 'bullet' ? '' : kind));
    setText(tally, `Shots: ${shots}`);
  }

  const { toggle, start } = runner(panel, () => {
    step(world);
    shots += world.events.filter(({ type }) => type === 'shot').length;
    refresh();
  });
  const gun = checkbox((wanted) => {
    if (wanted) arm(world, rock);
    else setHas(world, rock, 'Gun', false);
    start();
  });
  const aim = checkbox((wanted) => setHas(world, rock, 'Aim', wanted));

  refresh();
  const boxes = [element('label', {}, gun, 'Gun'), element('label', {}, aim, 'Aim')];
  return [row(...boxes, toggle, tally), sketch];
}
