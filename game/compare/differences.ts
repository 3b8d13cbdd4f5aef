/** Finds the differences between two worlds: first in their States, and then in their Frames. */
import { type Difference, differences, differingFields, isSame } from '../../shared/difference.ts';
import type { Frame } from '../../shared/frame.ts';
import { SHAPES } from '../../shared/shapes.ts';
import type { WorldPair } from './steppable-world.ts';

const DRAWN = ['shape', 'x', 'y', 'vx', 'vy', 'angle', 'rotation', 'health', 'lifetime'] as const;

export interface WorldDifference extends Difference {
  /** True if the difference is in the Frame, and not in the State. */
  readonly isDrawn?: true;
}

export function* allDifferences([a, b]: WorldPair): Generator<WorldDifference> {
  yield* differences(a.save(), b.save());
  for (const found of drawnDifferences(a.frame, b.frame)) yield { ...found, isDrawn: true };
}

export function firstDifference(pair: WorldPair): WorldDifference | undefined {
  const [first] = allDifferences(pair);
  return first;
}

/** Pairs the entities by game id, because each world may draw them in a different order. */
function* drawnDifferences(a: Frame, b: Frame): Generator<Difference> {
  const unmatched = new Map<number, number>();
  for (let row = 0; row < b.count; row++) unmatched.set(b.id[row], row);
  for (let row = 0; row < a.count; row++) {
    const other = unmatched.get(a.id[row]);
    unmatched.delete(a.id[row]);
    if (other === undefined) {
      yield { entity: entityAt(a, row), field: '', values: [true, undefined] };
      continue;
    }
    for (const field of DRAWN) {
      if (!isSame(a[field][row], b[field][other]))
        yield { entity: entityAt(a, row), field, values: [a[field][row], b[field][other]] };
    }
  }
  for (const row of unmatched.values())
    yield { entity: entityAt(b, row), field: '', values: [undefined, true] };
  if (a.ship && b.ship)
    yield* differingFields({ ...a.ship, row: 0 }, { ...b.ship, row: 0 }, entityAt(a, a.ship.row));
}

export function entityAt(frame: Frame, row: number): { id: number; kind: string } {
  return { id: frame.id[row], kind: kindOf(frame.shape[row]) };
}

export function kindOf(shape: number): string {
  return SHAPES[shape]?.kind ?? 'entity';
}
