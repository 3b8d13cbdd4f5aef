/** The small scenes that the figures start from, and a plain drawing of one. */
import { checkState } from '../../../shared/formats/state-schema.ts';
import type { Frame } from '../../../shared/frame.ts';
import type { KindName } from '../../../shared/kinds.ts';
import { BUBBLE_SHAPE, SHAPES, SHIP_SHAPE } from '../../../shared/shapes.ts';
import { STATE_VERSION, type State, type Vector } from '../../../shared/state.ts';
import { svg } from '../../site/dom.ts';

const FIELD = { width: 720, height: 300 };

/** The room that a label needs, at the size that a phone shows it. */
const LABEL = { width: 104, height: 24 };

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
    [[620, 190, -1, 0.5], { kind: 'pickup', pickupType: 'rapid' }],
  );
}

export function createSketch(label: string): SVGElement {
  return svg('svg', {
    class: 'sketch keeps-colours',
    viewBox: `0 0 ${FIELD.width} ${FIELD.height}`,
    role: 'img',
    'aria-label': label,
  });
}

/** `name` gives the words to write by a thing, if any. */
export function drawSketch(
  sketch: SVGElement,
  frame: Frame,
  name: (kind: KindName, id: number) => string,
): void {
  const taken: Vector[] = [];
  const things = Array.from({ length: frame.count }, (_, row) => {
    const shape = SHAPES[frame.shape[row]];
    const [x, y] = [frame.x[row], frame.y[row]];
    const transform = `translate(${x} ${y}) rotate(${(frame.angle[row] * 180) / Math.PI})`;
    const opacity = shape.kind !== 'pickup' && frame.health[row] <= 0 ? '0.35' : '1';
    const outlines = (shape === BUBBLE_SHAPE ? [SHIP_SHAPE, shape] : [shape]).map(
      ({ points, colour }) =>
        svg('polygon', { points: points.join(' '), stroke: colour, transform, opacity }),
    );
    const place = labelPlace({ x, y }, shape.radius, taken);
    taken.push(place);
    const label = svg('text', { x: String(place.x), y: String(place.y) });
    label.append(name(shape.kind, frame.id[row]));
    return svg('g', { 'data-kind': shape.kind }, ...outlines, label);
  });
  sketch.replaceChildren(...things);
}

/** Under the thing if there is room, or else to its right or above it. Never off the edge. */
function labelPlace({ x, y }: Vector, radius: number, taken: readonly Vector[]): Vector {
  const { width, height } = LABEL;
  const centre = Math.min(Math.max(x, width / 2), FIELD.width - width / 2);
  const choices = [
    { x: centre, y: y + radius + height / 2 },
    { x: x + radius + width / 2, y },
    { x: centre, y: y - radius - height / 2 },
  ];
  const isFree = (place: Vector): boolean =>
    place.x + width / 2 <= FIELD.width &&
    taken.every(
      (other) => Math.abs(other.x - place.x) >= width || Math.abs(other.y - place.y) >= height,
    );
  return choices.find(isFree) ?? choices[2];
}
