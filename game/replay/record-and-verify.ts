/** Records the autopilot's game as a replay, and verifies that both builds play a file alike. */
import { grouped } from '../../shared/formats/check.ts';
import type { GameFile } from '../../shared/formats/game-file.ts';
import type { GameOptions } from '../../shared/formats/options.ts';
import type { Replay } from '../../shared/formats/replay.ts';
import { checkState } from '../../shared/formats/state-schema.ts';
import { createFrame } from '../../shared/frame.ts';
import { hashState } from '../../shared/hash.ts';
import { autopilot } from '../autopilot.ts';
import { builds } from '../builds.ts';
import { ComparedGame } from '../compare/compared-game.ts';
import { Divergence } from '../lockstep.ts';
import { Recording } from './recording.ts';

export type OnProgress = (done: number, total: number) => void;

export interface Outcome {
  readonly tick: number;
  readonly score: number;
  readonly hash: string;
}

export function recordGame(options: GameOptions, ticks: number, onProgress?: OnProgress): Replay {
  const recording = new Recording({ options });
  const sim = builds.ecs(recording.startState());
  const frame = createFrame();
  for (let position = 0; position < ticks; position++) {
    const input = autopilot(sim.draw(frame));
    recording.record(position, input);
    sim.step(input);
    recording.checkpoint(frame.count, () => sim.hash());
    onProgress?.(position + 1, ticks);
  }
  return recording.toReplay(ticks, sim.hash());
}

/**
 * Plays a replay to its end, or lets the autopilot play a save for `saveTicks` ticks. Throws a
 * `Divergence` as soon as the builds differ, or the game does not match a hash in the replay.
 */
export function verifyGame(file: GameFile, saveTicks: number, onProgress?: OnProgress): Outcome {
  const recording =
    'replay' in file ? Recording.of(file.replay) : new Recording({ state: file.save });
  const ticks = 'replay' in file ? recording.length : saveTicks;
  const game = new ComparedGame(checkState(recording.startState()));
  const hashNow = (): string => hashState(game.sides[0].save());
  game.compare();

  for (let position = 0; ; position++) {
    const recorded = recording.hashAt(position);
    const { tick, score } = game.frame;
    if (recorded !== undefined && recorded !== hashNow()) {
      throw new Divergence(
        `at tick ${grouped(tick)} both builds have the hash ${hashNow()}, but the replay recorded ${recorded}`,
      );
    }
    if (position === ticks) return { tick, score, hash: hashNow() };
    game.step('replay' in file ? recording.inputAt(position) : undefined);
    onProgress?.(position + 1, ticks);
  }
}
