import { type Graphics, Matrix } from 'pixi.js';
import type { Entity } from './entity.ts';
import { Player } from './kinds.ts';
import { SHAPES, type Shape } from './shapes.ts';
import { all, type World } from './world.ts';

export function render(graphics: Graphics, world: World): void {
  graphics.clear();
  for (const entity of world.entities) draw(graphics, entity.shape, entity);
  for (const player of all(world, Player)) {
    if (player.thrusting) draw(graphics, SHAPES.flame, player);
    if (player.shieldTicks > 0) draw(graphics, SHAPES.shield, player);
  }
}

function draw(graphics: Graphics, { color, outline }: Shape, entity: Entity): void {
  const corners = outline.map((value) => (value * entity.radius) / 10);
  const matrix = new Matrix().rotate(entity.angle).translate(entity.x, entity.y);
  graphics.setTransform(matrix).poly(corners, true);
  graphics.fill({ color, alpha: 0.12 }).stroke({ color, width: 2, join: 'round' });
}
