/** Lays one Frame out as pictures: stars, entities, the ship's trimmings and sparks. */
import type { Texture } from 'pixi.js';
import type { Frame } from '../frame.ts';
import { random } from '../maths/random.ts';
import { wrapped } from '../maths/torus.ts';
import type { Shape } from '../shape.ts';
import { PICKUP } from '../tuning.ts';
import { type Atlas, GLOW } from './atlas.ts';
import type { Batch } from './batch.ts';
import type { Camera } from './camera.ts';
import { hullOf } from './cast.ts';
import { DOT_PIXELS } from './paint.ts';
import type { Sparks } from './sparks.ts';

/** With fewer pixels per unit than this, an outline would be a smudge, so each thing is a dot. */
export const DOTS_BELOW = 0.1;
const FADE_TICKS = 20;
const SHIELD_WARNING = 90;

const STARS = Array.from({ length: 110 }, (_, id) => {
  const dice = { seed: 7, tick: 0 };
  return { x: random(dice, id, 'x'), y: random(dice, id, 'y'), depth: random(dice, id, 'size') };
});

export interface Scene {
  readonly frame: Frame;
  readonly shapes: readonly Shape[];
  readonly atlas: Atlas;
  readonly batch: Batch;
  readonly camera: Camera;
  readonly sparks: Sparks;
  /** How far behind the frame the picture is, from 0 to 1 tick. */
  readonly lag: number;
  readonly pixelRatio: number;
  readonly calm: boolean;
  readonly markedId: number | null;
}

export function layOut(scene: Scene): void {
  scene.batch.begin();
  if (scene.camera.scale < DOTS_BELOW) {
    addDots(scene);
  } else {
    addStars(scene);
    addEntities(scene);
    addSparks(scene);
  }
  addShip(scene);
  // Zoomed out in a swarm, the marker is the only way to find the ship.
  const { frame, markedId, camera, pixelRatio } = scene;
  const isLost = frame.mode === 'swarm' && camera.scale < 0.4 * pixelRatio;
  if (markedId !== null) addMarker(scene, frame.id.subarray(0, frame.count).indexOf(markedId));
  else if (isLost && frame.ship) addMarker(scene, frame.ship.row);
  scene.batch.end(scene.atlas.star);
}

function addStars({ batch, atlas, camera, pixelRatio, calm }: Scene): void {
  for (const { x, y, depth } of STARS) {
    const drift = calm ? 0 : depth * 0.3 * camera.scale;
    const left = wrapped(x * camera.width - camera.x * drift, camera.width);
    const top = wrapped(y * camera.height - camera.y * drift, camera.height);
    batch.add(atlas.star, left, top, 0, pixelRatio * (0.5 + depth * 0.4), 0.2 + depth * 0.45);
  }
}

function addDots({ frame, shapes, batch, atlas, camera }: Scene): void {
  for (let row = 0; row < frame.count; row++) {
    const x = camera.canvasX(frame.x[row]);
    const y = camera.canvasY(frame.y[row]);
    if (!camera.sees(x, y, 2)) continue;
    const pixels = Math.max(1, 1.6 * shapes[frame.shape[row]].radius * camera.scale);
    batch.add(atlas.dots[frame.shape[row]], x, y, 0, pixels / DOT_PIXELS, 0.8);
  }
}

function addEntities(scene: Scene): void {
  const { frame, shapes } = scene;
  for (let row = 0; row < frame.count; row++) {
    if (row === frame.ship?.row) continue;
    const { ending } = shapes[frame.shape[row]];
    const lifetime = frame.lifetime[row];
    let alpha = ending === 'fades' ? Math.min(1, 0.2 + lifetime / FADE_TICKS) : 1;
    if (ending === 'blinks' && lifetime < PICKUP.warning) alpha = blink(scene, lifetime);
    addAtRow(scene, row, pictureAt(scene, row), alpha);
  }
}

function addShip(scene: Scene): void {
  const { frame, shapes, atlas } = scene;
  if (!frame.ship) return;
  const { row, thrusting, grace, powerUps } = frame.ship;
  const hull = hullOf(shapes).id;
  addAtRow(scene, row, pictureAt(scene, row, hull), grace > 0 ? blink(scene, grace) : 1);
  if (thrusting) addAtRow(scene, row, atlas.flame, scene.calm || frame.tick % 4 < 2 ? 1 : 0.6);
  if (powerUps.shield === 0) return;
  const alpha = powerUps.shield < SHIELD_WARNING ? blink(scene, powerUps.shield) : 1;
  addAtRow(scene, row, pictureAt(scene, row), alpha);
}

function addSparks({ frame, sparks, batch, atlas, camera, lag }: Scene): void {
  for (const { shape, x, y, angle, from, to, born, ticks } of sparks.all) {
    const left = 1 - (frame.tick - lag - born) / ticks;
    if (left <= 0 || left > 1) continue;
    const distance = to + (from - to) * left * left;
    const canvasX = camera.canvasX(x + Math.cos(angle) * distance);
    const canvasY = camera.canvasY(y + Math.sin(angle) * distance);
    batch.add(atlas.sparks[shape], canvasX, canvasY, angle, camera.scale / atlas.scale, left);
  }
}

function addMarker({ frame, shapes, batch, atlas, camera, pixelRatio }: Scene, row: number): void {
  if (row < 0) return;
  const halfSide = Math.max(12 * pixelRatio, (shapes[frame.shape[row]].radius + 10) * camera.scale);
  const [x, y] = [camera.canvasX(frame.x[row]), camera.canvasY(frame.y[row])];
  batch.add(atlas.marker, x, y, 0, halfSide / (56 * atlas.scale), 1);
}

/** Draws a picture where an entity was `lag` ago, and again across any edge that it is astride. */
function addAtRow(
  { frame, shapes, batch, atlas, camera, lag }: Scene,
  row: number,
  texture: Texture,
  alpha: number,
): void {
  const x = camera.canvasX(frame.x[row] - frame.vx[row] * lag);
  const y = camera.canvasY(frame.y[row] - frame.vy[row] * lag);
  const margin = (shapes[frame.shape[row]].radius + 2 * GLOW) * camera.scale;
  if (!camera.sees(x, y, margin)) return;
  const angle = frame.angle[row] - frame.rotation[row] * lag;
  const scale = camera.scale / atlas.scale;
  const otherX = camera.otherX(x);
  const otherY = camera.otherY(y);
  batch.add(texture, x, y, angle, scale, alpha);
  if (camera.sees(otherX, y, margin)) batch.add(texture, otherX, y, angle, scale, alpha);
  if (camera.sees(x, otherY, margin)) batch.add(texture, x, otherY, angle, scale, alpha);
  if (camera.sees(otherX, otherY, margin)) batch.add(texture, otherX, otherY, angle, scale, alpha);
}

/** An entity's outline, with a crack for each hit that it has taken. */
function pictureAt(
  { frame, shapes, atlas }: Scene,
  row: number,
  shape = frame.shape[row],
): Texture {
  const stages = atlas.shapes[shape];
  const hits = Math.floor(shapes[shape].health - frame.health[row]);
  return stages[hits > 0 ? Math.min(hits, stages.length - 1) : 0];
}

/** Three blinks a second, or a steady dimness for those who asked for less motion. */
function blink({ calm }: Scene, ticksLeft: number): number {
  if (calm) return 0.5;
  return ticksLeft % 20 < 10 ? 0.3 : 1;
}
