/** The play page: makes the parts, joins them, and runs the loop. */
import type { State } from '../../shared/state.ts';
import type { BuildName } from '../builds.ts';
import { gamepadReader } from '../site/controls/gamepads.ts';
import { listenToHoldButtons } from '../site/controls/hold-buttons.ts';
import { lessMotion } from '../site/field-view.ts';
import { guarded, report, warn } from '../site/notices.ts';
import { createCommands } from './commands.ts';
import { listenToKeyboard } from './input/keyboard.ts';
import { readAddress } from './input/url-options.ts';
import { App } from './state/app.ts';
import { keepGameInProgress } from './storage/autosave.ts';
import { hasLink, listenForFiles } from './storage/game-files.ts';
import { Stored } from './storage/stored-data.ts';
import { seekNotice, slowly } from './view/busy-notice.ts';
import { buttonRefresher } from './view/buttons.ts';
import { Panes } from './view/field-panes.ts';
import { keepScores } from './view/high-scores.ts';
import { Inspector } from './view/inspector.ts';
import { makingSwarm, Setup } from './view/next-game.ts';
import { connectSound } from './view/sound.ts';
import { timelineRefresher } from './view/timeline.ts';
import { Gauges } from './view/hud-view.ts';
import { xRayRefresher } from './x-ray/x-ray.ts';

declare global {
  interface Window {
    /** For anyone curious at the console. */
    twinRocks: { readonly build: BuildName; save(): State; hash(): string };
  }
}

const wishes = readAddress(location.search, warn);
const stored = new Stored(() => localStorage, warn);
const setup = new Setup(wishes, stored);
const onFault = (error: unknown): void =>
  report('The game is paused, as its next tick failed.', error);
const makeApp = (): App =>
  new App(wishes.build ?? stored.settings.build, () => setup.forTitle(), onFault);
const made = slowly(makingSwarm(setup.titleSize), setup.titleSize, makeApp);
// Only a large swarm waits, so that any other page is ready by the time it has loaded.
const app = made instanceof App ? made : await made;

const inspector = new Inspector(app);
const panes = new Panes(app, inspector);
const gauges = new Gauges(app);
const speaker = connectSound(app, stored);
const commands = createCommands({ app, setup, stored, panes, gauges, speaker });
const padButtons: Partial<Record<number, () => void>> = {
  0: commands.fly,
  3: commands.swap,
  9: commands.go,
};
const readGamepads = guarded(
  'Gamepads cannot be read.',
  gamepadReader(app.controls, (button) => padButtons[button]?.()),
);
const refreshers = [
  buttonRefresher(app, commands, setup, stored, speaker),
  timelineRefresher(app),
  () => inspector.refresh(),
  // These two measure their rooms, so they come before words that change with every tick.
  () => panes.refresh(),
  xRayRefresher(app),
  () => gauges.refresh(),
].map((refresh) => guarded('Part of the page cannot be shown.', refresh));

listenToKeyboard(app, commands);
listenToHoldButtons(app.controls);
listenForFiles(app);
keepScores(app, stored);
keepGameInProgress(app, stored);

// A key that is released in another window never tells this one.
function stepAway(): void {
  app.controls.releaseAll();
  app.pause();
}
window.addEventListener('blur', stepAway);
document.addEventListener('visibilitychange', () => document.hidden && stepAway());

const resume = stored.resume.read();
const asksForAnother =
  hasLink() ||
  wishes.mode === 'swarm' ||
  (wishes.seed ?? resume?.state.seed) !== resume?.state.seed;
if (resume && !asksForAnother) commands.continue();

window.twinRocks = {
  get build() {
    return app.session.build;
  },
  save: () => app.session.sim.save(),
  hash: () => app.session.sim.hash(),
};

const mayGoOn = seekNotice(app);

function onFrame(now: number): void {
  requestAnimationFrame(onFrame);
  readGamepads();
  panes.pauseIfBlind();
  if (mayGoOn() && (app.screen !== 'title' || !lessMotion.matches)) app.advance(now);
  for (const refresh of refreshers) refresh();
}
requestAnimationFrame(onFrame);
