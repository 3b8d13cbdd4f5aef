import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unpackInput } from '../../../shared/input.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { autopilot } from '../../autopilot.ts';
import { verifyGame } from '../../replay/record-and-verify.ts';
import { Recording } from '../../replay/recording.ts';
import { Clock } from '../../site/clock.ts';
import { HISTORY_BYTES, History, snapshotBytes } from './history.ts';
import { Session } from './session.ts';

test('the replay is valid after any sequence of playing, switching builds, running both and seeking', () => {
  const actions = fc.array(
    fc.tuple(fc.constantFrom('play', 'play', 'swap', 'both', 'seek'), fc.nat(200)),
    { size: 'max', maxLength: 25 },
  );
  fc.assert(
    fc.property(fc.nat(), actions, (seed, steps) => {
      const session = new Session(new Recording({ options: { seed } }), 'records');
      for (const [action, amount] of steps) {
        if (action === 'play')
          for (let i = 0; i < amount; i++) session.play(unpackInput(amount % 32));
        if (action === 'swap') session.swap();
        if (action === 'both') session.runBoth(amount % 2 === 0);
        if (action === 'seek') session.seek(Math.floor((session.length * amount) / 200));
      }
      const { hash } = verifyGame({ replay: session.toReplay() }, 0);
      for (const { sim } of session.runningBuilds.values()) expect(sim.hash()).toBe(hash);
      expect(session.mismatch).toBeNull();
    }),
    { numRuns: 20 },
  );
});

test('the autopilot flies the same way when Frames hold only the visible entities', () => {
  const options = { mode: 'swarm', entities: 1000 };
  const [whole, partial] = ['records', 'ecs'].map(
    (build) => new Session(new Recording({ options }), build),
  );
  let ticksInPart = 0;
  for (let tick = 0; tick < 300; tick++) {
    const { ship, x, y } = partial.frame;
    if (ship)
      partial.setVisibleArea({ x: x[ship.row] - 50, y: y[ship.row] - 50, width: 100, height: 100 });
    for (const session of [whole, partial]) {
      if (tick === 250) session.seek(100);
      session.play(tick % 200 === 0 ? { hyperspace: true } : autopilot(session.frame));
    }
    expect(autopilot(partial.frame)).toEqual(autopilot(whole.frame));
    if (partial.frame.count < 200) ticksInPart++;
  }
  expect(ticksInPart).toBeGreaterThan(290);
  partial.setVisibleArea();
  expect([partial.frame.count, partial.sim.hash()]).toEqual([whole.frame.count, whole.sim.hash()]);
});

test('switching builds is refused if their hashes differ', () => {
  const session = new Session(new Recording({ options: {} }), 'records');
  const state = session.sim.save();
  session.sim.save = () => ({ ...state, score: 5 });
  expect(() => session.swap()).toThrow('records and ecs differ');
  expect([...session.runningBuilds.keys(), session.build]).toEqual(['records', 'records']);
});

test.each(['records', 'ecs'])(
  'a tick that throws in %s keeps the game and the ticks that were recorded after it',
  (build) => {
    const input = { thrust: true, fire: true, left: true };
    const session = new Session(new Recording({ options: { seed: 3 } }), build);
    session.runBoth(true);
    for (let i = 0; i < 60; i++) session.play(input);
    const end = session.sim.hash();
    session.seek(37);
    const before = session.toReplay();

    // The real tick runs first, so that the world has changed and must be restored.
    const { sim } = session.runningBuild(build);
    const step = sim.step.bind(sim);
    sim.step = (given) => {
      step(given);
      throw new Error('test error');
    };
    expect(() => session.play({})).toThrow('test error');
    expect([session.toReplay(), session.length]).toEqual([before, 60]);
    session.seek(60);
    for (const running of session.runningBuilds.values()) expect(running.sim.hash()).toBe(end);
  },
);

test('a game that reaches the maximum replay length continues in a new recording', () => {
  const longest = LIMITS.replayTicks;
  LIMITS.replayTicks = 50;
  const session = new Session(new Recording({ options: {} }), 'ecs');
  for (let i = 0; i < 70; i++) session.play({ fire: true });
  LIMITS.replayTicks = longest;
  expect(session.length).toBe(20);
  expect(verifyGame({ replay: session.toReplay() }, 0).tick).toBe(70);
});

test.each([
  [40, 3600],
  [10_000, 1110],
  [100_000, 60],
])('with %d entities, the history keeps the last %d ticks', (entities, ticks) => {
  const history = new History();
  for (let position = 0; position <= 9000; position += 30)
    history.keep(position, snapshotBytes(entities), () => new Map());
  expect(9000 - history.earliest).toBe(ticks);
});

test('the history offers each discarded snapshot for reuse once, and never a snapshot that it still holds', () => {
  const history = new History();
  const spares = [];
  const keep = (position) =>
    history.keep(position, HISTORY_BYTES / 3, (spare) => {
      spares.push(spare?.get('ecs'));
      return new Map([['ecs', position]]);
    });
  for (const position of [1, 2, 3, 4, 5]) keep(position);
  history.forgetAfter(3);
  for (const position of [6, 7]) keep(position);
  expect(spares).toEqual([undefined, undefined, undefined, 1, 2, 4, undefined]);
});

test('rewinding is exact after the history has started to reuse the memory of old snapshots', () => {
  const session = new Session(new Recording({ options: {} }), 'ecs');
  const hashes = [];
  for (let tick = 1; tick <= 4000; tick++) {
    session.play({ fire: true, left: true });
    if (tick % 499 === 0) hashes.push([tick, session.sim.hash()]);
  }
  expect(session.earliest).toBe(400);
  for (const [tick, hash] of hashes) {
    session.seek(tick);
    expect(session.sim.hash()).toBe(hash);
  }
});

test('a snapshot that is larger than the memory limit is not taken', () => {
  const history = new History();
  history.keep(0, HISTORY_BYTES + 1, () => expect.unreachable());
  expect(history.earliest).toBeUndefined();
});

test('when ticks are too slow, each frame runs one tick, and the missed ticks are not run later', () => {
  const clock = new Clock();
  let ticks = 0;
  for (let frame = 0; frame <= 10; frame++)
    clock.advance(
      frame * 500,
      1,
      () => ticks++,
      () => false,
    );
  expect(ticks).toBe(10);
  clock.advance(
    5017,
    1,
    () => ticks++,
    () => true,
  );
  expect(ticks).toBe(11);
});
