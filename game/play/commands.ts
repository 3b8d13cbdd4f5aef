/** Everything that a button, a key or a gamepad can ask for. A button names one in `data-command`. */
import type { BuildName } from '../builds.ts';
import { byId } from '../site/dom.ts';
import { attempt, warn } from '../site/notices.ts';
import type { Speaker } from '../site/sound/speaker.ts';
import type { App } from './app.ts';
import { makingSwarm, type Setup } from './setup.ts';
import { downloadReplay, downloadSave, shareReplay } from './storage/files.ts';
import type { Stored } from './storage/stored.ts';
import type { Panes } from './view/panes.ts';
import { isWorking, slowly } from './view/slow-work.ts';

// biome-ignore format: a plain list
export type Command =
  | 'start' | 'fly' | 'go' | 'pause' | 'step' | 'title' | 'continue' | 'takeOver' | 'autopilot'
  | 'swap' | 'records' | 'ecs' | 'sideBySide' | 'inspect' | 'zoomIn' | 'zoomOut'
  | 'mute' | 'fullScreen' | 'help' | 'menu' | 'save' | 'open' | 'download' | 'share' | 'watch';

export type Commands = Readonly<Record<Command, () => void>>;

const ZOOM_STEP = 0.1;

const START_FROM_TITLE: readonly Command[] = ['fly', 'go', 'autopilot', 'sideBySide', 'inspect'];

const WHOLE_GAME_WORK: Partial<Record<Command, string>> = {
  swap: 'Swapping builds…',
  records: 'Swapping builds…',
  ecs: 'Swapping builds…',
  sideBySide: 'Setting up the builds…',
  inspect: 'Setting up the builds…',
  save: 'Saving the game…',
  download: 'Writing the replay…',
  share: 'Making the link…',
  watch: 'Going back to the start…',
};

export function createCommands(
  app: App,
  setup: Setup,
  stored: Stored,
  panes: Panes,
  speaker: Speaker,
): Commands {
  const refuseFullScreen = (): unknown => warn('The browser did not allow full screen.');
  const start = (): void => app.start(setup.next());

  /** A new classic game replaces the stored one, so only a button that says so may start it. */
  const isGameAtStake = (): boolean => setup.choice === 0 && stored.resume.read() !== null;

  function carryOn(): void {
    const resume = stored.resume.read();
    if (resume) app.resume(resume);
  }

  /** From the title, the tools need a game to work on. The autopilot flies it. */
  function ensureGame(): void {
    if (app.screen !== 'title') return;
    start();
    app.onAutopilot = true;
  }

  function swap(): void {
    app.session.swap();
    stored.change({ build: app.session.build });
  }

  function choose(build: BuildName): void {
    if (app.session.build !== build) swap();
  }

  function openDialog(id: string): void {
    app.pause();
    byId<HTMLDialogElement>(id).showModal();
  }

  const commands: Record<Command, () => unknown> = {
    start,
    // Any flying control starts a game from the title, and takes the ship from the autopilot.
    fly() {
      if (app.screen === 'title' && !isGameAtStake()) start();
      if (app.screen === 'playing') app.onAutopilot = false;
    },
    go() {
      if (app.screen === 'title' && isGameAtStake()) carryOn();
      else if (app.screen === 'title' || app.screen === 'over') start();
      else app.togglePause();
    },
    pause: () => app.togglePause(),
    step: () => app.stepOnce(),
    title: () => app.showTitle(),
    continue: carryOn,
    takeOver: () => (app.session.frame.lives > 0 ? app.takeOver() : start()),
    autopilot() {
      if (app.screen === 'title') ensureGame();
      else app.onAutopilot = !app.onAutopilot;
      app.playOn();
    },
    swap,
    records: () => choose('records'),
    ecs: () => choose('ecs'),
    sideBySide() {
      ensureGame();
      app.showSideBySide(!app.sideBySide);
      // The graphs have nothing to show until the game runs.
      if (app.sideBySide && !app.inspecting && !app.replay) app.playOn();
    },
    inspect() {
      ensureGame();
      app.inspect(!app.inspecting);
    },
    zoomIn: () => panes.zoomBy(-ZOOM_STEP),
    zoomOut: () => panes.zoomBy(ZOOM_STEP),
    mute() {
      speaker.muted = !speaker.muted;
      stored.change({ muted: speaker.muted });
    },
    fullScreen() {
      if (document.fullscreenElement) return document.exitFullscreen();
      if (document.fullscreenEnabled)
        return document.documentElement.requestFullscreen().catch(refuseFullScreen);
      return refuseFullScreen();
    },
    help: () => openDialog('help'),
    menu: () => openDialog('menu'),
    save: () => downloadSave(app),
    open: () => byId('picker').click(),
    download: () => downloadReplay(app),
    share: () => shareReplay(app),
    watch: () => app.watchReplay(),
  };

  /** What a command is about to do, if that can be slow, and to how many entities. */
  function workOf(name: Command): [text: string, entities: number] {
    const startsGame =
      name === 'start' ||
      (name === 'title' && setup.titleSize > 0) ||
      (app.screen === 'title' && START_FROM_TITLE.includes(name)) ||
      (app.screen === 'over' && name === 'go');
    if (startsGame && setup.choice > 0) return [makingSwarm(setup.choice), setup.choice];
    const text = WHOLE_GAME_WORK[name];
    return text ? [text, app.session.frame.count] : ['', 0];
  }

  for (const [name, command] of Object.entries(commands) as [Command, () => unknown][]) {
    commands[name] = () => {
      const [text, entities] = workOf(name);
      // A second press while the first is waiting would start the same work again.
      if (entities > 0 && isWorking()) return;
      void attempt('That did not work.', () => slowly(text, entities, command));
    };
  }
  return commands;
}
