import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rock, scene, ship } from '../../../tests/support/scene.ts';
import { builds } from '../../index.ts';
import { recordGame } from '../../replay/record-and-verify.ts';
import { Recording } from '../../replay/recording.ts';
import { App } from './app.ts';
import { PlayersGame } from './players-game.ts';

/** Returns the App of a page that has just loaded, with `storage.game` as its stored game. */
function load(storage = { game: null }) {
  const store = {
    read: () => storage.game,
    write(game) {
      storage.game = game;
    },
  };
  const app = new App('records', new PlayersGame(store), () => ({}), expect.unreachable);
  app.goBack();
  return app;
}

/** Returns an App whose game is ten ticks old, can set a high score, and is about to end. */
function nearTheEnd() {
  const entities = [ship([200, 500], { health: 1, gunCooldown: 99, jumpCooldown: 99 })];
  const state = builds.ecs(scene([...entities, rock([330, 500, -4, 0])], { lives: 1 })).save();
  const replay = new Recording({ state }).toReplay(0, builds.ecs(state).hash());
  const app = load({ game: { version: 1, ranked: true, state, replay } });
  step(app, 10);
  return app;
}

function step(app, ticks) {
  for (let i = 0; i < ticks; i++) app.stepOnce();
}

function arrive(app) {
  while (app.destination !== null) app.advance(0);
}

function goTo(app, position) {
  app.seek(position);
  arrive(app);
}

/** Resumes the game for one tick. Unlike a step, this plays a new tick even in the past. */
function fly(app) {
  const { position } = app.session;
  app.unpause();
  for (let now = 0; app.session.position === position; now += 10) app.advance(now);
}

function watchUpTo(app, position) {
  app.watchReplay();
  goTo(app, position);
  app.setPilot('player');
  fly(app);
}

function oneTickOfAutopilot(app) {
  app.setPilot('autopilot');
  step(app, 1);
  app.setPilot('player');
}

function playFromThePast(app) {
  goTo(app, 9);
  fly(app);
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
  ['playing from the past', 'rewound', playFromThePast],
  ['stepping through the past', null, (app) => goTo(app, 3)],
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
  const app = load();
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

test('a classic game rewinds to its start after a reload', () => {
  const storage = { game: null };
  const first = load(storage);
  first.start({ seed: 4 });
  const start = first.session.sim.hash();
  step(first, 50);
  first.playersGame.save();
  const app = load(storage);
  app.startRewind();
  for (let now = 0; now < 2000; now += 70) app.advance(now);
  expect([app.session.sim.hash(), app.session.length]).toEqual([start, 50]);
});

describe("the player's game", () => {
  const SWARM = { mode: 'swarm', entities: 100 };
  const save = builds.ecs(scene([ship([9, 9])], { tick: 777 })).save();
  const replay = recordGame({ seed: 2 }, 20);

  function inProgress() {
    const storage = { game: null };
    const app = load(storage);
    app.start({ seed: 1 });
    step(app, 30);
    return { app, storage, hash: app.session.sim.hash() };
  }

  /** Everything that a player can do without agreeing to change their game. */
  const LOOKS = {
    title: (app) => app.showTitle(),
    save: (app) => app.open({ save }),
    link: (app) => app.open({ replay }),
    swarm: (app) => app.start(SWARM),
    autopilot: (app) => app.start({}, 'autopilot'),
    watch: (app) => app.watchReplay(),
    back: (app) => app.goBack(),
    swap: (app) => app.session.swap(),
    past(app) {
      app.pause();
      goTo(app, 3);
      if (app.session.position < app.session.length) app.stepOnce();
    },
    takeOver(app) {
      if (app.playersGame.isOnScreen || app.screen === 'title') return;
      app.setPilot('player');
      fly(app);
    },
    playAgain: (app) => app.wouldReplacePlayersGame || app.start({}),
  };

  test('is still there, and can set a high score, after looking at anything else', () => {
    const looks = fc.array(fc.constantFrom(...Object.keys(LOOKS)), { minLength: 1, maxLength: 8 });
    const property = fc.property(looks, (names) => {
      const { app, storage, hash } = inProgress();
      for (const name of names) LOOKS[name](app);
      app.playersGame.save();
      // A second press is needed after looking back at a game that is not the player's.
      for (let press = 0; press < 2 && (app.canGoBack || app.screen === 'title'); press++) {
        app.goBack();
        arrive(app);
      }
      for (const { session, unrankedReason } of [app, load(storage)])
        expect([session.sim.hash(), session.length, unrankedReason]).toEqual([hash, 30, null]);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  test.each([
    ['Restart', 0, (app) => app.start({})],
    ['Play on the title screen', 0, (app) => [app.showTitle(), app.start({})]],
    ['Keep this game instead', 777, (app) => [app.open({ save }), app.keep()]],
    ['playing from the past', 10, (app) => [playFromThePast(app), app.pause()]],
  ])('is replaced by %s', (_, tick, agree) => {
    const { app, storage } = inProgress();
    agree(app);
    expect(load(storage).session.frame.tick).toBe(tick);
  });

  test('is the first classic game that the player flies, until that game ends', () => {
    const app = load();
    const exists = [
      () => app.start(SWARM),
      () => app.start({}, 'autopilot'),
      () => app.setPilot('player'),
    ].map((act) => {
      act();
      return app.playersGame.exists;
    });
    expect(exists).toEqual([false, false, true]);
    const ending = nearTheEnd();
    step(ending, 200);
    expect(ending.playersGame.read()).toBeNull();
  });

  test('outlasts the end of another game', () => {
    const { app, storage } = inProgress();
    app.open({ save: nearTheEnd().toSave() });
    step(app, 200);
    expect([app.screen, storage.game.state.tick]).toEqual(['over', 30]);
  });

  test('is what the title screen saves, shares and replays', () => {
    const { app } = inProgress();
    const files = [app.toSave(), app.toReplay()];
    app.showTitle();
    expect([app.toSave(), app.toReplay()]).toEqual(files);
    app.watchReplay();
    expect(app.replay).toEqual(files[1]);
  });

  test('is not overwritten by a tab that was playing an older one', () => {
    const { app, storage } = inProgress();
    load(storage).start({ seed: 2 });
    app.playersGame.noteOtherTab();
    fly(app);
    app.pause();
    expect([storage.game.state.seed, app.canKeep]).toEqual([2, true]);
  });
});

test('a swarm continues after its replay was watched', () => {
  const app = load();
  app.start({ mode: 'swarm', entities: 100 });
  step(app, 5);
  const hash = app.session.sim.hash();
  app.watchReplay();
  app.goBack();
  expect([app.session.sim.hash(), app.replay]).toEqual([hash, null]);
});
