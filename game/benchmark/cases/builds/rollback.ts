/**
 * Repeats the most expensive frame of a networked game. The game has played ahead using a guess at
 * the player's input. The real input arrives late and is different, so the game restores a snapshot
 * and plays those ticks again.
 */
import { ROLLBACK_TICKS } from '../../catalogue.ts';
import { onEachDesign } from './tick.ts';

const GUESS = {};

export const entries = onEachDesign((game, { inputs: [real] }) => {
  // Take a snapshot before each tick that is played with the guessed input, oldest first.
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
