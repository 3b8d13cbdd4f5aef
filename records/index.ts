/** The public exports of `twin-rocks/records`. They are documented in docs/api.md. */
import type { Kind } from './entity.ts';
import * as bullet from './kinds/bullet.ts';
import * as pickup from './kinds/pickup.ts';
import * as player from './kinds/player.ts';
import * as rock from './kinds/rock.ts';
import * as saucer from './kinds/saucer.ts';

export { draw } from './draw.ts';
export type { Entity, HasEntity, HasHealth, HasLifetime } from './entity.ts';
export { damage } from './health.ts';
export { compose, field, type Lens, over } from './lens.ts';
export { load, save } from './save.ts';
export { STEPS, step } from './step.ts';
export { move } from './steps/move.ts';
export type { World } from './world.ts';

// The public constants are also of type `Kind`, so that a program can test any of them for an
// optional lens, as in `Pickup.health?.get(pickup)`.
export const Bullet: typeof bullet.Bullet & Kind<Bullet> = bullet.Bullet;
export const Pickup: typeof pickup.Pickup & Kind<Pickup> = pickup.Pickup;
export const Player: typeof player.Player & Kind<Player> = player.Player;
export const Rock: typeof rock.Rock & Kind<Rock> = rock.Rock;
export const Saucer: typeof saucer.Saucer & Kind<Saucer> = saucer.Saucer;

export type Bullet = bullet.Bullet;
export type Pickup = pickup.Pickup;
export type Player = player.Player;
export type Rock = rock.Rock;
export type Saucer = saucer.Saucer;
