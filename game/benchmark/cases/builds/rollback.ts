/**
 * The worst frame of a network game, over and over. The game has run ahead on a guess at the
 * player's input. The real input arrives late and differs, so it goes back and plays on again.
 */
import { ROLLBACK_TICKS } from '../../catalogue.ts';
import { onEachDesign } from './tick.ts';

const GUESS = {};

export const entries = onEachDesign((game, { inputs: [real] }) => {
  // The game before each tick that was played on a guess, oldest first.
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
