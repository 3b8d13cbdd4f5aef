/** Lays one Frame out as pictures: the backdrop, the entities, the ship and the effects. */
import { PALETTE } from '../../assets/palette.ts';
import { random } from '../maths/random.ts';
import { wrapped } from '../maths/torus.ts';
import { aimAt, isFarOut, type Stage } from './draw-context.ts';
import { addDots, addEntities } from './draw-entities.ts';
import { addShip } from './draw-ship.ts';
import { LOOKS } from './effects/animations.ts';

/** With fewer pixels per unit than this, an outline would be a smudge, so each thing is a dot. */
const DOTS_BELOW = 0.1;

const STARS = Array.from({ length: 110 }, (_, id) => {
  const dice = { seed: 7, tick: 0 };
  return { x: random(dice, id, 'x'), y: random(dice, id, 'y'), depth: random(dice, id, 'size') };
});

export function layOut(stage: Stage): void {
  const { batch, beam, frame, camera, view } = stage;
  batch.begin();
  if (view.accent) beam.onScreen().pen(view.accent, 0.32).haze(30);
  if (camera.scale < DOTS_BELOW) {
    addDots(stage);
  } else {
    addStars(stage);
    addEntities(stage);
  }
  addShip(stage);
  addEffects(stage);
  if (view.rewinding) addRewind(stage);
  // Zoomed out in a swarm, the marker is the only way to find the ship.
  if (view.markedId !== null)
    addMarker(stage, frame.id.subarray(0, frame.count).indexOf(view.markedId));
  else if (isFarOut(stage) && frame.ship) addMarker(stage, frame.ship.row);
  batch.end(stage.atlas.flame);
}

function addStars({ batch, atlas, camera, pixelRatio, view }: Stage): void {
  const { dot } = atlas.ink(view.accent ?? PALETTE.star);
  for (const { x, y, depth } of STARS) {
    const drift = view.calm ? 0 : depth * 0.3 * camera.scale;
    const left = wrapped(x * camera.width - camera.x * drift, camera.width);
    const top = wrapped(y * camera.height - camera.y * drift, camera.height);
    batch.add(dot, left, top, 0, pixelRatio * (0.5 + depth * 0.4), 0.2 + depth * 0.4);
  }
}

function addEffects(stage: Stage): void {
  const { beam, frame, lag, view } = stage;
  for (const { effect, age, t, alpha } of stage.showing) {
    const { on, draw } = LOOKS[effect.look];
    if (!draw || (view.isBackdrop && on === 'screen')) continue;
    const { body, isOwn } = effect;
    let angle = body?.angle ?? 0;
    if (on === 'screen') {
      beam.onScreen();
    } else if (on === 'ship' && frame.ship) {
      aimAt(stage, frame.ship.row, true);
      angle = frame.angle[frame.ship.row] - frame.rotation[frame.ship.row] * lag;
    } else if (on === 'body' && body) {
      beam.at(body.x + body.vx * (age - 1), body.y + body.vy * (age - 1));
      angle += body.rotation * (age - 1);
    } else {
      beam.at(effect.x, effect.y, isOwn && effect.look !== 'leap');
    }
    // What goes on nearby is fainter than what the player does, and than anything that can hurt.
    draw(beam.pen(effect.colour, alpha * (isOwn ? 1 : 0.55)), effect, t, angle);
  }
}

/** The sign of a tape that runs back, and its scan lines. */
function addRewind({ beam, frame, view }: Stage): void {
  const colour = view.accent ?? PALETTE.star;
  const { width, height } = beam.onScreen();
  beam.pen(colour, 0.18).haze(110);
  beam.pen(PALETTE.ship, 0.8).text('<<', 44 - height / 2, 30);
  if (view.calm) return;
  beam.pen(colour, 0.12);
  for (let y = wrapped(frame.tick / 2, 48); y < height; y += 48)
    beam.line(-width / 2, y - height / 2, width / 2, y - height / 2, 1);
}

/** Four corners around an entity. */
function addMarker(stage: Stage, row: number): void {
  if (row < 0) return;
  const { frame, shapes } = stage;
  const beam = aimAt(stage, row, true).pen(PALETTE.repair);
  const far = Math.max(isFarOut(stage) ? 46 : 0, shapes[frame.shape[row]].radius + 10);
  for (const x of [-far, far])
    for (const y of [-far, far]) {
      beam.line(x, y, 0.55 * x, y);
      beam.line(x, y, x, 0.55 * y);
    }
}
