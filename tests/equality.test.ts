import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { autopilot } from '../game/autopilot.ts';
import { builds, createFrame, emptyState, newGame } from '../game/index.ts';
import { agreedHash, stepBoth } from '../game/lockstep.ts';
import { emptyGame } from '../game/new-game.ts';
import { unpackInput } from '../shared/input.ts';
import { randomIndex } from '../shared/maths/random.ts';
import { BUBBLE_SHAPE, BULLET_SHAPES, PICKUP_SHAPES, SHAPES } from '../shared/shapes.ts';
import { BUILDS, bullet, pickup, rock, saucer, scene, ship } from './support/scene.ts';

const randomPilot = (seed) => (frame) =>
  unpackInput(randomIndex({ seed, tick: frame.tick >> 3 }, 0, 'aim', 32));

const NAMES = new Map([
  [BUBBLE_SHAPE, 'shielded player'],
  ...Object.entries(BULLET_SHAPES).map(([owner, shape]) => [shape, `${owner} bullet`]),
  ...Object.entries(PICKUP_SHAPES).map(([type, shape]) => [shape, type]),
]);
const nameOf = (id) => NAMES.get(SHAPES[id]) ?? SHAPES[id].kind;

/**
 * Plays both builds until tick `ticks` or the end of the game, and compares their hashes after
 * every tick. Adds a description of each event to `seen`.
 */
function lockstep(state, pilot, ticks, seen) {
  const [records, ecs] = [builds.records(state), builds.ecs(state)];
  const frame = records.draw(createFrame());
  while (frame.tick < ticks && frame.lives > 0) {
    stepBoth(records, ecs, pilot(frame));
    for (const { type, shape, by } of records.draw(frame).events) {
      seen.add(type === 'hit' ? `${nameOf(by)} hit ${nameOf(shape)}` : `${type} ${nameOf(shape)}`);
    }
  }
  return frame;
}

function rows(frame) {
  const columns = Object.values(frame).filter((value) => value instanceof Float64Array);
  const table = Array.from({ length: frame.count }, (_, row) =>
    columns.map((column) => column[row] + 0),
  );
  const ship = frame.ship && { ...frame.ship, row: frame.id[frame.ship.row] };
  return JSON.stringify([table.sort((a, b) => a[0] - b[0]), ship, frame.events]);
}

describe('the builds have equal hashes at every tick', () => {
  test('over 200,000 ticks of classic games that include every type of event', () => {
    const seen = new Set();
    let ticks = 0;
    let ended = 0;
    for (let seed = 1; ticks < 200_000; seed++) {
      // Start some games at wave 12, which has many saucers and often destroys the ship.
      const state = { ...newGame({ seed }), wave: [1, 1, 12][seed % 3] };
      if (seed % 6 === 2) state.entities[0].powerUps.shield = 5000;
      const last = lockstep(state, seed % 2 ? autopilot : randomPilot(seed), 8000, seen);
      ticks += last.tick;
      ended += last.lives === 0 ? 1 : 0;
    }
    expect(ended).toBeGreaterThan(3);
    expect([...seen]).toEqual(
      expect.arrayContaining([
        ...['rock', 'saucer'].flatMap((target) =>
          ['player bullet', 'player', 'shielded player'].map((by) => `${by} hit ${target}`),
        ),
        ...['rock', 'player', 'shielded player'].map((target) => `saucer bullet hit ${target}`),
        ...['repair', 'shield', 'rapid', 'spread', 'pierce'].map((type) => `pickup ${type}`),
        ...['rock', 'saucer', 'player'].flatMap((kind) => [`explosion ${kind}`, `arrival ${kind}`]),
        ...['jump player', 'extraLife player', 'wave player', 'shot saucer'],
      ]),
    );
  });

  test('in a swarm of 10,000', () => {
    const seen = new Set();
    const last = lockstep(newGame({ mode: 'swarm', entities: 10_000 }), autopilot, 200, seen);
    expect(last.tick).toBe(200);
    expect([...seen]).toEqual(
      expect.arrayContaining(['saucer bullet hit rock', 'explosion rock', 'arrival saucer']),
    );
  });

  test('in crowded, fast scenes, where frames and events agree too', () => {
    const number = (min, max) => fc.double({ min, max, noNaN: true });
    const place = fc.tuple(
      fc.integer({ min: -50, max: 350 }),
      fc.integer({ min: 0, max: 300 }),
      number(-64, 64),
      number(-64, 64),
    );
    const health = fc.integer({ min: 1, max: 4 });
    const kind = (make, fields) =>
      fc.tuple(place, fc.record({ angle: number(-9, 9), ...fields })).map((args) => make(...args));
    const things = fc.array(
      fc.oneof(
        kind(rock, { health, size: fc.constantFrom('large', 'medium', 'small') }),
        kind(bullet, { health, owner: fc.constantFrom('player', 'saucer') }),
        kind(saucer, { health, size: fc.constantFrom('large', 'small'), gunCooldown: fc.nat(9) }),
        kind(pickup, {
          pickupType: fc.constantFrom('repair', 'shield', 'rapid', 'spread', 'pierce'),
        }),
      ),
      { maxLength: 40, size: 'max' },
    );
    fc.assert(
      fc.property(
        kind(ship, { health }),
        things,
        fc.nat(),
        fc.nat(2),
        (player, others, seed, clock) => {
          const clocks = { waveIn: clock, saucerIn: clock, respawnIn: clock };
          const state = scene([...others, player], {
            seed,
            field: { width: 300, height: 300 },
            ...clocks,
          });
          const [records, ecs] = [builds.records(state), builds.ecs(state)];
          for (let tick = 0; tick < 20; tick++) {
            stepBoth(records, ecs, randomPilot(seed)({ tick }));
            expect(rows(ecs.draw(createFrame()))).toBe(rows(records.draw(createFrame())));
          }
          expect(JSON.stringify(ecs.save())).toBe(JSON.stringify(records.save()));
        },
      ),
    );
  });

  test.each(['classic', 'swarm'])('when they set up a %s game', (mode) => {
    const ecs = builds.ecs(emptyGame({ mode }));
    ecs.step({});
    expect({ ...ecs.save(), tick: 0 }).toEqual(newGame({ mode }));
  });

  test('from an empty state, to which the rules add rocks and a ship', () => {
    const state = emptyState({ seed: 5, field: { width: 900, height: 600 } });
    expect(state).toMatchObject({ seed: 5, field: { width: 900 }, entities: [] });
    const seen = new Set();
    lockstep(state, autopilot, 100, seen);
    expect([...seen]).toEqual(expect.arrayContaining(['arrival rock', 'arrival player']));
  });
});

test('the check detects a difference of one bit, and names the field', () => {
  const state = newGame({ seed: 3 });
  const records = builds.records(state);
  const bits = new BigInt64Array(Float64Array.of(state.entities[2].velocity.y).buffer);
  bits[0] ^= 1n;
  state.entities[2].velocity.y = new Float64Array(bits.buffer)[0];
  expect(() => stepBoth(records, builds.ecs(state), {})).toThrow(
    /tick 1, entity 3 \(rock\), field (velocity|location)\.y/,
  );
});

describe.each(BUILDS)('%s', (name, build) => {
  const other = builds[name === 'records' ? 'ecs' : 'records'];
  const play = (sim, ticks) => {
    const frame = createFrame();
    for (let i = 0; i < ticks; i++) sim.step(autopilot(sim.draw(frame)));
    return sim;
  };

  test('a save at any tick, shuffled and through JSON, plays on the same in the other build', () => {
    fc.assert(
      fc.property(
        fc.nat(),
        fc.nat(1500),
        fc.constantFrom('classic', 'swarm'),
        (seed, tick, mode) => {
          const sim = play(build(newGame({ seed, mode, entities: 100 })), tick);
          const saved = JSON.parse(JSON.stringify(sim.save()));
          expect(saved).toStrictEqual(sim.save());
          saved.entities.reverse();
          expect(play(other(saved), 200).hash()).toBe(play(sim, 200).hash());
        },
      ),
      { numRuns: 12 },
    );
  });

  test('two simulations do not disturb each other', () => {
    const states = [newGame({ seed: 1 }), newGame({ mode: 'swarm', entities: 300 })];
    const alone = states.map((state) => play(build(state), 300).hash());
    const together = states.map((state) => build(state));
    for (let tick = 0; tick < 300; tick++) for (const sim of together) play(sim, 1);
    expect(together.map((sim) => sim.hash())).toEqual(alone);
  });

  test('the game is unaffected by save, draw and snapshot, and by changes to their data', () => {
    const options = { mode: 'swarm', entities: 200 };
    const overwrite = (value) => {
      for (const key in value) {
        if (typeof value[key] === 'object') overwrite(value[key]);
        else value[key] = 7;
      }
    };
    const state = newGame(options);
    const [watched, left] = [build(state), build(state)];
    expect(state).toEqual(newGame(options));
    overwrite(state);
    for (let tick = 0; tick < 200; tick++) {
      for (const sim of [watched, left]) sim.step({ fire: true, left: true });
      overwrite(watched.save());
      overwrite(watched.draw(createFrame()));
      watched.snapshot();
    }
    expect(watched.hash()).toBe(left.hash());
  });

  test('-0 makes no difference', () => {
    const [minus, plus] = [-0, 0].map((zero) =>
      build(
        scene(
          [
            ship([zero, 9, zero, zero], { angle: zero }),
            rock([400, zero, zero, zero], { rotation: zero }),
          ],
          { score: zero },
        ),
      ),
    );
    expect(minus.save()).toStrictEqual(plus.save());
    expect(play(minus, 200).hash()).toBe(play(plus, 200).hash());
  });

  test('a snapshot that reuses a spare is complete, and does not damage other snapshots', () => {
    const sizes = [
      newGame(),
      ...[100, 900].map((entities) => newGame({ mode: 'swarm', entities })),
    ];
    // `snapshot(spare)` reuses an old snapshot's memory, so try smaller and larger spares.
    for (const [state, spareState] of sizes.flatMap((a) => sizes.map((b) => [a, b]))) {
      const sim = build(state);
      const kept = [sim.snapshot(), sim.hash()];
      let spare = play(build(spareState), 60).snapshot();
      for (let round = 0; round < 4; round++) {
        const hash = play(sim, 40).hash();
        spare = sim.snapshot(spare);
        const next = play(sim, 40).hash();
        sim.restore(kept[0]);
        expect(sim.hash()).toBe(kept[1]);
        sim.restore(spare);
        expect([sim.hash(), play(sim, 40).hash()]).toEqual([hash, next]);
      }
    }
  });

  test('snapshots restore in any order, any number of times, and into another simulation', () => {
    const sim = build(newGame({ mode: 'swarm', entities: 300 }));
    const history = Array.from({ length: 6 }, () => ({
      snapshot: sim.snapshot(),
      state: sim.save(),
      next: play(sim, 150).hash(),
    }));
    for (const target of [sim, build(newGame())]) {
      for (const index of [4, 0, 5, 2, 2, 1]) {
        target.restore(history[index].snapshot);
        agreedHash(target, other(history[index].state));
        expect(play(target, 150).hash()).toBe(history[index].next);
      }
    }
  });
});
