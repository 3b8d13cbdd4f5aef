import { describe, expect, test } from 'vitest';
import { LETTERS } from '../../assets/lettering.ts';
import { autopilot } from '../../game/autopilot.ts';
import { builds, createFrame, newGame } from '../../game/index.ts';
import { PICKUP_TYPES } from '../../shared/kinds.ts';
import { ANIMATIONS } from '../../shared/render/effects/animations.ts';
import {
  Effects,
  MAX_EFFECT_TICKS,
  MAX_EFFECTS,
  shakeOf,
} from '../../shared/render/effects/effects.ts';
import { EFFECTS_BY_EVENT } from '../../shared/render/effects/effects-by-event.ts';
import { PICKUP_SHAPES, SHAPES } from '../../shared/shapes.ts';
import { bullet, pickup, rock, saucer, scene, ship } from '../support/scene.ts';

const large = { size: 'large', health: 3 };
const distantRock = rock([1200, 60], large);
const shotAt = (x, y, owner = 'player') => bullet([x - 20, y, 10, 0], { owner });

/** Plays a game, and returns the effects after each tick. */
function playGame(
  state,
  ticks,
  { input = {}, reducedMotion = false, shapes = SHAPES, edit = () => {} } = {},
) {
  const sim = builds.ecs(state);
  const effects = new Effects(shapes);
  const frame = createFrame();
  const seen = new Set();
  const pictures = [];
  for (let i = 0; i < ticks; i++) {
    sim.step(input === autopilot ? autopilot(sim.draw(frame)) : input);
    edit(sim.draw(frame));
    effects.addTick(frame, () => true);
    pictures.push(effects.visibleAt(frame.tick, reducedMotion, (1000 * frame.tick) / 60));
    for (const { effect } of pictures.at(-1)) seen.add(effect);
  }
  const types = [...new Set([...seen].map(({ type }) => type))];
  // One label with their total replaces score labels that are close together. Keep only that one.
  for (const effect of seen)
    for (let old = effect.replaces; old; old = old.replaces) seen.delete(old);
  const words = [...seen].map(({ words }) => words).filter(Boolean);
  return { effects, frame, pictures, types, words, shake: Math.max(...pictures.map(shakeOf)) };
}

const sceneWith = (entities, more) => scene(entities, { tick: 100, ...more });
const playerShip = (more) => ship([300, 300], more);

// biome-ignore format: each row of the table stays on one line
const SCENES = [
  // Each row holds: a description, the starting game state, the expected animations, the expected
  // text on the screen, and (optionally) the keys that the player presses.
  ['a shot', sceneWith([playerShip(), distantRock]), ['muzzle'], [], { fire: true }],
  ["an enemy's shot", sceneWith([saucer([600, 600], { gunCooldown: 1 }), distantRock]), ['sparks'], []],
  ['a hit', sceneWith([rock([600, 500], large), shotAt(560, 500)]), ['highlight', 'sparks'], []],
  ['a kill', sceneWith([rock([600, 500]), shotAt(600, 500), distantRock]), ['pieces', 'shockwave', 'sparks', 'shake', 'points'], ['100']],
  ["an enemy's kill", sceneWith([rock([600, 500]), shotAt(600, 500, 'saucer'), distantRock]), ['pieces', 'shockwave', 'sparks'], []],
  ['the ship is shot', sceneWith([playerShip(), shotAt(300, 300, 'saucer'), distantRock]), ['highlight', 'sparks', 'pulse', 'flash', 'shake'], []],
  ['the shield is shot', sceneWith([playerShip({ powerUps: { shield: 400 } }), shotAt(290, 300, 'saucer'), distantRock]), ['pulse'], []],
  ['ramming a rock leaves the ship with one health', sceneWith([playerShip({ health: 2 }), rock([310, 300]), distantRock]), ['highlight', 'sparks', 'pulse', 'flash', 'shake', 'label', 'pieces', 'shockwave', 'points'], ['last armour', '100']],
  ['the ship is destroyed', sceneWith([playerShip({ health: 1 }), shotAt(300, 300, 'saucer'), distantRock]), ['wreckage', 'embers', 'shockwave', 'sweep', 'flash', 'shake'], []],
  ['the last ship is destroyed', sceneWith([playerShip({ health: 1 }), shotAt(300, 300, 'saucer'), distantRock], { lives: 1 }), ['wreckage', 'embers', 'shockwave', 'sweep', 'flash', 'shake', 'title'], ['game over']],
  ['a respawn', sceneWith([distantRock], { respawnIn: 1 }), ['beacon'], []],
  ['a jump', sceneWith([playerShip(), distantRock]), ['jumpStreak', 'beacon'], [], { hyperspace: true }],
  ...PICKUP_TYPES.map((pickupType) => [pickupType, sceneWith([playerShip(), pickup([300, 300], { pickupType }), distantRock]), ['pulse', 'label'], [pickupType]]),
  ['a power-up is about to end', sceneWith([playerShip({ powerUps: { rapid: 125 } }), distantRock]), ['label'], ['rapid ending']],
  ['an extra life', sceneWith([playerShip(), rock([600, 500]), shotAt(600, 500), distantRock], { score: 9950 }), ['pieces', 'shockwave', 'sparks', 'shake', 'points', 'pulse', 'sweep', 'label'], ['100', 'extra ship']],
  ['the last rock is destroyed', sceneWith([rock([600, 500]), shotAt(600, 500)]), ['pieces', 'shockwave', 'sparks', 'shake', 'points', 'sweep', 'warp', 'title'], ['100', 'wave 1 clear']],
  ['a new game', newGame(), ['title', 'entrance'], ['wave 1']],
  ['a scene before the first wave', scene([playerShip()], { wave: 0 }), [], []],
  ['a new wave', sceneWith([playerShip()], { waveIn: 1 }), ['title', 'entrance'], ['wave 2']],
];

describe.each(SCENES)('%s', (_, state, types, words, input) => {
  test('shows the expected animations and text', () => {
    const game = playGame(state, 25, { input });
    expect([game.types.sort(), game.words.sort()]).toEqual([types.toSorted(), words.toSorted()]);
    for (const letter of words.join('').replaceAll(' ', ''))
      expect(LETTERS).toHaveProperty(letter.toUpperCase());
  });

  test('with reduced motion, shows the same text, and nothing shakes, flashes or moves', () => {
    const game = playGame(state, 25, { input, reducedMotion: true });
    expect([game.words.sort(), game.shake]).toEqual([words.toSorted(), 0]);
    expect(game.types.filter((type) => ['flash', 'highlight'].includes(type))).toEqual([]);
    for (const { effect, t } of game.pictures.flat())
      expect(t).toBe(ANIMATIONS[effect.type].stillAt);
  });
});

test('the scenes above cover every animation, and every effect ends within MAX_EFFECT_TICKS', () => {
  expect(new Set(SCENES.flatMap(([, , types]) => types))).toEqual(new Set(Object.keys(ANIMATIONS)));
  const event = { shape: SHAPES[0], isOwn: true };
  for (const effectsFor of Object.values(EFFECTS_BY_EVENT))
    for (const { type, delay = 0 } of effectsFor(event, { wave: 1, points: 1 }))
      expect(delay + ANIMATIONS[type].ticks).toBeLessThan(MAX_EFFECT_TICKS);
});

test('larger rocks shake the screen more when destroyed, and losing the ship shakes it most', () => {
  const kill = (size) => [rock([600, 500], { size }), shotAt(600, 500), distantRock];
  const wreck = [playerShip({ health: 1 }), shotAt(300, 300, 'saucer')];
  const shakes = [kill('small'), kill('medium'), kill('large'), wreck].map(
    (entities) => playGame(sceneWith(entities), 5).shake,
  );
  expect([...new Set(shakes)].sort((a, b) => a - b)).toEqual(shakes);
});

test('the points that are displayed add up to the score', () => {
  const { words, frame } = playGame(newGame({ seed: 2 }), 2500, { input: autopilot });
  const points = words.map(Number).filter(Boolean);
  expect(points.length).toBeGreaterThan(30);
  expect(points.reduce((sum, each) => sum + each)).toBe(frame.score);
});

test('kills that are close together show one total, and at most three shockwaves', () => {
  const kills = [300, 320, 340, 360, 600].flatMap((y) => [rock([600, y]), shotAt(600, y)]);
  const { words, pictures } = playGame(sceneWith([...kills, distantRock]), 5);
  expect(words.sort()).toEqual(['100', '400']);
  expect(pictures[4].filter(({ effect }) => effect.type === 'shockwave').length).toBe(3 + 1);
});

test('labels that are visible at the same time are on different lines', () => {
  const types = ['rapid', 'spread', 'pierce'];
  const pickups = types.map((pickupType) => pickup([300, 300], { pickupType }));
  const labels = playGame(sceneWith([playerShip(), ...pickups]), 5).pictures[4].filter(
    (each) => each.effect.words,
  );
  expect(labels.map(({ effect }) => effect.line).sort()).toEqual([0, 1, 2]);
});

test('kinds, pickups and scoring that a student has changed also get effects', () => {
  const shapes = SHAPES.map((shape) => ({
    ...shape,
    kind: shape.kind === 'saucer' ? 'mine' : shape.kind,
    name: shape === PICKUP_SHAPES.rapid ? 'nova' : undefined,
  }));
  const pickups = ['rapid', 'spread'].map((pickupType) => pickup([300, 300], { pickupType }));
  const state = sceneWith([
    playerShip(),
    ...pickups,
    saucer([600, 500]),
    shotAt(540, 500),
    distantRock,
  ]);
  const edit = (frame) => Object.assign(frame, { score: frame.score && 150 });
  expect(playGame(state, 20, { shapes, edit }).words.sort()).toEqual(['150', 'bonus', 'nova']);
});

test("in a swarm, the number of effects is limited, but the player's points are always shown", () => {
  const swarm = newGame({ seed: 1, mode: 'swarm', entities: 4000 });
  const { pictures, words, frame } = playGame(swarm, 200, { input: autopilot });
  const others = pictures.map((picture) => picture.filter(({ effect }) => !effect.isOwn).length);
  expect(Math.max(...others)).toBe(MAX_EFFECTS.ofOthers);
  expect(frame.score).toBeGreaterThan(0);
  expect(words.reduce((sum, each) => sum + (Number(each) || 0), 0)).toBe(frame.score);
});

test('90 kills in one tick show all their points, and repeating them stays within the effect limit', () => {
  const pile = Array.from({ length: 90 }, () => rock([300, 300]));
  const state = sceneWith([playerShip({ powerUps: { shield: 400 } }), ...pile, distantRock]);
  const { effects, frame, words } = playGame(state, 1);
  expect(words).toEqual(['9000']);
  for (let tick = 102; tick < 110; tick++) effects.addTick({ ...frame, tick }, () => true);
  const { length } = effects.visibleAt(109, false, 0);
  expect([length > MAX_EFFECTS.shown / 2, length <= MAX_EFFECTS.shown]).toEqual([true, true]);
});

test.each([1, 8, -2])('at %i× speed, the screen flashes at most three times a second', (speed) => {
  const sim = builds.ecs(sceneWith([playerShip(), shotAt(300, 300, 'saucer')]));
  sim.step();
  const hit = sim.draw(createFrame());
  const effects = new Effects(SHAPES);
  for (let tick = 1000; tick < 3000; tick += 9) effects.addTick({ ...hit, tick }, () => true);
  const starts = [];
  let before = null;
  for (let frame = 0; frame < 120; frame++) {
    const now = (1000 * frame) / 60;
    const picture = effects.visibleAt(2000 + speed * frame, false, now);
    const flashes = picture.filter(({ effect }) => effect.type === 'flash');
    expect(flashes.length).toBeLessThan(2);
    if (flashes[0] && flashes[0].effect !== before) starts.push(now);
    before = flashes[0]?.effect;
  }
  expect(starts.length).toBeGreaterThan(3);
  for (let i = 3; i < starts.length; i++) expect(starts[i] - starts[i - 3]).toBeGreaterThan(1000);
});

test('rewinding plays effects backwards, and continuing from there removes the later effects', () => {
  const state = sceneWith([rock([600, 500]), shotAt(540, 500), distantRock]);
  const { effects, pictures, frame } = playGame(state, 150);
  expect([pictures[0].length, pictures[15].length > 0, pictures[149].length]).toEqual([0, true, 0]);
  for (let i = 149; i >= 0; i--) expect(effects.visibleAt(101 + i, false, 0)).toEqual(pictures[i]);
  effects.addTick({ ...frame, tick: 102 }, () => true);
  expect(effects.visibleAt(116, false, 0)).toEqual([]);
});
