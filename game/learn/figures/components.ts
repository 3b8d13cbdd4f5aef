/** A real bitECS world as a table. Ticking a box adds a component, and the queries follow. */
import { load, move } from '../../../ecs/index.ts';
import { type ComponentName, has, matches, setHas } from '../../../ecs/sandbox.ts';
import { button, element, scrolling, setText, table } from '../../site/dom.ts';
import { fourKinds } from './sketch.ts';

const SHOWN: readonly ComponentName[] = [
  'Location',
  'Velocity',
  'Spin',
  'Health',
  'Lifetime',
  'Pilot',
];

const QUERIES: Readonly<Record<string, readonly ComponentName[]>> = {
  move: ['Location', 'Velocity', 'Spin'],
  destroy: ['Health'],
  age: ['Lifetime'],
  steer: ['Pilot'],
};

export function componentsFigure(): Node[] {
  const state = fourKinds();
  const world = load(state);
  const eids = matches(world, ['Serial']);
  const nameOf = (eid: number): string => state.entities[world.components.Serial.id[eid] - 1].kind;
  const xs = eids.map(() => element('code'));
  const results = element('div');

  function refresh(): void {
    for (const [index, eid] of eids.entries())
      setText(xs[index], String(world.components.Location.x[eid]));
    const rows = Object.entries(QUERIES).map(([system, names]) => [
      element('code', {}, system),
      names.join(', '),
      element(
        'output',
        { 'data-system': system },
        matches(world, names).map(nameOf).join(', ') || 'nothing',
      ),
    ]);
    results.replaceChildren(scrolling(table(['System', 'Asks for', 'Gets'], rows)));
  }

  function box(eid: number, name: ComponentName): HTMLInputElement {
    const input = element('input', {
      type: 'checkbox',
      'aria-label': `${nameOf(eid)} has ${name}`,
    });
    input.checked = has(world, eid, name);
    input.addEventListener('change', () => {
      setHas(world, eid, name, input.checked);
      refresh();
    });
    return input;
  }

  const rows = SHOWN.map((name) => [name, ...eids.map((eid) => box(eid, name))]);
  const runMove = button('Run move', () => {
    move(world);
    refresh();
  });
  refresh();
  const headings = ['Component', ...eids.map((eid) => `${eid}: ${nameOf(eid)}`)];
  return [
    scrolling(table(headings, [...rows, [element('code', {}, 'Location.x'), ...xs]])),
    runMove,
    results,
  ];
}
