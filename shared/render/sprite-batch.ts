/** Draws any number of pictures from one atlas. Particles are pooled, and never destroyed. */
import { Particle, ParticleContainer, type Texture } from 'pixi.js';

export class Batch {
  readonly container = new ParticleContainer({
    dynamicProperties: { position: true, rotation: true, vertex: true, uvs: true, color: true },
    blendMode: 'add',
  });
  private readonly pool: Particle[] = [];
  private used = 0;

  begin(): void {
    this.used = 0;
  }

  /** `x` and `y` are in device pixels. A picture is stretched by giving it another scale `across`. */
  add(
    texture: Texture,
    x: number,
    y: number,
    angle: number,
    scale: number,
    alpha: number,
    across = scale,
  ): void {
    if (this.used === this.pool.length)
      this.pool.push(new Particle({ texture, anchorX: 0.5, anchorY: 0.5 }));
    const particle = this.pool[this.used++];
    particle.texture = texture;
    particle.x = x;
    particle.y = y;
    particle.rotation = angle;
    particle.scaleX = scale;
    particle.scaleY = across;
    particle.color = 0xffffff + ((alpha * 255) << 24);
  }

  /** Removing particles one by one is quadratic, so the list is cut or extended to fit. */
  end(texture: Texture): void {
    const shown = this.container.particleChildren;
    if (shown.length > this.used) shown.length = this.used;
    while (shown.length < this.used) shown.push(this.pool[shown.length]);
    this.container.texture = texture;
    this.container.update();
  }
}
