/**
 * Draws many sprites from one texture atlas, using a PixiJS `ParticleContainer`. The particle
 * objects are reused from frame to frame.
 */
import { Particle, ParticleContainer, type Texture } from 'pixi.js';

export class SpriteBatch {
  readonly container = new ParticleContainer({
    dynamicProperties: { position: true, rotation: true, vertex: true, uvs: true, color: true },
    blendMode: 'add',
  });
  private readonly pool: Particle[] = [];
  private used = 0;

  begin(): void {
    this.used = 0;
  }

  /**
   * Adds a sprite to the current frame. `x` and `y` are in device pixels. To stretch the sprite,
   * pass a `scaleY` that differs from `scale`.
   */
  add(
    texture: Texture,
    x: number,
    y: number,
    angle: number,
    scale: number,
    alpha: number,
    scaleY = scale,
  ): void {
    if (this.used === this.pool.length)
      this.pool.push(new Particle({ texture, anchorX: 0.5, anchorY: 0.5 }));
    const particle = this.pool[this.used++];
    particle.texture = texture;
    particle.x = x;
    particle.y = y;
    particle.rotation = angle;
    particle.scaleX = scale;
    particle.scaleY = scaleY;
    particle.color = 0xffffff + ((alpha * 255) << 24);
  }

  /**
   * Finishes the frame. It resizes the container's list of particles directly, because PixiJS's
   * `removeParticle` searches the whole list for each particle that it removes.
   */
  end(texture: Texture): void {
    const shown = this.container.particleChildren;
    if (shown.length > this.used) shown.length = this.used;
    while (shown.length < this.used) shown.push(this.pool[shown.length]);
    this.container.texture = texture;
    this.container.update();
  }
}
