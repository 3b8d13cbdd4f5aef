import { hasComponent, query } from 'bitecs';
import type { Graphics } from 'pixi.js';
import { fromAngle } from './maths.ts';
import { SHAPES, type Shape } from './shapes.ts';
import type { World } from './world.ts';

/** Draws the world with PixiJS, and updates the text in index.html. */
export function render(graphics: Graphics, world: World): void {
  const { Location, Body, Player } = world.components;
  graphics.clear();
  for (const eid of query(world, [Location, Body])) {
    const isPlayer = hasComponent(world, eid, Player);
    // The ship is faint while it cannot crash.
    draw(graphics, Body.shape[eid], world, eid, isPlayer && Player.safeTicks[eid] > 0 ? 0.45 : 1);
    if (isPlayer && Player.thrusting[eid]) draw(graphics, SHAPES.flame, world, eid);
  }
  setText('status', `Score ${world.score}   Lives ${world.lives}   Wave ${world.wave}`);
  setText('message', world.lives === 0 ? 'Game over\nPress Enter to play again' : '');
}

function draw(graphics: Graphics, shape: Shape, world: World, eid: number, alpha = 1): void {
  const { Location, Body } = world.components;
  // The transform turns the outline, scales it to the entity's radius, and moves it into place.
  const { x, y } = fromAngle(Location.angle[eid], Body.radius[eid] / 10);
  graphics.setTransform(x, y, -y, x, Location.x[eid], Location.y[eid]).poly(shape.outline);
  graphics.fill({ color: shape.color, alpha: 0.12 });
  graphics.stroke({ color: shape.color, alpha, width: 2, join: 'round' });
}

function setText(id: string, text: string): void {
  const element = document.getElementById(id);
  if (element && element.textContent !== text) element.textContent = text;
}
