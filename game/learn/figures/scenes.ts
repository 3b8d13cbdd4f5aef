/** Creates the small scenes that the lessons' figures use, and draws them as SVG. */
import { checkState } from '../../../shared/formats/state-schema.ts';
import type { Frame } from '../../../shared/frame.ts';
import type { KindName } from '../../../shared/kinds.ts';
import { BUBBLE_SHAPE, SHAPES, SHIP_SHAPE } from '../../../shared/shapes.ts';
import { STATE_VERSION, type State, type Vector } from '../../../shared/state.ts';
import { svg } from '../../site/dom.ts';

const FIELD = { width: 720, height: 300 };

/** The space that one entity's text label needs, at the larger font size used on phones. */
const LABEL = { width: 104, height: 24 };

type Motion = readonly [x: number, y: number, vx: number, vy: number, rotation?: number];

/** Each argument describes one entity: its motion, and then its other fields. */
export function sceneOf(...specs: (readonly [Motion, object])[]): State {
  const entities = specs.map(([[x, y, vx, vy, rotation = 0], own], index) => ({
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

/** The scene for the first lesson. */
export const FOUR_KINDS = sceneOf(
  [[130, 150, 1, -0.5, 0.01], { kind: 'player', health: 3 }],
  [[320, 140, -0.5, 0.25, -0.02], { kind: 'rock', health: 3, size: 'large' }],
  [[500, 90, 3, 0], { kind: 'bullet', health: 1 }],
  [[620, 190, -1, 0.5], { kind: 'pickup', pickupType: 'rapid' }],
);

/** Creates an empty SVG element for `drawScene`. `label` describes it to screen readers. */
export function createPicture(label: string): SVGElement {
  const viewBox = `0 0 ${FIELD.width} ${FIELD.height}`;
  return svg('svg', { class: 'scene keeps-colours', viewBox, role: 'img', 'aria-label': label });
}

/** Draws each entity's outline, with the text that `labelOf` returns for that entity. */
export function drawScene(
  picture: SVGElement,
  frame: Frame,
  labelOf: (kind: KindName, id: number) => string,
): void {
  const labels: Vector[] = [];
  const entities = Array.from({ length: frame.count }, (_, row) => {
    const shape = SHAPES[frame.shape[row]];
    const [x, y] = [frame.x[row], frame.y[row]];
    const transform = `translate(${x} ${y}) rotate(${(frame.angle[row] * 180) / Math.PI})`;
    const opacity = shape.kind !== 'pickup' && frame.health[row] <= 0 ? '0.35' : '1';
    const outlines = (shape === BUBBLE_SHAPE ? [SHIP_SHAPE, shape] : [shape]).map(
      ({ points, colour }) =>
        svg('polygon', { points: points.join(' '), stroke: colour, transform, opacity }),
    );
    const position = labelPosition({ x, y }, shape.radius, labels);
    labels.push(position);
    const label = svg('text', { x: String(position.x), y: String(position.y) });
    label.append(labelOf(shape.kind, frame.id[row]));
    return svg('g', { 'data-kind': shape.kind }, ...outlines, label);
  });
  picture.replaceChildren(...entities);
}

/**
 * Puts a label below its entity, or else to the right, if it fits in the picture and overlaps no
 * earlier label. Otherwise, the label goes above.
 */
function labelPosition({ x, y }: Vector, radius: number, labels: readonly Vector[]): Vector {
  const { width, height } = LABEL;
  const centre = Math.min(Math.max(x, width / 2), FIELD.width - width / 2);
  const choices = [
    { x: centre, y: y + radius + height / 2 },
    { x: x + radius + width / 2, y },
    { x: centre, y: y - radius - height / 2 },
  ];
  const isFree = (position: Vector): boolean =>
    position.x + width / 2 <= FIELD.width &&
    labels.every(
      (other) =>
        Math.abs(other.x - position.x) >= width || Math.abs(other.y - position.y) >= height,
    );
  return choices.find(isFree) ?? choices[2];
}
