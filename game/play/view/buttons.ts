/**
 * Connects the page's buttons to their commands. It also updates the buttons and screens when the
 * state of the `App` object changes.
 */
import { byId, setAttribute, setText, show } from '../../site/dom.ts';
import type { Speaker } from '../../site/sound/speaker.ts';
import type { Command, Commands } from '../commands.ts';
import type { App } from '../state/app.ts';
import type { NextGame } from './next-game.ts';

/**
 * Adds the buttons' event listeners. Returns a function that updates the buttons and screens. Call
 * that function in each animation frame.
 */
export function buttonRefresher(
  app: App,
  commands: Commands,
  nextGame: NextGame,
  speaker: Speaker,
): () => void {
  const buttons = [...document.querySelectorAll<HTMLButtonElement>('[data-command]')];
  for (const button of buttons) {
    button.addEventListener('click', ({ detail: clicks }) => {
      // After a mouse click, remove the keyboard focus from the button before running its command.
      // The command may open a dialog, and closing a dialog restores the earlier focus. Pressing
      // Space would then click this button again.
      if (clicks > 0) button.blur();
      button.closest('dialog')?.close();
      commands[button.dataset.command as Command]();
    });
    if (button.dataset.command === 'fullScreen') show(button, document.fullscreenEnabled);
  }
  // With a mouse or a finger, start rewinding as soon as the button is pressed down. A keyboard or
  // a screen reader sends only a `click` event, so handle that event too. Such a click can be
  // recognised because its `detail` property is 0.
  byId('rewind').addEventListener('pointerdown', ({ button }) => button === 0 && commands.rewind());
  byId('rewind').addEventListener('click', ({ detail }) => detail === 0 && commands.rewind());
  // On the title screen, a click or tap starts the game, unless it is on a button, menu or link.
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
    // Copy these values to `data-` attributes of <body>. The CSS uses them to choose the page
    // layout.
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
