/** Measures a rollback, the slowest thing that a networked game does in one frame. */
import { ROLLBACK_TICKS } from '../../catalogue.ts';
import { onEachDesign } from './tick.ts';

const GUESS = {};

export const entries = onEachDesign((game, { inputs: [real] }) => {
  // Play with a guess of the other player's input, and take a snapshot before each tick. The oldest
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
