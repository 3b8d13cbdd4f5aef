/** A real bitECS world as a table. Turning on a box adds a component, and the queries follow. */
import type { Component } from '../../../ecs/components.ts';
import { load, move, STEPS, type World } from '../../../ecs/index.ts';
import { newPickup } from '../../../ecs/kinds/pickup.ts';
import { type ComponentName, has, matches, setHas } from '../../../ecs/sandbox.ts';
import { button, element, setText, table } from '../../site/dom.ts';
import { checkbox, row } from './controls.ts';
import { sceneOf } from './scenes.ts';

/** One column of each component will do. */
const SHOWN: readonly (readonly [ComponentName, string])[] = [
  ['Location', 'x'],
  ['Velocity', 'x'],
  ['Spin', 'angle'],
  ['Health', 'points'],
];

const QUERIES: Readonly<Record<string, readonly ComponentName[]>> = {
  move: ['Location', 'Velocity', 'Spin'],
  destroy: ['Health'],
};

const NAMES = ['player', 'rock', 'bullet', 'pickup'];

/** The fourth row's first tenant is a bullet, which expires and leaves its health behind. */
function worldWithAUsedRow(): World {
  const world = load(
    sceneOf(
      [[130, 150, 1, 0, 0.1], { kind: 'player', health: 3 }],
      [[320, 140, -2, 0, 0.2], { kind: 'rock', health: 3, size: 'large' }],
      [[500, 90, 9, 0], { kind: 'bullet', health: 1 }],
      [[600, 90, 9, 0], { kind: 'bullet', health: 2, lifetime: 1 }],
    ),
  );
  STEPS.age(world, {});
  newPickup(world, world.nextId++, { x: 620, y: 190 });
  return world;
}

export function componentsFigure(): Node[] {
  const world = worldWithAUsedRow();
  const nameOf = (eid: number): string => NAMES[eid - 1];
  const refreshers: (() => void)[] = [];
  function refresh(): void {
    for (const each of refreshers) each();
  }

  function cell(eid: number, name: ComponentName, column: string): Node {
    const component: Component = world.components[name];
    const value = element('code');
    const box = checkbox((wanted) => {
      setHas(world, eid, name, wanted);
      refresh();
    });
    box.ariaLabel = `${nameOf(eid)} has ${name}`;
    refreshers.push(() => {
      box.checked = has(world, eid, name);
      const number = String(Number(component[column][eid].toFixed(1)));
      value.replaceChildren(box.checked ? number : element('s', {}, number));
    });
    return element('label', {}, box, value);
  }

  const rows = matches(world, ['Serial']).map((eid) => [
    `${eid} ${nameOf(eid)}`,
    ...SHOWN.map(([name, column]) => cell(eid, name, column)),
  ]);
  const queries = Object.entries(QUERIES).map(([system, names]) => {
    const found = element('output', { 'data-system': system });
    refreshers.push(() =>
      setText(found, matches(world, names).map(nameOf).join(', ') || 'nothing'),
    );
    return [element('code', {}, system), names.join(', '), found];
  });
  const runMove = button('Run move', () => {
    move(world);
    refresh();
  });
  runMove.className = 'primary';

  refresh();
  return [
    table(['eid', ...SHOWN.map(([name, column]) => `${name}\u200b.${column}`)], rows),
    row(runMove, element('span', { class: 'hint' }, 'Struck out: the row lacks that component.')),
    table(['System', 'Asks for', 'Gets'], queries),
  ];
}
