/** The public exports of `twin-rocks/records`. They are documented in docs/api.md. */
export { draw } from './draw.ts';
export type { Entity, HasEntity, HasHealth, HasLifetime } from './entity.ts';
export { damage } from './health.ts';
export { Bullet } from './kinds/bullet.ts';
export { Pickup } from './kinds/pickup.ts';
export { Player } from './kinds/player.ts';
export { Rock } from './kinds/rock.ts';
export { Saucer } from './kinds/saucer.ts';
export { compose, field, type Lens, over } from './lens.ts';
export { load, save } from './save.ts';
export { STEPS, step } from './step.ts';
export { move } from './steps/move.ts';
export type { World } from './world.ts';
