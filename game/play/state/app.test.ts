import { expect, test } from 'vitest';
import { rock, scene, ship } from '../../../tests/support/scene.ts';
import { builds } from '../../index.ts';
import { Recording } from '../../replay/recording.ts';
import { App } from './app.ts';

/**
 * Returns an App with a game that is about to end: a rock will soon destroy the last ship. The game
 * has run for ten ticks, and is allowed to set a high score.
 */
function nearTheEnd() {
  const entities = [ship([200, 500], { health: 1, gunCooldown: 99, jumpCooldown: 99 })];
  const state = builds.ecs(scene([...entities, rock([330, 500, -4, 0])], { lives: 1 })).save();
  const replay = new Recording({ state }).toReplay(0, builds.ecs(state).hash());
  const app = new App('records', () => ({}), expect.unreachable);
  app.resume({ version: 1, ranked: true, state, replay });
  step(app, 10);
  return app;
}

function step(app, ticks) {
  for (let i = 0; i < ticks; i++) app.stepOnce();
}

function goTo(app, position) {
  app.seek(position);
  while (app.destination !== null) app.advance(0);
}

function watchUpTo(app, position) {
  app.watchReplay();
  goTo(app, position);
  app.setPilot('player');
}

function oneTickOfAutopilot(app) {
  app.setPilot('autopilot');
  step(app, 1);
  app.setPilot('player');
}

function backFromGameOver(app) {
  step(app, 200);
  goTo(app, 50);
  goTo(app, app.session.length);
}

test.each([
  ['normal play', null, () => {}],
  ['switching builds', null, (app) => app.session.swap()],
  ['watching all of its replay', null, (app) => watchUpTo(app, 10)],
  ['taking over its replay early', 'rewound', (app) => watchUpTo(app, 9)],
  ['a rewind', 'rewound', (app) => goTo(app, 9)],
  ['a tick of autopilot', 'autopilot', oneTickOfAutopilot],
  ['opening its save', 'file', (app) => app.open({ save: app.session.sim.save() })],
  ['going back from game over', 'rewound', backFromGameOver],
])('after %s, the reason why a game sets no high score is %s', (_, reason, act) => {
  const app = nearTheEnd();
  act(app);
  step(app, 200);
  expect([app.screen, app.unrankedReason]).toEqual(['over', reason]);
});

test.each([
  [100, 40],
  [20, 0],
])('a short press of Rewind at tick %d goes back to tick %d', (from, to) => {
  const app = new App('records', () => ({}), expect.unreachable);
  app.start({});
  step(app, from);
  app.startRewind();
  for (let now = 0; now < 2000; now += 70) app.advance(now);
  expect([app.session.position, app.isRewinding]).toEqual([to, false]);
});

test('the second build runs only while a tool needs it', () => {
  const app = nearTheEnd();
  const counts = [
    () => app.inspect(true),
    () => app.unpause(),
    () => app.setTools({ sideBySide: true }),
    () => app.start({}),
    () => app.showTitle(),
  ].map((act) => {
    act();
    return app.session.runningBuilds.size;
  });
  expect(counts).toEqual([2, 1, 2, 2, 1]);
});
