import { expect, test } from 'vitest';
import { bullet, pickup, rock, scene, ship } from '../../../tests/support/scene.ts';
import { builds } from '../../index.ts';
import { Recording } from '../../replay/recording.ts';
import { Session } from '../state/session.ts';
import { drawEcs } from './draw-ecs.ts';
import { drawRecords } from './draw-records.ts';
import { changedArrays } from './ecs-changes.ts';
import { HIGHLIGHT_TICKS } from './entity-tracker.ts';
import { ecsSnapshotBytes, Observer } from './x-ray.ts';

function xRay(start) {
  const session = new Session(new Recording(start), 'records');
  session.runBoth(true);
  const observer = new Observer(session);
  const { sample, records, ecs } = observer;
  function play(ticks, input = {}) {
    for (let i = 0; i < ticks; i++) {
      session.play(input);
      observer.update();
    }
  }
  const events = () => [records, ecs].map(({ tracker }) => tracker.lastEvents.items);
  return { session, observer, sample, records, ecs, play, events };
}

/** A Chart that draws nothing, for tests that need only the drawing functions' counts. */
const blankChart = new Proxy({}, { get: () => () => ({}) });

const staged = (...entities) => xRay({ state: builds.ecs(scene(entities)).save() });

test('a moving rock is copied in records and overwritten in the ECS, and a still rock is neither', () => {
  const { observer, records, ecs, play } = staged(
    pickup([50, 50]),
    rock([600, 300, 1, 0]),
    rock([50, 500]),
  );
  expect([
    records.objects.world,
    drawRecords(blankChart, records.objects)[0],
    observer.canCompare,
  ]).toEqual(['unknown', 0, false]);
  play(1);
  const { lists, columns } = records.objects;
  expect(Object.fromEntries(lists)).toEqual({ rocks: 'copied', pickups: 'copied' });
  expect(Object.fromEntries(columns[0].statuses)).toEqual({
    '': 'copied',
    entity: 'copied',
    'entity.location': 'copied',
    'entity.velocity': 'shared',
  });
  expect(new Set(columns[1].statuses.values())).toEqual(new Set(['shared']));
  // The tick creates 7 objects: the world (1), the lists of rocks and pickups (2), the moving
  // rock's objects (3), and the pickup's record (1), because the pickup's timer changed.
  expect(drawRecords(blankChart, records.objects)).toEqual([7, 8]);
  expect(drawEcs(blankChart, ecs.tracker.entities, true)[0]).toBe(2);
  expect(ecs.tracker.entities.map(changedArrays)).toEqual([['Location.x'], [], ['Lifetime.ticks']]);
});

test('a destroyed rock is reported in both builds, and stays highlighted for a while', () => {
  const medium = { size: 'medium', health: 1 };
  const { records, ecs, play, events } = staged(
    rock([600, 300], medium),
    bullet([560, 300, 30, 0]),
  );
  play(1);
  expect(events()).toEqual([
    ['rock 1 was removed', 'rock 100 was created', 'rock 101 was created'],
    [
      'rock 1 was removed, so entity id 1 is free',
      expect.stringMatching(/^rock 100 got entity id \d$/),
      expect.any(String),
    ],
  ]);
  const ids = () => [records, ecs].map(({ tracker }) => tracker.entities.map(({ id }) => id));
  play(HIGHLIGHT_TICKS - 1);
  expect(ids()).toEqual(Array(2).fill([1, 100, 101]));
  play(1);
  expect(ids()).toEqual(Array(2).fill([100, 101]));
});

test('a shield is a copied object in records, and a component that is added and removed in the ECS', () => {
  const { play, events } = staged(ship([50, 50]), pickup([50, 50], { pickupType: 'shield' }));
  play(1);
  expect(events()).toEqual([
    ['ship was copied with shield 420', 'pickup 2 was removed'],
    ['ship gained the `Shield` component', 'pickup 2 was removed, so entity id 2 is free'],
  ]);
  play(420);
  expect(events()).toEqual([
    ['ship was copied with shield 0'],
    ['ship lost the `Shield` component'],
  ]);
});

test('a swarm has the same sample in both builds, and X-ray does not change the game', () => {
  const options = { mode: 'swarm', entities: 1000, seed: 2 };
  const { session, sample, records, ecs, play } = xRay({ options });
  const reference = builds.ecs(session.sim.save());
  for (let tick = 0; tick < 200; tick++) {
    play(1, { fire: true, left: true });
    reference.step({ fire: true, left: true });
    const [columns, rows] = [records, ecs].map(({ tracker }) =>
      tracker.entities.map(({ id, age, removedFor }) => [id, age, removedFor]),
    );
    expect(columns).toEqual(rows);
  }
  expect([sample.isWhole, sample.shapes.size]).toEqual([false, 14]);
  expect(session.agreedHash()).toBe(reference.hash());
});

test('a records snapshot is the world itself, and the ECS snapshots have the expected size', () => {
  const { session, play } = xRay({ options: { mode: 'swarm', entities: 1000 } });
  play(90);
  expect(session.historyEntries.at(-1).snapshots.get('records')).toBe(
    session.runningBuild('records').world(),
  );
  const snapshots = session.historyEntries.filter((entry) => entry.snapshots.has('ecs')).length;
  const bytes = ecsSnapshotBytes(session);
  expect(snapshots).toBe(3);
  // Expect at least 108 bytes per entity. Almost every entity has 13 numbers of 8 bytes each (104
  // bytes). Another 4 bytes hold a bit mask that says which components the entity has.
  expect(bytes / snapshots / 1000).toBeGreaterThan(108);
  expect(bytes / snapshots / 1000).toBeLessThan(130);
});

test('repeating the last tick shows the same changes as watching it, and keeps the game', () => {
  const { session, records, ecs, play } = xRay({ options: { seed: 4 } });
  play(25, { thrust: true });
  const hash = session.agreedHash();
  const late = session.repeatLastTick(() => new Observer(session));
  late.update();
  const changes = (x) => [
    x.records.objects.columns.map(({ statuses }) => statuses),
    x.ecs.tracker.entities.map(changedArrays),
  ];
  expect(changes(late)).toEqual(changes({ records, ecs }));
  expect([session.position, session.agreedHash()]).toEqual([25, hash]);
});
