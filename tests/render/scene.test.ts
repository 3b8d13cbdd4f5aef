/**
 * Tests what the renderer draws, without PixiJS. Each texture is a plain object with a name, and
 * each sprite is added to a list.
 */
import { expect, test } from 'vitest';
import { PALETTE } from '../../assets/palette.ts';
import { autopilot } from '../../game/autopilot.ts';
import { builds, createFrame, newGame } from '../../game/index.ts';
import { drawCulled } from '../../game/site/cull-frame.ts';
import { Camera, swarmZoom } from '../../shared/render/camera.ts';
import { MIN_ALPHA } from '../../shared/render/draw-entities.ts';
import { drawScene } from '../../shared/render/draw-scene.ts';
import { Effects } from '../../shared/render/effects/effects.ts';
import { GlowLines } from '../../shared/render/glow-lines.ts';
import { SHAPES } from '../../shared/shapes.ts';
import { bullet, pickup, saucer, scene, ship } from '../support/scene.ts';

const SCREEN = { width: 1280, height: 720 };
const texture = (name, colour) => ({ name, colour, frame: { width: 10, height: 10 } });
const atlas = {
  scale: 1,
  lineScale: 1,
  shapes: SHAPES.map(({ kind }) => [texture(kind)]),
  solids: SHAPES.map(() => texture('solid')),
  flame: texture('flame'),
  texturesFor: (colour) => ({
    line: texture('line', colour),
    trail: texture('trail', colour),
    halo: texture('halo', colour),
    edgeGlow: texture('edgeGlow', colour),
    dot: texture('dot'),
  }),
};

/** Plays a game, and yields the list of sprites that are drawn after each tick. */
function* drawnTicks(state, { input = () => ({}), ...overrides } = {}) {
  const sim = builds.ecs(state);
  const frame = sim.draw(createFrame());
  const [camera, effects] = [new Camera(), new Effects(SHAPES)];
  const options = { markedId: null, reducedMotion: false, ...overrides };
  while (true) {
    sim.step(input(frame));
    effects.addTick(sim.draw(frame), () => true);
    camera.aim(frame, SCREEN, 0, 0);
    const drawn = [];
    const add = ({ name, colour }, x, y, angle, scale, alpha) =>
      name !== 'dot' && drawn.push({ name, colour, x, y, angle, scale, alpha });
    const batch = { begin() {}, end() {}, add };
    const visible = effects.visibleAt(frame.tick, options.reducedMotion, 17 * frame.tick);
    const surface = { batch, atlas, camera, pixelRatio: 1 };
    const lines = new GlowLines(surface);
    drawScene({ ...surface, frame, options, shapes: SHAPES, effects: visible, lines, lag: 0 });
    yield drawn;
  }
}

const take = (pictures, count) => Array.from({ length: count }, () => pictures.next().value);
const drawOneTick = (entities, overrides) =>
  take(drawnTicks(scene(entities, { tick: 100 }), overrides), 1)[0];
const colouredSprites = (drawn) => [
  ...new Set(drawn.filter((each) => each.colour).map(({ name, colour }) => `${name} ${colour}`)),
];

test('normal, piercing and enemy bullets are drawn differently', () => {
  const shot = (more) =>
    colouredSprites(drawOneTick([bullet([600, 300, 8, 0], { lifetime: 30, ...more })]));
  expect(shot({})).toEqual([`trail ${PALETTE.bullet}`]);
  expect(shot({ health: 3 })).toEqual([`trail ${PALETTE.pierce}`, `line ${PALETTE.pierce}`]);
  expect(shot({ owner: 'saucer' })).toEqual([`trail ${PALETTE.saucer}`, `halo ${PALETTE.saucer}`]);
});

test.each([false, true])(
  'countdown rings, the damage warning and the rewind symbol are drawn (reduced motion: %s)',
  (reducedMotion) => {
    const shown = (entity, more) =>
      colouredSprites(drawOneTick([entity], { reducedMotion, ...more }));
    const playerShip = (more) => ship([600, 300], more);
    expect([shown(playerShip({ powerUps: { rapid: 500 } })), shown(pickup([9, 9]))]).toEqual([
      [],
      [],
    ]);
    expect(shown(playerShip({ powerUps: { rapid: 60 } }))).toEqual([`line ${PALETTE.rapid}`]);
    expect(shown(pickup([600, 300], { lifetime: 60 }))).toEqual([`line ${PALETTE.repair}`]);
    expect(shown(playerShip({ health: 1 }))).toContain(`line ${PALETTE.saucer}`);
    expect(shown(playerShip(), { rewinding: true })).toContain(`line ${PALETTE.ship}`);
  },
);

test('rocks fade in and saucers fade out, but both always stay visible', () => {
  const state = scene([saucer([600, 300], { lifetime: 41 })], { tick: 100, waveIn: 1 });
  const pictures = take(drawnTicks(state), 40);
  const alphas = (kind) => pictures.map((drawn) => drawn.find(({ name }) => name === kind).alpha);
  for (const rising of [alphas('rock'), alphas('saucer').reverse()]) {
    expect(rising).toEqual(rising.toSorted((a, b) => a - b));
    expect([rising[0] >= MIN_ALPHA, rising[0] < 0.5, rising.at(-1)]).toEqual([true, true, 1]);
  }
});

test.each([
  [2, 2],
  [1278, 718],
])('a label stays on the screen when the ship is at %i, %i', (x, y) => {
  const state = scene([ship([x, y]), pickup([x, y], { pickupType: 'spread' })], { tick: 100 });
  const lines = (drawn) => drawn.filter(({ name }) => name === 'line');
  const word = lines(take(drawnTicks(state), 40).at(-1));
  expect(word.length).toBeGreaterThan(30);
  expect(word.filter((at) => at.x < 0 || at.x > 1280 || at.y < 0 || at.y > 720)).toEqual([]);
});

test('every sprite in a game has a finite position, angle and scale, and an opacity from 0 to 1', () => {
  const pictures = take(drawnTicks(newGame({ seed: 1 }), { input: autopilot }), 2000);
  const isValid = ({ x, y, angle, scale, alpha }) =>
    Number.isFinite(x + y + angle + scale) && alpha >= 0 && alpha <= 1;
  expect(pictures.flat().filter((each) => !isValid(each))).toEqual([]);
});

test.each([SCREEN, { width: 390, height: 600 }])(
  'a swarm starts with about 1,500 entities visible on a screen of %o',
  (screen) => {
    for (const entities of [2000, 10_000]) {
      const frame = builds.ecs(newGame({ mode: 'swarm', entities })).draw(createFrame());
      const camera = new Camera();
      camera.aim(frame, screen, swarmZoom(frame.field, screen), 0);
      const seen = [...frame.x.subarray(0, frame.count)].filter((x, row) =>
        camera.sees(camera.canvasX(x), camera.canvasY(frame.y[row]), 0),
      );
      expect(Math.abs(seen.length - 1500)).toBeLessThan(150);
    }
  },
);

test.each([0, 0.6])(
  'at zoom %f, the rectangle that the camera asks for contains every visible entity, even after jumps',
  (zoom) => {
    const sim = builds.ecs(newGame({ seed: 3, mode: 'swarm', entities: 1000 }));
    const frame = sim.draw(createFrame());
    const camera = new Camera();
    camera.aim(frame, SCREEN, zoom, 0);
    const near = sim.draw(createFrame());
    let missed = 0;
    for (let tick = 0; tick < 800; tick++) {
      const needed = camera.neededView(frame, SCREEN, zoom);
      sim.step({ thrust: true, hyperspace: true });
      drawCulled(sim, near, needed ?? { x: 0, y: 0, ...frame.field });
      sim.draw(frame);
      // Skip drawing in some ticks, as a slow computer would.
      if (tick % 7 === 3) continue;
      camera.aim(frame, SCREEN, zoom, 0.5);
      const seenIn = ({ x, y, count }) =>
        x
          .subarray(0, count)
          .filter((_, row) =>
            camera.sees(camera.canvasX(x[row]), camera.canvasY(y[row]), 50 * camera.scale),
          ).length;
      missed += seenIn(frame) - seenIn(near);
    }
    expect(missed).toBe(0);
  },
);
