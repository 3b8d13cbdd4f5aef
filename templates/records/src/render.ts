import { type Graphics, Matrix } from 'pixi.js';
import type { Entity } from './entity.ts';
import { SHAPES, type Shape } from './shapes.ts';
import { KINDS, type World } from './world.ts';

export function render(graphics: Graphics, world: World): void {
  graphics.clear();
  for (const kind of KINDS) {
    for (const thing of kind.list.get(world)) draw(graphics, kind.shape, kind.entity.get(thing));
  }
  const { player } = world;
  if (player?.thrusting) draw(graphics, SHAPES.flame, player.entity);
  if (player && player.shieldTicks > 0) draw(graphics, SHAPES.shield, player.entity);
}

function draw(graphics: Graphics, { color, outline }: Shape, entity: Entity): void {
  const corners = outline.map((value) => (value * entity.radius) / 10);
  const matrix = new Matrix().rotate(entity.angle).translate(entity.location.x, entity.location.y);
  graphics.setTransform(matrix).poly(corners, true);
  graphics.fill({ color, alpha: 0.12 }).stroke({ color, width: 2, join: 'round' });
}
