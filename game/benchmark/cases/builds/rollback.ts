/**
 * Measures a rollback, which is the slowest frame of a networked game. Such a game guesses the
 * other player's input and keeps playing. When the real input arrives and differs from the guess,
 * the game restores an earlier snapshot and plays the ticks since then again.
 */
import { ROLLBACK_TICKS } from '../../catalogue.ts';
import { onEachDesign } from './tick.ts';

const GUESS = {};

export const entries = onEachDesign((game, { inputs: [real] }) => {
  // Play some ticks with the guessed input, and take a snapshot before each tick. The oldest
  // snapshot is at index 0.
  const snapshots = Array.from({ length: ROLLBACK_TICKS }, () => {
    const snapshot = game.snapshot();
    game.step(GUESS);
    return snapshot;
  });
  return {
    run() {
      game.restore(snapshots[0]);
      game.step(real);
      for (let i = 0; i < ROLLBACK_TICKS; i++) {
        snapshots[i] = game.snapshot(snapshots[i]);
        game.step(GUESS);
      }
    },
    digest: () => game.hash(),
  };
});
