/** A figure that shows an ECS world as a table, with a checkbox to add or remove each component. */
import type { Component } from '../../../ecs/components.ts';
import { load, move, STEPS, type World } from '../../../ecs/index.ts';
import { newPickup } from '../../../ecs/kinds/pickup.ts';
import { type ComponentName, has, matches, setHas } from '../../../ecs/sandbox.ts';
import { button, element, inside, setText, table } from '../../site/dom.ts';
import { checkbox, code, row } from './controls.ts';
import { sceneOf } from './scenes.ts';

/** The table shows only one field of each component, so that it fits on a phone. */
const COLUMNS: readonly (readonly [component: ComponentName, column: string])[] = [
  ['Location', 'x'],
  ['Velocity', 'x'],
  ['Spin', 'angle'],
  ['Health', 'points'],
];

/** The components that the `move` and `destroy` systems ask for. */
const QUERIES: Readonly<Record<string, readonly ComponentName[]>> = {
  move: ['Location', 'Velocity', 'Spin'],
  destroy: ['Health'],
};

/**
 * Creates a world in which a new entity has taken a removed bullet's row. The bullet's health is
 * still there, which shows that old values are not cleared.
 */
function worldWithReusedRow(): World {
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
  const world = worldWithReusedRow();
  const nameOf = (eid: number): string => ['player', 'rock', 'bullet', 'pickup'][eid - 1];
  const cellUpdates: (() => void)[] = [];
  function refresh(): void {
    for (const update of cellUpdates) update();
  }

  function cell(eid: number, name: ComponentName, column: string): Node {
    const component: Component = world.components[name];
    const value = element('span');
    const box = checkbox((isChecked) => {
      setHas(world, eid, name, isChecked);
      refresh();
    });
    box.ariaLabel = `${nameOf(eid)} has ${name}`;
    cellUpdates.push(() => {
      box.checked = has(world, eid, name);
      const number = String(Number(component[column][eid].toFixed(1)));
      value.replaceChildren(box.checked ? number : element('s', {}, number));
    });
    return element('label', {}, box, value);
  }

  const rows = matches(world, ['Serial']).map((eid) => [
    `${eid} ${nameOf(eid)}`,
    ...COLUMNS.map(([name, column]) => cell(eid, name, column)),
  ]);
  const queries = Object.entries(QUERIES).map(([system, names]) => {
    const found = element('output');
    cellUpdates.push(() => setText(found, matches(world, names).map(nameOf).join(', ') || 'none'));
    return [code(system), code(names.join(', ')), found];
  });
  const runMove = button('Run move', () => {
    move(world);
    refresh();
  });
  runMove.className = 'primary';
  // A zero-width space lets a heading such as "Location.x" wrap on a narrow screen.
  const entities = table(['eid', ...COLUMNS.map((names) => names.join('\u200b.'))], rows);
  inside(entities, 'thead').translate = false;
  const note = 'A value is crossed out if the entity does not have that component.';

  refresh();
  return [
    entities,
    row(runMove, element('span', { class: 'hint' }, note)),
    table(['System', 'Queries for', 'Entities found'], queries),
  ];
}
