/** The play page's entry point. It connects the page's parts, and updates them in every frame. */
import type { State } from '../../shared/state.ts';
import type { BuildName } from '../builds.ts';
import { gamepadReader } from '../site/controls/gamepads.ts';
import { listenToHoldButtons } from '../site/controls/hold-buttons.ts';
import { prefersReducedMotion } from '../site/field-view.ts';
import { guarded, report, warn } from '../site/notices.ts';
import { createCommands } from './commands.ts';
import { listenToKeyboard } from './input/keyboard.ts';
import { readUrlOptions } from './input/url-options.ts';
import { App } from './state/app.ts';
import { PlayersGame } from './state/players-game.ts';
import { hasLink, listenForFiles } from './storage/game-files.ts';
import { Stored } from './storage/stored-data.ts';
import { seekNotice, withBusyNotice } from './view/busy-notice.ts';
import { buttonRefresher } from './view/buttons.ts';
import { Panes } from './view/field-panes.ts';
import { hashComparisonRefresher } from './view/hash-comparison.ts';
import { connectHighScores } from './view/high-scores.ts';
import { hudRefresher } from './view/hud-view.ts';
import { Inspector } from './view/inspector.ts';
import { creatingSwarmText, NextGame } from './view/next-game.ts';
import { connectSound } from './view/sound.ts';
import { timelineRefresher } from './view/timeline.ts';
import { wayBackRefresher } from './view/way-back.ts';
import { xRayRefresher } from './x-ray/x-ray.ts';

declare global {
  interface Window {
    /** Lets you read the running game from the browser's console. */
    twinRocks: { readonly build: BuildName; save(): State; hash(): string };
  }
}

const urlOptions = readUrlOptions(location.search, warn);
const stored = new Stored(() => localStorage, warn);
const playersGame = new PlayersGame(stored.resume);
const nextGame = new NextGame(urlOptions, stored);
const onTickError = (error: unknown): void =>
  report('The game is paused because its next tick failed.', error);
const makeApp = (): App =>
  new App(
    urlOptions.build ?? stored.settings.build,
    playersGame,
    () => nextGame.forTitle(),
    onTickError,
  );
const made = withBusyNotice(creatingSwarmText(nextGame.titleSize), nextGame.titleSize, makeApp);
// `made` is a promise only if the demo is very large. Avoid `await` otherwise, so that the game is
// ready before the page's `load` event.
const app = made instanceof App ? made : await made;

const inspector = new Inspector(app);
const panes = new Panes(app, inspector);
const speaker = connectSound(app, stored);
const commands = createCommands({ app, nextGame, stored, panes, speaker });
/** On a standard gamepad, 0 is A, 3 is Y, 4 is the left bumper, and 9 is Start. */
const padButtons: Partial<Record<number, () => void>> = {
  0: commands.takeControl,
  3: commands.swap,
  4: commands.rewind,
  9: commands.confirm,
};
const readGamepads = guarded(
  'Gamepads cannot be read.',
  gamepadReader(app.controls, (button) => padButtons[button]?.()),
);
const refreshers = [
  buttonRefresher(app, commands, nextGame, speaker),
  wayBackRefresher(app, nextGame),
  timelineRefresher(app),
  () => inspector.refresh(),
  // The next two measure elements, so they come before `hudRefresher`. Measuring after it changes
  // text would force the browser to compute the layout again.
  () => panes.refresh(),
  xRayRefresher(app),
  hudRefresher(app),
  hashComparisonRefresher(app),
].map((refresh) => guarded('Part of the page cannot be shown.', refresh));

listenToKeyboard(app, commands);
listenToHoldButtons(app.controls);
listenForFiles(app);
connectHighScores(app, stored);

app.on('pause', () => stored.flush());
window.addEventListener('pagehide', () => {
  playersGame.save();
  stored.flush();
});
window.addEventListener('storage', ({ key }) => {
  if (key === stored.resume.key || key === null) playersGame.noteOtherTab();
});

// The page gets no keyup event for a key that is released in another window.
function pauseAndReleaseKeys(): void {
  app.controls.releaseAll();
  app.pause();
}
window.addEventListener('blur', pauseAndReleaseKeys);
document.addEventListener('visibilitychange', () => document.hidden && pauseAndReleaseKeys());
// Esc normally pauses, but in full screen the browser handles Esc and does not tell the page.
document.addEventListener('fullscreenchange', () => document.fullscreenElement ?? app.pause());

const resume = playersGame.read();
const urlAsksForAnother =
  hasLink() ||
  urlOptions.mode === 'swarm' ||
  (urlOptions.seed ?? resume?.state.seed) !== resume?.state.seed;
if (resume && !urlAsksForAnother) app.goBack();

window.twinRocks = {
  get build() {
    return app.session.build;
  },
  save: () => app.session.sim.save(),
  hash: () => app.session.sim.hash(),
};

const updateSeekNotice = seekNotice(app);

function onFrame(now: number): void {
  requestAnimationFrame(onFrame);
  readGamepads();
  panes.pauseIfGraphicsLost();
  // The demo stops for "reduce motion". It also stops behind a dialog, so that it takes no
  // processor time from the Speed test.
  const isDemoStopped =
    app.screen === 'title' &&
    (prefersReducedMotion.matches || document.querySelector('dialog[open]'));
  if (updateSeekNotice() && !isDemoStopped) app.advance(now);
  for (const refresh of refreshers) refresh();
}
requestAnimationFrame(onFrame);
