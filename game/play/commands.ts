/**
 * The commands that a button, a key or a gamepad can run. In index.html, a button names its command
 * in a `data-command` attribute.
 */
import type { BuildName } from '../builds.ts';
import { byId } from '../site/dom.ts';
import { attempt, warn } from '../site/notices.ts';
import type { Speaker } from '../site/sound/speaker.ts';
import type { App } from './state/app.ts';
import type { Pilot } from './state/page-state.ts';
import { downloadReplay, downloadSave, shareReplay } from './storage/game-files.ts';
import type { Stored } from './storage/stored-data.ts';
import { runUnlessBusy } from './view/busy-notice.ts';
import type { Panes } from './view/field-panes.ts';
import { creatingSwarmText, type NextGame } from './view/next-game.ts';

// biome-ignore format: a plain list
export type Command =
  | 'start' | 'changeMode' | 'takeControl' | 'confirm' | 'pause' | 'step' | 'rewind' | 'title'
  | 'continue' | 'playFromHere' | 'autopilot' | 'swap' | 'records' | 'ecs' | 'sideBySide' | 'xRay'
  | 'inspect' | 'zoomIn' | 'zoomOut' | 'mute' | 'fullScreen' | 'help' | 'menu' | 'save' | 'open'
  | 'download' | 'share' | 'watch' | 'speedTest' | 'keep';

export type Commands = Readonly<Record<Command, () => void>>;

const ZOOM_STEP = 0.1;

interface Parts {
  readonly app: App;
  readonly nextGame: NextGame;
  readonly stored: Stored;
  readonly panes: Panes;
  readonly speaker: Speaker;
}

export function createCommands({ app, nextGame, stored, panes, speaker }: Parts): Commands {
  const refuseFullScreen = (): unknown => warn('The browser did not allow full screen.');

  /** On the title screen, only a button may then start a game, and not a stray key or tap. */
  const wouldReplacePlayersGame = (): boolean =>
    nextGame.choice === 0 && app.playersGame.read() !== null;

  function start(pilot: Pilot = 'player', then?: () => void): unknown {
    return runUnlessBusy(creatingSwarmText(nextGame.choice), nextGame.choice, () => {
      app.start(nextGame.next(), pilot);
      then?.();
    });
  }

  /** Runs work that reads every entity. In a large game, `text` is shown first. */
  function runSlowWork(text: string, work: () => unknown): unknown {
    return runUnlessBusy(text, app.session.frame.population, work);
  }

  /** A tool needs a game, so on the title screen the autopilot first starts one. */
  function withTool(use: () => void): unknown {
    if (app.screen === 'title') return start('autopilot', use);
    return runSlowWork('Setting up the builds…', use);
  }

  const goBack = (): unknown => runSlowWork('Going back to your game…', () => app.goBack());

  function swap(): unknown {
    return runSlowWork('Switching builds…', () => {
      app.session.swap();
      const { build } = app.session;
      stored.changeSettings({ build });
      speaker.play(build);
    });
  }

  function resumeWith(pilot: Pilot): void {
    app.setPilot(pilot);
    app.unpause();
  }

  function openDialog(id: string): void {
    app.pause();
    byId<HTMLDialogElement>(id).showModal();
  }

  const choose = (build: BuildName): unknown => app.session.build !== build && swap();

  const commands: Record<Command, () => unknown> = {
    start: () => start(),
    changeMode() {
      if (nextGame.choice === 0 && app.playersGame.exists) return app.resumePlayersGame();
      return start(app.onAutopilot ? 'autopilot' : 'player');
    },
    // Any key that flies the ship runs this.
    takeControl() {
      if (app.screen === 'playing' && app.onAutopilot) app.setPilot('player');
      return app.screen === 'title' && !wouldReplacePlayersGame() && start();
    },
    // Enter and a gamepad's Start button run this.
    confirm() {
      if (app.screen === 'title' && wouldReplacePlayersGame()) return goBack();
      return app.screen === 'title' || app.screen === 'over' ? start() : app.togglePause();
    },
    pause: () => app.togglePause(),
    step: () => app.stepOnce(),
    rewind: () => app.startRewind(),
    title() {
      const size = nextGame.titleSize;
      return runUnlessBusy(creatingSwarmText(size), size, () => app.showTitle());
    },
    continue: goBack,
    keep: () => app.keep(),
    playFromHere: () => (app.session.frame.lives > 0 ? resumeWith('player') : start()),
    autopilot() {
      if (app.screen === 'title') return start('autopilot');
      return resumeWith(app.onAutopilot ? 'player' : 'autopilot');
    },
    swap,
    records: () => choose('records'),
    ecs: () => choose('ecs'),
    sideBySide: () => withTool(() => app.setTools({ sideBySide: !app.tools.sideBySide })),
    xRay: () => withTool(() => app.showXRay(!app.showsXRay)),
    inspect: () => withTool(() => app.inspect(!app.inspecting)),
    zoomIn: () => panes.zoomBy(-ZOOM_STEP),
    zoomOut: () => panes.zoomBy(ZOOM_STEP),
    mute() {
      speaker.muted = !speaker.muted;
      stored.changeSettings({ muted: speaker.muted });
    },
    fullScreen() {
      if (document.fullscreenElement) return document.exitFullscreen();
      if (document.fullscreenEnabled)
        return document.documentElement.requestFullscreen().catch(refuseFullScreen);
      return refuseFullScreen();
    },
    help: () => openDialog('help'),
    menu: () => openDialog('menu'),
    async speedTest() {
      app.pause();
      const { openSpeedTest } = await import('./speed-test/speed-test.ts');
      // The player may have resumed during the download, and a double click runs this twice.
      app.pause();
      if (!document.querySelector('dialog[open]')) await openSpeedTest();
    },
    save: () => runSlowWork('Saving the game…', () => downloadSave(app)),
    open: () => byId('picker').click(),
    download: () => runSlowWork('Writing the replay…', () => downloadReplay(app)),
    share: () => runSlowWork('Creating the link…', () => shareReplay(app)),
    watch: () => runSlowWork('Going back to the start…', () => app.watchReplay()),
  };

  for (const [name, command] of Object.entries(commands) as [Command, () => unknown][])
    commands[name] = () => void attempt('The command failed.', command);
  return commands;
}
