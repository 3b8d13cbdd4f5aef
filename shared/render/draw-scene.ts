/** Draws one whole frame: the background, the entities, the ship and the effects. */
import { PALETTE } from '../../assets/palette.ts';
import { random } from '../maths/random.ts';
import { wrapped } from '../maths/torus.ts';
import { type DrawContext, isZoomedOut, linesAt } from './draw-context.ts';
import { addDots, addEntities } from './draw-entities.ts';
import { addShip } from './draw-ship.ts';
import { ANIMATIONS } from './effects/animations.ts';

/** Below this camera scale, an outline would be too small to see, so entities are drawn as dots. */
const DOTS_BELOW = 0.1;

const STARS = Array.from({ length: 110 }, (_, id) => {
  const game = { seed: 7, tick: 0 };
  return { x: random(game, id, 'x'), y: random(game, id, 'y'), depth: random(game, id, 'size') };
});

export function drawScene(context: DrawContext): void {
  const { batch, lines, frame, camera, options } = context;
  batch.begin();
  if (options.accent) lines.atScreenCentre().setColour(options.accent, 0.32).edgeGlow(30);
  if (camera.scale < DOTS_BELOW) {
    addDots(context);
  } else {
    addStars(context);
    addEntities(context);
  }
  addShip(context);
  addEffects(context);
  if (options.rewinding) addRewind(context);
  // If no entity is selected and the camera is far out, mark the ship, so that it can be found.
  if (options.markedId !== null)
    addMarker(context, frame.id.subarray(0, frame.count).indexOf(options.markedId));
  else if (isZoomedOut(context) && frame.ship) addMarker(context, frame.ship.row);
  batch.end(context.atlas.flame);
}

function addStars({ batch, atlas, camera, pixelRatio, options }: DrawContext): void {
  const { dot } = atlas.texturesFor(options.accent ?? PALETTE.star);
  for (const { x, y, depth } of STARS) {
    const drift = options.reducedMotion ? 0 : depth * 0.3 * camera.scale;
    const left = wrapped(x * camera.width - camera.x * drift, camera.width);
    const top = wrapped(y * camera.height - camera.y * drift, camera.height);
    batch.add(dot, left, top, 0, pixelRatio * (0.5 + depth * 0.4), 0.2 + depth * 0.4);
  }
}

function addEffects(context: DrawContext): void {
  const { lines, frame, lag, options } = context;
  for (const { effect, age, t, alpha } of context.effects) {
    const { on, draw } = ANIMATIONS[effect.type];
    if (!draw || (options.isBackdrop && on === 'screen')) continue;
    const { body, isOwn } = effect;
    let angle = body?.angle ?? 0;
    if (on === 'screen') {
      lines.atScreenCentre();
    } else if (on === 'ship' && frame.ship) {
      linesAt(context, frame.ship.row, true);
      angle = frame.angle[frame.ship.row] - frame.rotation[frame.ship.row] * lag;
    } else if (on === 'body' && body) {
      lines.at(body.x + body.vx * (age - 1), body.y + body.vy * (age - 1));
      angle += body.rotation * (age - 1);
    } else {
      lines.at(effect.x, effect.y, isOwn && effect.type !== 'jumpStreak');
    }
    // Dim the effects that do not involve the player, so that the player's own actions and dangers
    // are easier to notice.
    draw(lines.setColour(effect.colour, alpha * (isOwn ? 1 : 0.55)), effect, t, angle);
  }
}

/** Draws a rewind symbol (<<) and moving horizontal lines, like a video tape that is rewinding. */
function addRewind({ lines, frame, options }: DrawContext): void {
  const colour = options.accent ?? PALETTE.star;
  const { width, height } = lines.atScreenCentre();
  lines.setColour(colour, 0.18).edgeGlow(110);
  lines.setColour(PALETTE.ship, 0.8).text('<<', 44 - height / 2, 30);
  if (options.reducedMotion) return;
  lines.setColour(colour, 0.12);
  for (let y = wrapped(frame.tick / 2, 48); y < height; y += 48)
    lines.line(-width / 2, y - height / 2, width / 2, y - height / 2, 1);
}

/** Marks an entity by drawing the four corners of a square around it. */
function addMarker(context: DrawContext, row: number): void {
  if (row < 0) return;
  const { frame, shapes } = context;
  const lines = linesAt(context, row, true).setColour(PALETTE.repair);
  const far = Math.max(isZoomedOut(context) ? 46 : 0, shapes[frame.shape[row]].radius + 10);
  for (const x of [-far, far])
    for (const y of [-far, far]) {
      lines.line(x, y, 0.55 * x, y);
      lines.line(x, y, x, 0.55 * y);
    }
}
