/**
 * Connects the page's buttons to their commands, and updates buttons and screens to match the App.
 */
import { byId, setAttribute, setText, show } from '../../site/dom.ts';
import type { Speaker } from '../../site/sound/speaker.ts';
import type { Command, Commands } from '../commands.ts';
import type { App } from '../state/app.ts';
import type { Stored } from '../storage/stored-data.ts';
import type { NextGame } from './next-game.ts';

/** Adds the event listeners, and returns a function to call in each frame. */
export function buttonRefresher(
  app: App,
  commands: Commands,
  nextGame: NextGame,
  stored: Stored,
  speaker: Speaker,
): () => void {
  const buttons = [...document.querySelectorAll<HTMLButtonElement>('[data-command]')];
  for (const button of buttons) {
    button.addEventListener('click', ({ detail: clicks }) => {
      // After a mouse click, remove the focus before the command can open a dialog. Otherwise,
      // closing the dialog would focus this button again, and Space would press it.
      if (clicks > 0) button.blur();
      button.closest('dialog')?.close();
      commands[button.dataset.command as Command]();
    });
    if (button.dataset.command === 'fullScreen') show(button, document.fullscreenEnabled);
  }
  // On the title screen, a click or tap anywhere outside a control starts the game.
  byId('play-area').addEventListener('click', ({ target }) => {
    const isOnControl = target instanceof Element && target.closest('button, select, label, a');
    if (app.screen === 'title' && !isOnControl) commands.takeControl();
  });
  connectGameMenus(app, commands, nextGame);

  const offerToContinue = (): void => {
    if (app.screen !== 'title') return;
    const isStored = stored.resume.read() !== null;
    const wouldReplace = isStored && nextGame.choice === 0;
    show(byId('continue'), isStored);
    byId('continue').classList.toggle('primary', wouldReplace);
    byId('play').classList.toggle('primary', !wouldReplace);
    show(byId('how-to-start'), !wouldReplace);
    show(byId('how-to-continue'), wouldReplace);
  };
  byId('mode').addEventListener('change', offerToContinue);
  window.addEventListener('storage', offerToContinue);
  app.on('discontinuity', offerToContinue);
  offerToContinue();

  return () => {
    const { session, screen } = app;
    const pressed: Partial<Record<string, boolean>> = {
      records: session.build === 'records',
      ecs: session.build === 'ecs',
      sideBySide: app.tools.sideBySide,
      xRay: app.showsXRay,
      inspect: app.inspecting,
      autopilot: app.onAutopilot,
      mute: speaker.muted,
    };
    for (const button of buttons) {
      const isPressed = pressed[button.dataset.command ?? ''];
      if (isPressed !== undefined) setAttribute(button, 'aria-pressed', isPressed);
    }
    setAttribute(document.body, 'data-screen', screen);
    setAttribute(document.body, 'data-inspecting', app.inspecting);
    setAttribute(
      document.body,
      'data-upright',
      session.frame.field.height > session.frame.field.width,
    );
    setAttribute(
      document.body,
      'data-flying',
      screen === 'playing' && !app.replay && !app.onAutopilot,
    );
    setAttribute(document.body, 'data-side-by-side', app.tools.sideBySide);
    setAttribute(document.body, 'data-x-ray', app.showsXRay);
    setAttribute(document.body, 'data-build', session.build);
    setText(byId('pause-label'), screen === 'paused' ? 'Resume' : 'Pause');
    byId('pause').toggleAttribute('disabled', screen === 'title' || screen === 'over');
    byId('autopilot').toggleAttribute('disabled', app.replay !== null || screen === 'over');
    setText(byId('take-over'), session.frame.lives > 0 ? 'Play from here' : 'Play a new game');
    byId('rewind').toggleAttribute('disabled', screen === 'title');
    show(byId('title'), screen === 'title');
    show(byId('over'), screen === 'over' && !app.inspecting);
    show(byId('paused'), screen === 'paused' && !app.isStudyingField);
    show(byId('x-ray'), app.showsXRay);
    show(byId('on-autopilot'), app.onAutopilot && screen === 'playing');
    show(byId('zoom-control'), session.frame.mode === 'swarm' && screen !== 'title');
    show(byId('size-control'), app.tools.sideBySide);
  };
}

function connectGameMenus(app: App, commands: Commands, nextGame: NextGame): void {
  const menus = [byId<HTMLSelectElement>('mode'), byId<HTMLSelectElement>('size')];
  const showChoice = (): void => {
    for (const menu of menus) menu.value = String(nextGame.choice);
  };
  for (const menu of menus) {
    menu.append(...nextGame.menuOptions());
    menu.addEventListener('change', () => {
      nextGame.choice = Number(menu.value);
      showChoice();
      if (app.screen !== 'title') commands.changeMode();
    });
  }
  showChoice();
  // When the player resumes or opens a classic game, select Classic in the menus, so that Restart
  // starts the same kind of game.
  app.on('discontinuity', () => {
    if (
      app.screen === 'title' ||
      app.replay ||
      app.session.frame.mode === 'swarm' ||
      nextGame.choice === 0
    )
      return;
    nextGame.choice = 0;
    showChoice();
  });
}
