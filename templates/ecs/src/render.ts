import { hasComponent, query } from 'bitecs';
import { type Graphics, Matrix } from 'pixi.js';
import { SHAPES, type Shape } from './shapes.ts';
import type { World } from './world.ts';

/** Draws the world with PixiJS, and updates the text in index.html. */
export function render(graphics: Graphics, world: World): void {
  const { Location, Body, Player } = world.components;
  graphics.clear();
  for (const eid of query(world, [Location, Body])) {
    const isPlayer = hasComponent(world, eid, Player);
    // Draw the ship partly transparent while it is protected from crashes.
    draw(graphics, Body.shape[eid], world, eid, isPlayer && Player.safeTicks[eid] > 0 ? 0.45 : 1);
    if (isPlayer && Player.thrusting[eid]) draw(graphics, SHAPES.flame, world, eid);
  }
  setText('status', `Score ${world.score}   Lives ${world.lives}   Wave ${world.wave}`);
  setText('message', world.lives === 0 ? 'Game over\nPress Enter to play again' : '');
}

function draw(graphics: Graphics, shape: Shape, world: World, eid: number, alpha = 1): void {
  const { Location, Body } = world.components;
  // Resize the shape to the entity's radius, rotate it, and move it to the entity's location.
  const corners = shape.outline.map((value) => (value * Body.radius[eid]) / 10);
  const matrix = new Matrix().rotate(Location.angle[eid]);
  graphics.setTransform(matrix.translate(Location.x[eid], Location.y[eid])).poly(corners, true);
  graphics.fill({ color: shape.color, alpha: 0.12 });
  graphics.stroke({ color: shape.color, alpha, width: 2, join: 'round' });
}

function setText(id: string, text: string): void {
  const element = document.getElementById(id);
  if (element && element.textContent !== text) element.textContent = text;
}
