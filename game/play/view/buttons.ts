/** Connects the page's buttons to their commands, and keeps the buttons and screens up to date. */
import { byId, setAttribute, setText, show } from '../../site/dom.ts';
import type { Speaker } from '../../site/sound/speaker.ts';
import type { Command, Commands } from '../commands.ts';
import type { App } from '../state/app.ts';
import type { NextGame } from './next-game.ts';

export function buttonRefresher(
  app: App,
  commands: Commands,
  nextGame: NextGame,
  speaker: Speaker,
): () => void {
  const buttons = [...document.querySelectorAll<HTMLButtonElement>('[data-command]')];
  for (const button of buttons) {
    button.addEventListener('click', ({ detail: clicks }) => {
      // Closing a dialog restores the earlier focus, and Space would then click this button again.
      // So remove the focus before the command can open one.
      if (clicks > 0) button.blur();
      button.closest('dialog')?.close();
      commands[button.dataset.command as Command]();
    });
    if (button.dataset.command === 'fullScreen') show(button, document.fullscreenEnabled);
  }
  // A mouse or a finger rewinds as soon as it is down. A keyboard or a screen reader sends only a
  // `click`, whose `detail` is 0.
  byId('rewind').addEventListener('pointerdown', ({ button }) => button === 0 && commands.rewind());
  byId('rewind').addEventListener('click', ({ detail }) => detail === 0 && commands.rewind());
  byId('play-area').addEventListener('click', ({ target }) => {
    const isOnControl = target instanceof Element && target.closest('button, select, label, a');
    if (app.screen === 'title' && !isOnControl) commands.takeControl();
  });
  nextGame.connectMenus(app, commands.changeMode);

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
    // The CSS chooses the layout from these `data-` attributes of <body>.
    const layout = {
      screen,
      build: session.build,
      inspecting: app.inspecting,
      upright: session.frame.field.height > session.frame.field.width,
      flying: screen === 'playing' && !app.replay && !app.onAutopilot,
      'side-by-side': app.tools.sideBySide,
      'x-ray': app.showsXRay,
    };
    for (const [name, value] of Object.entries(layout))
      setAttribute(document.body, `data-${name}`, value);
    setText(byId('pause'), screen === 'paused' ? 'Resume' : 'Pause');
    byId('pause').toggleAttribute('disabled', screen === 'title' || screen === 'over');
    byId('autopilot').toggleAttribute('disabled', app.replay !== null || screen === 'over');
    setText(byId('take-over'), session.frame.lives > 0 ? 'Play from here' : 'Play a new game');
    byId('x-ray-button').toggleAttribute('disabled', screen === 'over');
    const canRewind = screen !== 'title' && (session.position > app.earliest || app.isRewinding);
    byId('rewind').toggleAttribute('disabled', !canRewind);
    show(byId('how-to-rewind'), canRewind);
    const isAtEndOfReplay = app.replay !== null && session.position === session.length;
    byId('step').toggleAttribute('disabled', screen === 'over' || isAtEndOfReplay);
    show(byId('title'), screen === 'title');
    show(byId('over'), screen === 'over' && !app.inspecting);
    show(byId('paused'), screen === 'paused' && !app.isStudyingField);
    show(byId('x-ray'), app.showsXRay);
    show(byId('on-autopilot'), app.onAutopilot && screen === 'playing');
    show(byId('zoom-control'), session.frame.mode === 'swarm' && screen !== 'title');
    show(byId('size'), app.tools.sideBySide);
  };
}
