import { Graphics } from 'pixi.js';
import type { Input } from './input.ts';
import { run, showStatus } from './page.ts';
import { render } from './render.ts';
import { step } from './rules.ts';
import { newWorld } from './world.ts';

const graphics = new Graphics();
let world = newWorld(Date.now());

function tick(input: Input): void {
  if (world.lives === 0 && input.start === 'pressed') world = newWorld(Date.now());
  step(world, input);
}

run(graphics, tick, () => {
  render(graphics, world);
  showStatus(world);
});
