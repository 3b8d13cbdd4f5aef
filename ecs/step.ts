/**
 * The steps of a tick, which run in the order of this object's keys. Each is a system that modifies
 * the world.
 */
import type { Input } from '../shared/input.ts';
import { age } from './steps/age.ts';
import { attack } from './steps/attack.ts';
import { begin } from './steps/begin.ts';
import { collect } from './steps/collect.ts';
import { collide } from './steps/collide.ts';
import { destroy } from './steps/destroy.ts';
import { fire } from './steps/fire.ts';
import { jump } from './steps/jump.ts';
import { move } from './steps/move.ts';
import { patrol } from './steps/patrol.ts';
import { respawn } from './steps/respawn.ts';
import { sendRocks } from './steps/send-rocks.ts';
import { sendSaucers } from './steps/send-saucers.ts';
import { steer } from './steps/steer.ts';
import { wrap } from './steps/wrap.ts';
import type { World } from './world.ts';

export const STEPS: Readonly<Record<string, (world: World, input: Input) => void>> = {
  begin,
  age,
  steer,
  jump,
  fire,
  patrol,
  attack,
  move,
  wrap,
  // `collide` only lowers health. A dead ship collects nothing, and `destroy` then removes it.
  collide,
  collect,
  destroy,
  respawn,
  sendSaucers,
  sendRocks,
};

/** Plays one tick. */
export function step(world: World, input: Input = {}): void {
  for (const run of Object.values(STEPS)) run(world, input);
}
