import { describe, expect, test } from 'vitest';
import { LETTERS } from '../../assets/lettering.ts';
import { autopilot } from '../../game/autopilot.ts';
import { builds, createFrame, newGame } from '../../game/index.ts';
import { PICKUP_TYPES } from '../../shared/kinds.ts';
import { LOOKS } from '../../shared/render/effects/animations.ts';
import { Effects, LONGEST, MOST, shakeOf } from '../../shared/render/effects/effects.ts';
import { RECIPES } from '../../shared/render/effects/effects-by-event.ts';
import { PICKUP_SHAPES, SHAPES } from '../../shared/shapes.ts';
import { bullet, pickup, rock, saucer, scene, ship } from '../support/scene.ts';

const large = { size: 'large', health: 3 };
const bystander = rock([1200, 60], large);
const shotAt = (x, y, owner = 'player') => bullet([x - 20, y, 10, 0], { owner });

/** Plays a game, and keeps every effect that was shown. */
function watch(state, ticks, { input = {}, calm = false, shapes = SHAPES, edit = () => {} } = {}) {
  const sim = builds.ecs(state);
  const effects = new Effects(shapes);
  const frame = createFrame();
  const seen = new Set();
  const pictures = [];
  for (let i = 0; i < ticks; i++) {
    sim.step(input === autopilot ? autopilot(sim.draw(frame)) : input);
    edit(sim.draw(frame));
    effects.absorb(frame, () => true);
    pictures.push(effects.showing(frame.tick, calm, (1000 * frame.tick) / 60));
    for (const { effect } of pictures.at(-1)) seen.add(effect);
  }
  const looks = [...new Set([...seen].map(({ look }) => look))];
  // A total of points stands for those that it took in.
  for (const effect of seen)
    for (let old = effect.replaces; old; old = old.replaces) seen.delete(old);
  const words = [...seen].map(({ words }) => words).filter(Boolean);
  return { effects, frame, pictures, looks, words, shake: Math.max(...pictures.map(shakeOf)) };
}

const staged = (entities, more) => scene(entities, { tick: 100, ...more });
const me = (more) => ship([300, 300], more);

// biome-ignore format: a table
const MOMENTS = [
  // What happens, the scene, the looks, the words, and any input.
  ['a shot', staged([me(), bystander]), ['muzzle'], [], { fire: true }],
  ["an enemy's shot", staged([saucer([600, 600], { gunCooldown: 1 }), bystander]), ['sparks'], []],
  ['a hit', staged([rock([600, 500], large), shotAt(560, 500)]), ['blaze', 'sparks'], []],
  ['a kill', staged([rock([600, 500]), shotAt(600, 500), bystander]), ['pieces', 'shockwave', 'sparks', 'shake', 'points'], ['100']],
  ["an enemy's kill", staged([rock([600, 500]), shotAt(600, 500, 'saucer'), bystander]), ['pieces', 'shockwave', 'sparks'], []],
  ['a shot ship', staged([me(), shotAt(300, 300, 'saucer'), bystander]), ['blaze', 'sparks', 'pulse', 'flash', 'shake'], []],
  ['a shot shield', staged([me({ powerUps: { shield: 400 } }), shotAt(290, 300, 'saucer'), bystander]), ['pulse'], []],
  ['a ram on the last armour but one', staged([me({ health: 2 }), rock([310, 300]), bystander]), ['blaze', 'sparks', 'pulse', 'flash', 'shake', 'label', 'pieces', 'shockwave', 'points'], ['last armour', '100']],
  ['a wreck', staged([me({ health: 1 }), shotAt(300, 300, 'saucer'), bystander]), ['wreckage', 'embers', 'shockwave', 'sweep', 'flash', 'shake'], []],
  ['the last wreck', staged([me({ health: 1 }), shotAt(300, 300, 'saucer'), bystander], { lives: 1 }), ['wreckage', 'embers', 'shockwave', 'sweep', 'flash', 'shake', 'title'], ['game over']],
  ['a respawn', staged([bystander], { respawnIn: 1 }), ['beacon'], []],
  ['a jump', staged([me(), bystander]), ['leap', 'beacon'], [], { hyperspace: true }],
  ...PICKUP_TYPES.map((pickupType) => [pickupType, staged([me(), pickup([300, 300], { pickupType }), bystander]), ['pulse', 'label'], [pickupType]]),
  ['a power-up near its end', staged([me({ powerUps: { rapid: 125 } }), bystander]), ['label'], ['rapid ending']],
  ['an extra life', staged([me(), rock([600, 500]), shotAt(600, 500), bystander], { score: 9950 }), ['pieces', 'shockwave', 'sparks', 'shake', 'points', 'pulse', 'sweep', 'label'], ['100', 'extra ship']],
  ['the last rock', staged([rock([600, 500]), shotAt(600, 500)]), ['pieces', 'shockwave', 'sparks', 'shake', 'points', 'sweep', 'warp', 'title'], ['100', 'wave 1 clear']],
  ['a new game', newGame(), ['title', 'entrance'], ['wave 1']],
  ['a scene before the first wave', scene([me()], { wave: 0 }), [], []],
  ['a wave', staged([me()], { waveIn: 1 }), ['title', 'entrance'], ['wave 2']],
];

describe.each(MOMENTS)('%s', (_, state, looks, words, input) => {
  test('makes its effects', () => {
    const game = watch(state, 25, { input });
    expect([game.looks.sort(), game.words.sort()]).toEqual([looks.toSorted(), words.toSorted()]);
    for (const letter of words.join('').replaceAll(' ', ''))
      expect(LETTERS).toHaveProperty(letter.toUpperCase());
  });

  test('with reduced motion, says as much, and nothing shakes, flashes or moves', () => {
    const game = watch(state, 25, { input, calm: true });
    expect([game.words.sort(), game.shake]).toEqual([words.toSorted(), 0]);
    expect(game.looks.filter((look) => ['flash', 'blaze'].includes(look))).toEqual([]);
    for (const { effect, t } of game.pictures.flat()) expect(t).toBe(LOOKS[effect.look].still);
  });
});

test('the scenes above show every look, and none outlasts the search for it', () => {
  expect(new Set(MOMENTS.flatMap(([, , looks]) => looks))).toEqual(new Set(Object.keys(LOOKS)));
  const moment = { shape: SHAPES[0], isOwn: true };
  for (const recipe of Object.values(RECIPES))
    for (const { look, delay = 0 } of recipe(moment, { wave: 1, points: 1 }))
      expect(delay + LOOKS[look].ticks).toBeLessThan(LONGEST);
});

test('a larger loss shakes harder', () => {
  const kill = (size) => [rock([600, 500], { size }), shotAt(600, 500), bystander];
  const wreck = [me({ health: 1 }), shotAt(300, 300, 'saucer')];
  const shakes = [kill('small'), kill('medium'), kill('large'), wreck].map(
    (entities) => watch(staged(entities), 5).shake,
  );
  expect([...new Set(shakes)].sort((a, b) => a - b)).toEqual(shakes);
});

test('the points shown add up to the score', () => {
  const { words, frame } = watch(newGame({ seed: 2 }), 2500, { input: autopilot });
  const points = words.map(Number).filter(Boolean);
  expect(points.length).toBeGreaterThan(30);
  expect(points.reduce((sum, each) => sum + each)).toBe(frame.score);
});

test('kills that come together show one total, and no more than three shockwaves', () => {
  const kills = [300, 320, 340, 360, 600].flatMap((y) => [rock([600, y]), shotAt(600, y)]);
  const { words, pictures } = watch(staged([...kills, bystander]), 5);
  expect(words.sort()).toEqual(['100', '400']);
  expect(pictures[4].filter(({ effect }) => effect.look === 'shockwave').length).toBe(3 + 1);
});

test('labels that are up together take a line each', () => {
  const types = ['rapid', 'spread', 'pierce'];
  const pickups = types.map((pickupType) => pickup([300, 300], { pickupType }));
  const labels = watch(staged([me(), ...pickups]), 5).pictures[4].filter(
    (each) => each.effect.words,
  );
  expect(labels.map(({ effect }) => effect.line).sort()).toEqual([0, 1, 2]);
});

test("a student's kinds, pickups and points get effects too", () => {
  const shapes = SHAPES.map((shape) => ({
    ...shape,
    kind: shape.kind === 'saucer' ? 'mine' : shape.kind,
    name: shape === PICKUP_SHAPES.rapid ? 'nova' : undefined,
  }));
  const pickups = ['rapid', 'spread'].map((pickupType) => pickup([300, 300], { pickupType }));
  const state = staged([me(), ...pickups, saucer([600, 500]), shotAt(540, 500), bystander]);
  const edit = (frame) => Object.assign(frame, { score: frame.score && 150 });
  expect(watch(state, 20, { shapes, edit }).words.sort()).toEqual(['150', 'bonus', 'nova']);
});

test("in a swarm, effects are capped, and the player's own are never crowded out", () => {
  const swarm = newGame({ seed: 1, mode: 'swarm', entities: 4000 });
  const { pictures, words, frame } = watch(swarm, 200, { input: autopilot });
  const others = pictures.map((picture) => picture.filter(({ effect }) => !effect.isOwn).length);
  expect(Math.max(...others)).toBe(MOST.ofOthers);
  expect(frame.score).toBeGreaterThan(0);
  expect(words.reduce((sum, each) => sum + (Number(each) || 0), 0)).toBe(frame.score);
});

test('a pile of kills shows all of its points, and pile upon pile stays under the cap', () => {
  const pile = Array.from({ length: 90 }, () => rock([300, 300]));
  const state = staged([me({ powerUps: { shield: 400 } }), ...pile, bystander]);
  const { effects, frame, words } = watch(state, 1);
  expect(words).toEqual(['9000']);
  for (let tick = 102; tick < 110; tick++) effects.absorb({ ...frame, tick }, () => true);
  const { length } = effects.showing(109, false, 0);
  expect([length > MOST.shown / 2, length <= MOST.shown]).toEqual([true, true]);
});

test.each([1, 8, -2])('at %i× speed, the screen flashes at most three times a second', (speed) => {
  const sim = builds.ecs(staged([me(), shotAt(300, 300, 'saucer')]));
  sim.step();
  const hit = sim.draw(createFrame());
  const effects = new Effects(SHAPES);
  for (let tick = 1000; tick < 3000; tick += 9) effects.absorb({ ...hit, tick }, () => true);
  const starts = [];
  let before = null;
  for (let frame = 0; frame < 120; frame++) {
    const now = (1000 * frame) / 60;
    const picture = effects.showing(2000 + speed * frame, false, now);
    const flashes = picture.filter(({ effect }) => effect.look === 'flash');
    expect(flashes.length).toBeLessThan(2);
    if (flashes[0] && flashes[0].effect !== before) starts.push(now);
    before = flashes[0]?.effect;
  }
  expect(starts.length).toBeGreaterThan(3);
  for (let i = 3; i < starts.length; i++) expect(starts[i] - starts[i - 3]).toBeGreaterThan(1000);
});

test('a rewind runs effects backwards, and playing on forgets what it undid', () => {
  const state = staged([rock([600, 500]), shotAt(540, 500), bystander]);
  const { effects, pictures, frame } = watch(state, 150);
  expect([pictures[0].length, pictures[15].length > 0, pictures[149].length]).toEqual([0, true, 0]);
  for (let i = 149; i >= 0; i--) expect(effects.showing(101 + i, false, 0)).toEqual(pictures[i]);
  effects.absorb({ ...frame, tick: 102 }, () => true);
  expect(effects.showing(116, false, 0)).toEqual([]);
});
