/** `twin-rocks/ecs`: the parts of the ecs build. */
export type { Components } from './components.ts';
export { draw } from './draw.ts';
export { load, save } from './save.ts';
export { step } from './step.ts';
export { move } from './steps/move.ts';
export type { World } from './world.ts';
