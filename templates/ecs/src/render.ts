import { hasComponent, query } from 'bitecs';
import { type Graphics, Matrix } from 'pixi.js';
import { SHAPES, type Shape } from './shapes.ts';
import type { World } from './world.ts';

export function render(graphics: Graphics, world: World): void {
  const { Location, Body, Thrusting, Shield } = world.components;
  graphics.clear();
  for (const eid of query(world, [Location, Body])) {
    draw(graphics, SHAPES[Body.shape[eid]], world, eid);
    if (hasComponent(world, eid, Thrusting)) draw(graphics, SHAPES.flame, world, eid);
    if (hasComponent(world, eid, Shield)) draw(graphics, SHAPES.shield, world, eid);
  }
}

function draw(graphics: Graphics, { color, outline }: Shape, world: World, eid: number): void {
  const { Location, Body } = world.components;
  const corners = outline.map((value) => (value * Body.radius[eid]) / 10);
  const matrix = new Matrix().rotate(Location.angle[eid]);
  graphics.setTransform(matrix.translate(Location.x[eid], Location.y[eid])).poly(corners, true);
  graphics.fill({ color, alpha: 0.12 }).stroke({ color, width: 2, join: 'round' });
}
