/** States that make no sense do not compile. */
import type { Replay } from '../../../shared/formats/replay.ts';
import { type Doing, flight, type Game, NO_TOOLS as tools } from './page-state.ts';

declare const replay: Replay;
const game = flight(0);

({ screen: 'paused', game, tools, destination: null, isInspecting: true }) satisfies Doing;
({ kind: 'playback', replay, fairTo: null }) satisfies Game;

// @ts-expect-error The inspector is not open while the game runs.
({ screen: 'playing', game, tools, destination: null, isInspecting: true }) satisfies Doing;
// @ts-expect-error The title has no tools.
({ screen: 'title', isStuck: false, tools }) satisfies Doing;
// @ts-expect-error Nothing seeks in a game that is over: going back pauses it.
({ screen: 'over', tools, isInspecting: false, wasRanked: true, destination: 3 }) satisfies Doing;
// @ts-expect-error A replay does not end in game over.
({ screen: 'over', tools, isInspecting: false, wasRanked: true, game }) satisfies Doing;
// @ts-expect-error Nobody flies a replay.
({ kind: 'playback', replay, fairTo: null, pilot: 'autopilot' }) satisfies Game;
// @ts-expect-error There is no playing without a game.
({ screen: 'playing', tools, destination: null }) satisfies Doing;
