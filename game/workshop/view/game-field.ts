/** Shows the field, or one for each build if they differ, and reads the player's input. */
import type { Frame } from '../../../shared/frame.ts';
import { packInput } from '../../../shared/input.ts';
import { Renderer } from '../../../shared/render/renderer.ts';
import type { Shape } from '../../../shared/shape.ts';
import type { Report } from '../../compare/report.ts';
import { Controls, HELD_BY_CODE } from '../../site/controls/controls.ts';
import { gamepadReader } from '../../site/controls/gamepads.ts';
import { listenToHoldButtons } from '../../site/controls/hold-buttons.ts';
import { byId, inside, setText, show } from '../../site/dom.ts';
import { FieldCanvas, type Picture } from './field-canvas.ts';
import { select } from './inspector.ts';

/** A gamepad's Start button pauses the game, as on the play page. */
const GAMEPAD_START = 9;

const autopilot = byId<HTMLInputElement>('autopilot');
const controls = new Controls();
const containers = [byId('field'), byId('other-field')];
const canvases = containers.map((container) => new FieldCanvas(container, select));

/** Resolves when the game can be drawn offline. */
export const ready = preloadRenderers();

/** Returns a function that reads the gamepads. Call it once in every frame. */
export function listenToInput(onPause: () => void): () => void {
  // Listen on the field only, so that typing in an editor never moves the ship.
  const [field] = containers;
  field.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key.toLowerCase() === 'p' && !event.repeat) onPause();
    const held = HELD_BY_CODE[event.code];
    if (!held) return;
    event.preventDefault();
    controls.press(event.code, held);
  });
  // macOS sends no keyup for other keys while Command is down, so releasing it releases them all.
  field.addEventListener('keyup', ({ key, code }) =>
    key === 'Meta' ? controls.releaseAll() : controls.release(code),
  );
  for (const type of ['blur', 'contextmenu'])
    field.addEventListener(type, () => controls.releaseAll());
  listenToHoldButtons(controls);
  return gamepadReader(controls, (button) => button === GAMEPAD_START && onPause());
}

export function focus(): void {
  containers[0].focus();
}

/** Returns one tick's packed input, or null for the autopilot, which any input turns off. */
export function takeInput(): number | null {
  const input = packInput(controls.take());
  if (input !== 0) autopilot.checked = false;
  return autopilot.checked ? null : input;
}

export function addEffects(frame: Frame): void {
  canvases[0].addEffects(frame);
}

export function showOne(picture: Picture | null): void {
  if (!picture) controls.forgetTaps();
  canvases[0].show(picture);
  canvases[1].show(null);
  updateLabels(picture?.frame ?? null, []);
}

export function showBoth(
  shapes: readonly Shape[],
  { sides }: Report,
  markedId: number | null,
): void {
  for (const [index, { frame }] of sides.entries()) {
    // Remove old effects, so that any difference between the two pictures is a real one.
    if (containers[1].hidden) canvases[index].resetEffects(frame);
    canvases[index].show({ shapes, frame, fraction: 1, markedId });
  }
  controls.forgetTaps();
  updateLabels(sides[0].frame, sides);
}

function updateLabels(frame: Frame | null, sides: Report['sides']): void {
  show(byId('idle'), !frame);
  show(containers[1], sides.length > 1);
  for (const [index, container] of containers.entries()) {
    const label = inside(container, '.label');
    setText(label, sides[index]?.name ?? '');
    label.className = `label ${sides[index]?.build ?? ''}`;
  }
  setText(byId('counters'), frame ? `tick ${frame.tick} · score ${frame.score}` : '');
}

/**
 * A renderer downloads its code when it is first created. So this creates both the WebGL renderer
 * and the 2D one, which is used if WebGL fails.
 */
async function preloadRenderers(): Promise<void> {
  const { view } = canvases[0];
  view.start();
  while (!view.renderer && !view.isDown) await new Promise((next) => setTimeout(next, 50));
  const fallback = await Renderer.create(false).catch(() => null);
  fallback?.destroy();
}
