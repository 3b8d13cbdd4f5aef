/** The game that the benchmark and the race both play, and how they time it. */
import type { Input } from '../../../shared/input.ts';
import type { State } from '../../../shared/state.ts';
import { newGame } from '../../new-game.ts';

/** Held in every tick, so that the ship turns and fires. */
export const TRIAL_INPUT: Input = { fire: true, left: true };

export function trialSwarm(entities: number): State {
  return newGame({ seed: 1, mode: 'swarm', entities });
}

/** Milliseconds per operation. */
export function time(subject: { run(): void }, operations: number): number {
  const started = performance.now();
  for (let i = 0; i < operations; i++) subject.run();
  return (performance.now() - started) / operations;
}
