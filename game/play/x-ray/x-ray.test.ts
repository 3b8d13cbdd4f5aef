import { expect, test } from 'vitest';
import { bullet, pickup, rock, scene, ship } from '../../../tests/support/scene.ts';
import { builds } from '../../index.ts';
import { Recording } from '../../replay/recording.ts';
import { Session } from '../state/session.ts';
import { SlotWatch } from './ecs-changes.ts';
import { LINGER } from './entity-tracker.ts';
import { ObjectWatch } from './records-changes.ts';
import { Sample } from './sampled-entities.ts';
import { keepingOf } from './snapshot-cost.ts';

function xRay(start) {
  const session = new Session(new Recording(start), 'records');
  session.runBoth(true);
  const [sample, records, ecs] = [new Sample(), new ObjectWatch(), new SlotWatch()];
  function look() {
    sample.take(session.frame);
    records.look(session.runningBuild('records').world(), sample);
    ecs.look(session.runningBuild('ecs').world(), sample);
  }
  function play(ticks, input = {}) {
    for (let i = 0; i < ticks; i++) {
      session.play(input);
      look();
    }
  }
  look();
  const news = () => [records, ecs].map(({ watch }) => watch.news.items);
  return { session, sample, records, ecs, play, news };
}

const staged = (...entities) => xRay({ state: builds.ecs(scene(entities)).save() });

test('what moves is copied or changed in place, and what rests is shared or left alone', () => {
  const { records, ecs, play } = staged(pickup([50, 50]), rock([600, 300, 1, 0]), rock([50, 500]));
  expect([records.objects.world, records.objects.made, ecs.changed]).toEqual([
    'unknown',
    0,
    undefined,
  ]);
  play(1);
  const { lists, things, made, shared } = records.objects;
  expect(Object.fromEntries(lists)).toEqual({ rocks: 'copied', pickups: 'copied' });
  expect(Object.fromEntries(things[0].fates)).toEqual({
    '': 'copied',
    entity: 'copied',
    'entity.location': 'copied',
    'entity.velocity': 'shared',
  });
  expect(new Set(things[1].fates.values())).toEqual(new Set(['shared']));
  // The world, two lists, three objects of the moving rock, and the pickup, whose time runs down.
  expect([made, shared]).toEqual([7, 8]);
  expect(ecs.slots.map(({ changed }) => changed)).toEqual([['Location.x'], [], ['Lifetime.ticks']]);
});

test('a rock that is shot goes from both builds, and its mark stays for a while', () => {
  const medium = { size: 'medium', health: 1 };
  const { records, ecs, play, news } = staged(rock([600, 300], medium), bullet([560, 300, 30, 0]));
  play(1);
  expect(news()).toEqual([
    ['rock 1 dropped', 'rock 100 made', 'rock 101 made'],
    ['rock 1 freed slot 1', expect.stringMatching(/^rock 100 took slot \d$/), expect.any(String)],
  ]);
  const ids = () => [records, ecs].map(({ watch }) => watch.entities.map(({ id }) => id));
  play(LINGER - 1);
  expect(ids()).toEqual(Array(2).fill([1, 100, 101]));
  play(1);
  expect(ids()).toEqual(Array(2).fill([100, 101]));
});

test('a shield is a copied object in records, and a component that comes and goes in ecs', () => {
  const { ecs, play, news } = staged(ship([50, 50]), pickup([50, 50], { pickupType: 'shield' }));
  play(1);
  expect(news()).toEqual([
    ['ship copied, with shield 420', 'pickup 2 dropped'],
    ['ship gained Shield', 'pickup 2 freed slot 2'],
  ]);
  play(420);
  expect(news()).toEqual([['ship copied, with shield 0'], ['ship lost Shield']]);
  expect(ecs.moves).toEqual([{ id: 1, component: 'Shield', age: 0 }]);
});

test('a swarm is sampled, alike in both builds, and looking changes nothing', () => {
  const options = { mode: 'swarm', entities: 1000, seed: 2 };
  const { session, sample, records, ecs, play } = xRay({ options });
  const unwatched = builds.ecs(session.sim.save());
  for (let tick = 0; tick < 200; tick++) {
    play(1, { fire: true, left: true });
    unwatched.step({ fire: true, left: true });
    const [things, rows] = [records, ecs].map(({ watch }) =>
      watch.entities.map(({ id, age, goneFor }) => [id, age, goneFor]),
    );
    expect(things).toEqual(rows);
  }
  expect([sample.isWhole, sample.shapes.size]).toEqual([false, 14]);
  expect(session.agreedHash()).toBe(unwatched.hash());
});

test("history's cost is counted from the snapshots, and one of records is the world itself", () => {
  const { session, play } = xRay({ options: { mode: 'swarm', entities: 1000 } });
  play(90);
  expect(session.historyEntries.at(-1).snapshots.get('records').snapshot).toBe(
    session.runningBuild('records').world(),
  );
  expect(keepingOf(session, 'records')).toMatchObject({ moments: 3, bytes: 0 });
  const { moments, bytes } = keepingOf(session, 'ecs');
  // Nearly every entity has 13 numbers, of 8 bytes each, and a mask.
  expect(bytes / moments / 1000).toBeGreaterThan(108);
  expect(bytes / moments / 1000).toBeLessThan(130);
});
