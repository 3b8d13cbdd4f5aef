/**
 * Plays the test replays and a swarm of 10,000 entities, compares the builds at every tick, and
 * returns each final hash. This file is bundled into one script, which each engine runs.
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
