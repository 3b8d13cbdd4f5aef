/** The public exports of `twin-rocks` (see docs/api.md). Later releases must keep all of them. */
export type { GameEvent } from '../shared/events.ts';
export type { GameOptions } from '../shared/formats/options.ts';
export { createFrame, type Frame } from '../shared/frame.ts';
export type { Input } from '../shared/input.ts';
export type { EntityState } from '../shared/kinds.ts';
export { describeShape } from '../shared/shapes.ts';
export type { Simulation } from '../shared/simulation.ts';
export type { State } from '../shared/state.ts';
export type { View } from '../shared/view.ts';
export { builds } from './builds.ts';
export { emptyState } from './empty-state.ts';
export { newGame } from './new-game.ts';
