/** Everything that a button, a key or a gamepad can ask for. A button names one in `data-command`. */
import type { BuildName } from '../builds.ts';
import { byId } from '../site/dom.ts';
import { attempt, warn } from '../site/notices.ts';
import type { Speaker } from '../site/sound/speaker.ts';
import type { App } from './state/app.ts';
import type { Pilot, Tools } from './state/page-state.ts';
import { downloadReplay, downloadSave, shareReplay } from './storage/game-files.ts';
import type { Stored } from './storage/stored-data.ts';
import { unlessBusy } from './view/busy-notice.ts';
import type { Panes } from './view/field-panes.ts';
import { makingSwarm, type Setup } from './view/next-game.ts';
import type { Gauges } from './view/hud-view.ts';

// biome-ignore format: a plain list
export type Command =
  | 'start' | 'resize' | 'fly' | 'go' | 'pause' | 'step' | 'title' | 'continue' | 'takeOver'
  | 'autopilot' | 'swap' | 'records' | 'ecs' | 'sideBySide' | 'xRay' | 'inspect' | 'zoomIn'
  | 'zoomOut' | 'mute' | 'fullScreen' | 'help' | 'menu' | 'save' | 'open' | 'download' | 'share'
  | 'watch';

export type Commands = Readonly<Record<Command, () => void>>;

const ZOOM_STEP = 0.1;

interface Parts {
  readonly app: App;
  readonly setup: Setup;
  readonly stored: Stored;
  readonly panes: Panes;
  readonly gauges: Gauges;
  readonly speaker: Speaker;
}

export function createCommands({ app, setup, stored, panes, gauges, speaker }: Parts): Commands {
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
    return unlessBusy(text, app.session.frame.population, work);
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
      const { build } = app.session;
      stored.change({ build });
      gauges.announceSwap();
      speaker.play(build);
    });
  }

  function flyOn(pilot: Pilot): void {
    app.handTo(pilot);
    app.playOn();
  }

  /** X-ray has nothing to show until the game runs. */
  function showLive(tools: Partial<Tools>): void {
    app.use(tools);
    if (app.showsXRay && !app.replay) app.playOn();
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
        const on = !app.tools.sideBySide;
        showLive({ sideBySide: on, xRay: on });
      }),
    xRay() {
      if (app.screen === 'title') return start('autopilot', () => app.use({ xRay: true }));
      // It is hidden behind the inspector, so from there this can only mean to show it.
      const xRay = !app.showsXRay;
      if (xRay) app.inspect(false);
      return showLive({ xRay });
    },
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
