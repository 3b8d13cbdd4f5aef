/** Type tests: the compiler must reject page states that make no sense. */
import type { Replay } from '../../../shared/formats/replay.ts';
import { type Game, liveGame, type PageState, NO_TOOLS as tools } from './page-state.ts';

declare const replay: Replay;
const game = liveGame(0);
const over = { screen: 'over', tools, isInspecting: false, rankedUpTo: 1 } as const;

({ screen: 'paused', game, tools, destination: null, isInspecting: true }) satisfies PageState;
({ kind: 'playback', replay, rankedUpTo: 'file' }) satisfies Game;
over satisfies PageState;

// @ts-expect-error The inspector cannot be open while the game runs.
({ screen: 'playing', game, tools, destination: null, isInspecting: true }) satisfies PageState;
// @ts-expect-error The title screen has no tools.
({ screen: 'title', hasFailed: false, tools }) satisfies PageState;
// @ts-expect-error The game-over screen cannot seek. A seek changes to the paused screen first.
({ ...over, destination: 3 }) satisfies PageState;
// @ts-expect-error The game-over screen has no `game` field, so it cannot hold a replay.
({ ...over, game }) satisfies PageState;
// @ts-expect-error A replay has no pilot.
({ kind: 'playback', replay, rankedUpTo: 'file', pilot: 'autopilot' }) satisfies Game;
// @ts-expect-error The playing screen needs a game.
({ screen: 'playing', tools, destination: null }) satisfies PageState;
