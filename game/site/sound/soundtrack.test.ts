import { expect, test } from 'vitest';
import { SOUNDS } from '../../../assets/sounds.ts';
import { SHAPES } from '../../../shared/shapes.ts';
import { bullet, pickup, rock, saucer, scene, ship } from '../../../tests/support/scene.ts';
import { autopilot } from '../../autopilot.ts';
import { builds, createFrame, newGame } from '../../index.ts';
import { Soundtrack } from './soundtrack.ts';

function hear(entities, more = {}, shapes = SHAPES) {
  const sim = builds.ecs(scene(entities, { tick: 100, ...more }));
  sim.step();
  const cues = new Soundtrack(shapes).cuesFor(sim.draw(createFrame()));
  return cues.filter(({ name }) => !name.startsWith('beat'));
}

test('a game makes every sound, and the background beat speeds up during a wave', () => {
  const sim = builds.ecs(newGame({ seed: 1 }));
  const frame = sim.draw(createFrame());
  const soundtrack = new Soundtrack(SHAPES);
  // This test expects to hear every sound, so start with the four that this game cannot produce.
  // The web page plays 'records', 'ecs' and 'rewind'. The 'pickup' sound is only for pickups that
  // students add.
  const heard = new Set(['records', 'ecs', 'rewind', 'pickup']);
  const beats = [];
  while (frame.lives > 0) {
    sim.step(autopilot(frame));
    for (const { name } of soundtrack.cuesFor(sim.draw(frame))) {
      heard.add(name);
      if (name.startsWith('beat') && frame.wave === 1) beats.push(frame.tick);
    }
  }
  expect(heard).toEqual(new Set(Object.keys(SOUNDS)));
  expect(beats.at(-1) - beats.at(-2)).toBeLessThan(beats[1] - beats[0] - 10);
});

test('each pickup has its own sound, and a pickup that a student adds gets the default sound', () => {
  const take = (pickupType, shapes) =>
    hear([ship([300, 300]), pickup([300, 300], { pickupType })], {}, shapes)[0].name;
  const types = ['repair', 'shield', 'rapid', 'spread', 'pierce'];
  expect(types.map((type) => take(type))).toEqual(types);
  expect(
    take(
      'rapid',
      SHAPES.map((shape) => ({ ...shape, name: 'nova' })),
    ),
  ).toBe('pickup');
});

test('flying into a rock plays the sound of the ship being hit', () => {
  expect(hear([ship([300, 300]), rock([310, 300])]).map(({ name }) => name)).toContain('shipHit');
});

test('a sound comes from its side of the screen', () => {
  const pan = (x) => hear([rock([x, 300], { health: 2 }), bullet([x, 300])])[0].pan;
  expect([pan(0.1), pan(640), pan(960)].map((each) => each.toFixed(2))).toEqual([
    '-0.75',
    '0.00',
    '0.38',
  ]);
});

test('in a swarm, a sound comes from its side of the ship, and fades with distance', () => {
  const swarm = { mode: 'swarm', swarmSize: 100, field: { width: 4000, height: 4000 } };
  const shot = (x) =>
    hear([ship([100, 300]), saucer([x, 300], { gunCooldown: 1 })], swarm).find(
      ({ name }) => name === 'enemyShot',
    );
  const [left, right] = [shot(3950), shot(500)];
  expect([left.pan < 0, right.pan > 0, left.gain > right.gain]).toEqual([true, true, true]);
  expect(shot(900)).toBeUndefined();
});
