/** The public exports of `twin-rocks/ecs`. They are documented in docs/api.md. */
export type { Components } from './components.ts';
export { draw } from './draw.ts';
export { attach, spawn } from './edit.ts';
export { load, save } from './save.ts';
export { restore, snapshot } from './snapshot.ts';
export { STEPS, step } from './step.ts';
export { move } from './steps/move.ts';
export { defineComponents } from './user-components.ts';
export type { World } from './world.ts';
