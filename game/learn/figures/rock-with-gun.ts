/** A figure in which the reader makes a rock shoot, by giving it a Gun component. */
import { attach, draw, load, step, type World } from '../../../ecs/index.ts';
import { matches, setHas } from '../../../ecs/sandbox.ts';
import { createFrame } from '../../../shared/frame.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { element, setText } from '../../site/dom.ts';
import { checkbox, code, row, runButton } from './controls.ts';
import { createPicture, drawScene, sceneOf } from './scenes.ts';

export function addGun(world: World, rock: number): void {
  const { Gun } = world.components;
  attach(world, rock, Gun, { cooldown: 0, reload: 30 });
}

export function rockWithGunFigure(panel: HTMLElement): Node[] {
  // The highest values let the player survive, and stop a saucer from appearing.
  const scene = sceneOf(
    [[210, 170, 0, 0], { kind: 'player', health: LIMITS.health }],
    [[490, 125, 0, 0, 0.01], { kind: 'rock', health: 3, size: 'large' }],
  );
  const world = load({ ...scene, saucerIn: LIMITS.timer });
  const [rock] = matches(world, ['Rock']);
  const frame = createFrame();
  const picture = createPicture('A player, and a rock that can be given a gun');
  const counter = element('span', { class: 'hint' });
  let shots = 0;

  function refresh(): void {
    drawScene(picture, draw(world, frame), (kind) => (kind === 'bullet' ? '' : kind));
    setText(counter, `Shots: ${shots}`);
  }

  const [toggle, setRunning] = runButton(panel, () => {
    step(world);
    shots += world.events.filter(({ type }) => type === 'shot').length;
    refresh();
  });
  const gun = checkbox((isChecked) => {
    if (isChecked) addGun(world, rock);
    else setHas(world, rock, 'Gun', false);
    setRunning(true);
  });
  const aim = checkbox((isChecked) => setHas(world, rock, 'Aim', isChecked));

  refresh();
  const boxes = [element('label', {}, gun, code('Gun')), element('label', {}, aim, code('Aim'))];
  return [row(...boxes, toggle, counter), picture];
}
