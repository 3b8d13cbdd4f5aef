/** The small scenes that the figures start from, and a plain drawing of one. */
import { checkState } from '../../../shared/formats/state-schema.ts';
import type { Frame } from '../../../shared/frame.ts';
import { BUBBLE_SHAPE, SHAPES, SHIP_SHAPE } from '../../../shared/shapes.ts';
import { STATE_VERSION, type State } from '../../../shared/state.ts';
import { svg } from '../../site/dom.ts';

const FIELD = { width: 800, height: 300 };

type Place = readonly [x: number, y: number, vx: number, vy: number, rotation?: number];

export function sceneOf(...things: (readonly [Place, object])[]): State {
  const entities = things.map(([[x, y, vx, vy, rotation = 0], own], index) => ({
    id: index + 1,
    location: { x, y },
    velocity: { x: vx, y: vy },
    angle: 0,
    rotation,
    ...own,
  }));
  const counters = { tick: 0, score: 0, lives: 3, wave: 1, nextId: entities.length + 1 };
  return checkState({ version: STATE_VERSION, field: FIELD, ...counters, entities });
}

/** The question's four kinds. */
export function fourKinds(): State {
  return sceneOf(
    [[130, 150, 1, -0.5, 0.01], { kind: 'player', health: 3 }],
    [[320, 140, -0.5, 0.25, -0.02], { kind: 'rock', health: 3, size: 'large' }],
    [[500, 90, 3, 0], { kind: 'bullet', health: 1 }],
    [[660, 190, -1, 0.5], { kind: 'pickup', pickupType: 'rapid' }],
  );
}

export function createSketch(label: string): SVGElement {
  return svg('svg', {
    class: 'sketch',
    viewBox: `0 0 ${FIELD.width} ${FIELD.height}`,
    role: 'img',
    'aria-label': label,
  });
}

export function drawSketch(sketch: SVGElement, frame: Frame): void {
  const outlines = Array.from({ length: frame.count }, (_, row) => {
    const shape = SHAPES[frame.shape[row]];
    const transform = `translate(${frame.x[row]} ${frame.y[row]}) rotate(${(frame.angle[row] * 180) / Math.PI})`;
    const opacity = shape.kind !== 'pickup' && frame.health[row] <= 0 ? '0.35' : '1';
    const layers = shape === BUBBLE_SHAPE ? [SHIP_SHAPE, shape] : [shape];
    return layers.map(({ points, colour }) =>
      svg('polygon', { points: points.join(' '), stroke: colour, transform, opacity }),
    );
  });
  sketch.replaceChildren(...outlines.flat());
}
