import { Application, Graphics } from 'pixi.js';
import { listenToKeyboard } from './input.ts';
import { render } from './render.ts';
import { step } from './rules.ts';
import { FIELD, TICKS_PER_SECOND } from './settings.ts';
import { newWorld } from './world.ts';

const TICK_MS = 1000 / TICKS_PER_SECOND;
/** Limits the game time per frame, so the game does not skip ahead after its tab was hidden. */
const MAX_FRAME_MS = 100;

async function main(): Promise<void> {
  const app = new Application();
  await app.init({ ...FIELD, background: '#0b1024', antialias: true, resolution: 2 });
  document.querySelector('main')?.prepend(app.canvas);
  const graphics = app.stage.addChild(new Graphics());
  const readInput = listenToKeyboard();
  let world = newWorld();
  let pendingMs = 0;

  // Run one tick (one game update) for every `TICK_MS` of real time that has passed, so that the
  // game has the same speed at any frame rate. This is called a fixed time step.
  app.ticker.add(({ elapsedMS }) => {
    pendingMs += Math.min(elapsedMS, MAX_FRAME_MS);
    while (pendingMs >= TICK_MS) {
      pendingMs -= TICK_MS;
      const input = readInput();
      if (world.lives === 0 && input.restart) world = newWorld();
      world = step(world, input);
    }
    render(graphics, world);
  });
}

main();
