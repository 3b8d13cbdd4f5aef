/**
 * Draws many sprites quickly, with a PixiJS `ParticleContainer`. They must all come from one atlas.
 * The `Particle` objects are reused in every frame.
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

  /** `x` and `y` are in device pixels. To stretch the sprite, pass a `scaleY`. */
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
   * Shows only the sprites added since `begin`. This sets the length of PixiJS's list directly,
   * because each call of `removeParticle` would search the whole list.
   */
  end(texture: Texture): void {
    const shown = this.container.particleChildren;
    if (shown.length > this.used) shown.length = this.used;
    while (shown.length < this.used) shown.push(this.pool[shown.length]);
    this.container.texture = texture;
    this.container.update();
  }
}
