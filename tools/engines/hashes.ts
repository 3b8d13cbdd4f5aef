/**
 * This file is bundled into one script, which each engine runs. It plays the test replays and a
 * swarm on both builds, compares the builds at every tick, and returns the final hashes.
 */
import { newGame } from '../../game/new-game.ts';
import { verifyGame } from '../../game/replay/record-and-verify.ts';
import { checkReplay } from '../../shared/formats/replay.ts';

const replays = import.meta.glob('../../tests/fixtures/replay*.json', {
  eager: true,
  import: 'default',
});

export function hashes(): string {
  const outcomes = Object.values(replays).map((replay) =>
    verifyGame({ replay: checkReplay(replay) }, 0),
  );
  outcomes.push(verifyGame({ save: newGame({ mode: 'swarm', entities: 10_000 }) }, 200));
  return outcomes.map(({ hash }) => hash).join(' ');
}
