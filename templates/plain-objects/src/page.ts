import { Application, type Container } from 'pixi.js';
import { type Input, listenForInput } from './input.ts';
import { FIELD, HIGH_SCORE_KEY, MAX_TICKS_PER_FRAME, TICKS_PER_SECOND } from './settings.ts';
import type { World } from './world.ts';

type Tick = (input: Input) => void;
let mode: 'title' | 'playing' | 'paused' = 'title';
let highScore = storeHighScore(0);

/** Shows `view`. Calls `tick` at a fixed rate during play, and `draw` before each frame. */
export async function run(view: Container, tick: Tick, draw: () => void): Promise<void> {
  const app = new Application();
  await app.init({ ...FIELD, background: '#0b1024', antialias: true });
  app.stage.addChild(view);
  document.querySelector('main')?.prepend(app.canvas);
  const readInput = listenForInput();
  window.addEventListener('blur', () => {
    if (mode === 'playing') mode = 'paused';
  });

  let dueTicks = 0;
  app.ticker.add(({ elapsedMS }) => {
    dueTicks += Math.min((elapsedMS / 1000) * TICKS_PER_SECOND, MAX_TICKS_PER_FRAME);
    // Frame times vary a little. Prefer one tick in each frame, so that motion does not stutter.
    const ticks = Math.abs(dueTicks - 1) < 0.75 ? 1 : Math.max(0, Math.round(dueTicks));
    dueTicks -= ticks;
    for (let i = 0; i < ticks; i++) {
      const input = readInput();
      if (mode === 'playing' && input.pause === 'pressed') mode = 'paused';
      else if (Object.values(input).includes('pressed')) mode = 'playing';
      if (mode === 'playing') tick(input);
    }
    // Give the canvas one pixel for each pixel of the screen that it covers.
    const resolution = (app.canvas.clientWidth * devicePixelRatio) / FIELD.width;
    if (resolution !== app.renderer.resolution) app.renderer.resolution = resolution;
    draw();
  });
}

export function showStatus({ score, lives, wave }: World): void {
  if (score > highScore) highScore = storeHighScore(score);
  const messages = {
    title: `${document.title}\nClick, tap or press Enter to start`,
    playing: lives === 0 ? 'Game over\nClick, tap or press Enter to play again' : '',
    paused: 'Paused\nClick, tap or press P to continue',
  };
  setText('status', `Score ${score}   Best ${highScore}   Lives ${lives}   Wave ${wave}`);
  setText('message', messages[mode]);
}

function setText(id: string, text: string): void {
  const element = document.getElementById(id);
  if (element && element.textContent !== text) element.textContent = text;
}

/** Stores `score` if it beats the stored high score, and returns the higher of the two. */
function storeHighScore(score: number): number {
  try {
    const best = Math.max(score, Number(localStorage.getItem(HIGH_SCORE_KEY)) || 0);
    localStorage.setItem(HIGH_SCORE_KEY, String(best));
    return best;
  } catch {
    return score; // A browser may refuse storage, especially to an embedded game.
  }
}
