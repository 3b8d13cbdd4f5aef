/** Everything that a button, a key or a gamepad can ask for. A button names one in `data-command`. */
import type { BuildName } from '../builds.ts';
import { byId } from '../site/dom.ts';
import { attempt, warn } from '../site/notices.ts';
import type { Speaker } from '../site/sound/speaker.ts';
import type { App } from './app.ts';
import type { Pilot } from './doing.ts';
import { makingSwarm, type Setup } from './setup.ts';
import { downloadReplay, downloadSave, shareReplay } from './storage/files.ts';
import type { Stored } from './storage/stored.ts';
import type { Panes } from './view/panes.ts';
import { unlessBusy } from './view/slow-work.ts';

// biome-ignore format: a plain list
export type Command =
  | 'start' | 'resize' | 'fly' | 'go' | 'pause' | 'step' | 'title' | 'continue' | 'takeOver'
  | 'autopilot' | 'swap' | 'records' | 'ecs' | 'sideBySide' | 'inspect' | 'zoomIn' | 'zoomOut'
  | 'mute' | 'fullScreen' | 'help' | 'menu' | 'save' | 'open' | 'download' | 'share' | 'watch';

export type Commands = Readonly<Record<Command, () => void>>;

const ZOOM_STEP = 0.1;

export function createCommands(
  app: App,
  setup: Setup,
  stored: Stored,
  panes: Panes,
  speaker: Speaker,
): Commands {
  const refuseFullScreen = (): unknown => warn('The browser did not allow full screen.');

  /** A new classic game replaces the stored one, so only a button that says so may start it. */
  const isGameAtStake = (): boolean => setup.choice === 0 && stored.resume.read() !== null;

  function start(pilot: Pilot = 'player', then?: () => void): unknown {
    return unlessBusy(makingSwarm(setup.choice), setup.choice, () => {
      app.start(setup.next(), pilot);
      then?.();
    });
  }

  function onWholeGame(text: string, work: () => unknown): unknown {
    return unlessBusy(text, app.session.frame.count, work);
  }

  /** From the title, a tool needs a game to work on. The autopilot flies it. */
  function withTool(use: () => void): unknown {
    if (app.screen === 'title') return start('autopilot', use);
    return onWholeGame('Setting up the builds…', use);
  }

  function carryOn(): void {
    const resume = stored.resume.read();
    if (resume) app.resume(resume);
  }

  function swap(): unknown {
    return onWholeGame('Swapping builds…', () => {
      app.session.swap();
      stored.change({ build: app.session.build });
    });
  }

  function flyOn(pilot: Pilot): void {
    app.handTo(pilot);
    app.playOn();
  }

  function openDialog(id: string): void {
    app.pause();
    byId<HTMLDialogElement>(id).showModal();
  }

  const choose = (build: BuildName): unknown => app.session.build !== build && swap();

  const commands: Record<Command, () => unknown> = {
    start: () => start(),
    resize: () => start(app.onAutopilot ? 'autopilot' : 'player'),
    // Any flying control starts a game from the title, and takes the ship from the autopilot.
    fly() {
      if (app.screen === 'playing' && app.onAutopilot) app.handTo('player');
      return app.screen === 'title' && !isGameAtStake() && start();
    },
    go() {
      if (app.screen === 'title' && isGameAtStake()) return carryOn();
      return app.screen === 'title' || app.screen === 'over' ? start() : app.togglePause();
    },
    pause: () => app.togglePause(),
    step: () => app.stepOnce(),
    title: () => unlessBusy(makingSwarm(setup.titleSize), setup.titleSize, () => app.showTitle()),
    continue: carryOn,
    takeOver: () => (app.session.frame.lives > 0 ? flyOn('player') : start()),
    autopilot() {
      if (app.screen === 'title') return start('autopilot');
      return flyOn(app.onAutopilot ? 'player' : 'autopilot');
    },
    swap,
    records: () => choose('records'),
    ecs: () => choose('ecs'),
    sideBySide: () =>
      withTool(() => {
        app.use({ sideBySide: !app.tools.sideBySide });
        // There is nothing to compare until the game runs.
        if (app.tools.sideBySide && !app.inspecting && !app.replay) app.playOn();
      }),
    inspect: () => withTool(() => app.inspect(!app.inspecting)),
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
    save: () => onWholeGame('Saving the game…', () => downloadSave(app)),
    open: () => byId('picker').click(),
    download: () => onWholeGame('Writing the replay…', () => downloadReplay(app)),
    share: () => onWholeGame('Making the link…', () => shareReplay(app)),
    watch: () => onWholeGame('Going back to the start…', () => app.watchReplay()),
  };

  for (const [name, command] of Object.entries(commands) as [Command, () => unknown][])
    commands[name] = () => void attempt('That did not work.', command);
  return commands;
}
