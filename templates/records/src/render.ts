import { type Graphics, Matrix } from 'pixi.js';
import type { Entity } from './entity.ts';
import { SHAPES, type Shape } from './shapes.ts';
import type { World } from './world.ts';

/** Draws the world with PixiJS, and updates the text in index.html. */
export function render(graphics: Graphics, world: World): void {
  const { player, score, lives, wave } = world;
  graphics.clear();
  for (const rock of world.rocks) draw(graphics, SHAPES.rock, rock.entity);
  for (const bullet of world.bullets) draw(graphics, SHAPES.bullet, bullet.entity);
  for (const spark of world.sparks) draw(graphics, SHAPES.spark, spark.entity);
  // Draw the ship partly transparent while it is protected from crashes.
  if (player) draw(graphics, SHAPES.player, player.entity, player.safeTicks > 0 ? 0.45 : 1);
  if (player?.thrusting) draw(graphics, SHAPES.flame, player.entity);
  setText('status', `Score ${score}   Lives ${lives}   Wave ${wave}`);
  setText('message', lives === 0 ? 'Game over\nPress Enter to play again' : '');
}

function draw(graphics: Graphics, shape: Shape, entity: Entity, alpha = 1): void {
  // Resize the shape to the entity's radius, rotate it, and move it to the entity's location.
  const corners = shape.outline.map((value) => (value * entity.radius) / 10);
  const matrix = new Matrix().rotate(entity.angle).translate(entity.location.x, entity.location.y);
  graphics.setTransform(matrix).poly(corners, true);
  graphics.fill({ color: shape.color, alpha: 0.12 });
  graphics.stroke({ color: shape.color, alpha, width: 2, join: 'round' });
}

function setText(id: string, text: string): void {
  const element = document.getElementById(id);
  if (element && element.textContent !== text) element.textContent = text;
}
