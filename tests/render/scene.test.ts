/** Lays scenes out with no PixiJS: a picture is its name, and the batch is a list. */
import { expect, test } from 'vitest';
import { PALETTE } from '../../assets/palette.ts';
import { autopilot } from '../../game/autopilot.ts';
import { builds, createFrame, newGame } from '../../game/index.ts';
import { drawNear } from '../../game/site/cull-frame.ts';
import { Camera, swarmZoom } from '../../shared/render/camera.ts';
import { FAINTEST } from '../../shared/render/draw-entities.ts';
import { layOut } from '../../shared/render/draw-scene.ts';
import { Effects } from '../../shared/render/effects/effects.ts';
import { Beam } from '../../shared/render/glow-lines.ts';
import { SHAPES } from '../../shared/shapes.ts';
import { bullet, pickup, saucer, scene, ship } from '../support/scene.ts';

const ROOM = { width: 1280, height: 720 };
const picture = (name, colour) => ({ name, colour, frame: { width: 10, height: 10 } });
const atlas = {
  scale: 1,
  lineWidth: 2,
  haloRadius: 7,
  shapes: SHAPES.map(({ kind }) => [picture(kind)]),
  solids: SHAPES.map(() => picture('solid')),
  flame: picture('flame'),
  ink: (colour) => ({
    line: picture('line', colour),
    trail: picture('trail', colour),
    halo: picture('halo', colour),
    haze: picture('haze', colour),
    dot: picture('dot'),
  }),
};

/** Gives what is drawn after each tick. */
function* film(state, { input = () => ({}), ...wishes } = {}) {
  const sim = builds.ecs(state);
  const frame = sim.draw(createFrame());
  const [camera, effects] = [new Camera(), new Effects(SHAPES)];
  const view = { markedId: null, calm: false, ...wishes };
  while (true) {
    sim.step(input(frame));
    effects.absorb(sim.draw(frame), () => true);
    camera.aim(frame, ROOM, 0, 0);
    const drawn = [];
    const add = ({ name, colour }, x, y, angle, scale, alpha) =>
      name !== 'dot' && drawn.push({ name, colour, x, y, angle, scale, alpha });
    const batch = { begin() {}, end() {}, add };
    const showing = effects.showing(frame.tick, view.calm, 17 * frame.tick);
    const beam = new Beam(batch, atlas, camera, 1);
    layOut({
      frame,
      view,
      shapes: SHAPES,
      showing,
      atlas,
      batch,
      beam,
      camera,
      lag: 0,
      pixelRatio: 1,
    });
    yield drawn;
  }
}

const take = (pictures, count) => Array.from({ length: count }, () => pictures.next().value);
const first = (entities, wishes) => take(film(scene(entities, { tick: 100 }), wishes), 1)[0];
const inks = (drawn) => [
  ...new Set(drawn.filter((each) => each.colour).map(({ name, colour }) => `${name} ${colour}`)),
];

test('each sort of shot has its own look', () => {
  const shot = (more) => inks(first([bullet([600, 300, 8, 0], { lifetime: 30, ...more })]));
  expect(shot({})).toEqual([`trail ${PALETTE.bullet}`]);
  expect(shot({ health: 3 })).toEqual([`trail ${PALETTE.pierce}`, `line ${PALETTE.pierce}`]);
  expect(shot({ owner: 'saucer' })).toEqual([`trail ${PALETTE.saucer}`, `halo ${PALETTE.saucer}`]);
});

test.each([false, true])('warnings and a rewind show, with reduced motion %s', (calm) => {
  const shown = (entity, more) => inks(first([entity], { calm, ...more }));
  const me = (more) => ship([600, 300], more);
  expect([shown(me({ powerUps: { rapid: 500 } })), shown(pickup([9, 9]))]).toEqual([[], []]);
  expect(shown(me({ powerUps: { rapid: 60 } }))).toEqual([`line ${PALETTE.rapid}`]);
  expect(shown(pickup([600, 300], { lifetime: 60 }))).toEqual([`line ${PALETTE.repair}`]);
  expect(shown(me({ health: 1 }))).toContain(`line ${PALETTE.saucer}`);
  expect(shown(me(), { rewinding: true })).toContain(`line ${PALETTE.ship}`);
});

test('rocks ease in and saucers out, and neither is ever out of sight', () => {
  const state = scene([saucer([600, 300], { lifetime: 41 })], { tick: 100, waveIn: 1 });
  const pictures = take(film(state), 40);
  const alphas = (kind) => pictures.map((drawn) => drawn.find(({ name }) => name === kind).alpha);
  for (const rising of [alphas('rock'), alphas('saucer').reverse()]) {
    expect(rising).toEqual(rising.toSorted((a, b) => a - b));
    expect([rising[0] >= FAINTEST, rising[0] < 0.5, rising.at(-1)]).toEqual([true, true, 1]);
  }
});

test.each([
  [2, 2],
  [1278, 718],
])('words stay on the screen with the ship at %i, %i', (x, y) => {
  const state = scene([ship([x, y]), pickup([x, y], { pickupType: 'spread' })], { tick: 100 });
  const lines = (drawn) => drawn.filter(({ name }) => name === 'line');
  const word = lines(take(film(state), 40).at(-1));
  expect(word.length).toBeGreaterThan(30);
  expect(word.filter((at) => at.x < 0 || at.x > 1280 || at.y < 0 || at.y > 720)).toEqual([]);
});

test('all that a game draws has a place, a size and an opacity', () => {
  const pictures = take(film(newGame({ seed: 1 }), { input: autopilot }), 2000);
  const isSound = ({ x, y, angle, scale, alpha }) =>
    Number.isFinite(x + y + angle + scale) && alpha >= 0 && alpha <= 1;
  expect(pictures.flat().filter((each) => !isSound(each))).toEqual([]);
});

test.each([ROOM, { width: 390, height: 600 }])(
  'a swarm starts with about 1,500 in a view of %o',
  (room) => {
    for (const entities of [2000, 10_000]) {
      const frame = builds.ecs(newGame({ mode: 'swarm', entities })).draw(createFrame());
      const camera = new Camera();
      camera.aim(frame, room, swarmZoom(frame.field, room), 0);
      const seen = [...frame.x.subarray(0, frame.count)].filter((x, row) =>
        camera.sees(camera.canvasX(x), camera.canvasY(frame.y[row]), 0),
      );
      expect(Math.abs(seen.length - 1500)).toBeLessThan(150);
    }
  },
);

test.each([0, 0.6])(
  'at zoom %f, the camera shows only what it asked for, through jumps too',
  (zoom) => {
    const sim = builds.ecs(newGame({ seed: 3, mode: 'swarm', entities: 1000 }));
    const frame = sim.draw(createFrame());
    const camera = new Camera();
    camera.aim(frame, ROOM, zoom, 0);
    const near = sim.draw(createFrame());
    let missed = 0;
    for (let tick = 0; tick < 800; tick++) {
      const sight = camera.sight(frame, ROOM, zoom);
      sim.step({ thrust: true, hyperspace: true });
      drawNear(sim, near, sight ?? { x: 0, y: 0, ...frame.field });
      sim.draw(frame);
      // Some ticks are never drawn.
      if (tick % 7 === 3) continue;
      camera.aim(frame, ROOM, zoom, 0.5);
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
