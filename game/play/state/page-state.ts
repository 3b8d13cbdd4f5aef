/**
 * The states of the play page, as a union with one type for each screen. Each type has only the
 * fields that make sense on its screen, so an impossible combination does not compile.
 */
import type { Replay } from '../../../shared/formats/replay.ts';

export type Pilot = 'player' | 'autopilot';

/** Why a game cannot set a high score. A stored game does not keep the reason, so it is 'unknown'. */
export type UnrankedReason = 'rewound' | 'autopilot' | 'file' | 'unknown';

/**
 * Decides whether a game can set a high score. It is the last tick that the player reached in a new
 * game without the autopilot and without rewinding, or the reason why the game no longer qualifies.
 */
export type RankedUpTo = number | UnrankedReason;

/** A game in which the player or the autopilot is flying the ship. */
export interface LiveGame {
  readonly kind: 'live';
  readonly pilot: Pilot;
  readonly rankedUpTo: RankedUpTo;
}

/** A replay that the player is watching. */
export interface Playback {
  readonly kind: 'playback';
  readonly replay: Replay;
  readonly rankedUpTo: RankedUpTo;
}

export type Game = LiveGame | Playback;

export interface Tools {
  readonly sideBySide: boolean;
  readonly xRay: boolean;
}

interface Title {
  readonly screen: 'title';
  /**
   * True if the demo game threw an error. The title screen cannot be paused, so this flag stops the
   * demo.
   */
  readonly hasFailed: boolean;
}

interface Playing {
  readonly screen: 'playing';
  readonly game: Game;
  readonly tools: Tools;
  /**
   * The point on the timeline that the game is moving to, or null. A long seek takes several
   * frames.
   */
  readonly destination: number | null;
}

interface Paused extends Omit<Playing, 'screen'> {
  readonly screen: 'paused';
  readonly isInspecting: boolean;
}

interface Over {
  readonly screen: 'over';
  readonly tools: Tools;
  readonly isInspecting: boolean;
  readonly rankedUpTo: RankedUpTo;
}

export type PageState = Title | Playing | Paused | Over;

export const TITLE: Title = { screen: 'title', hasFailed: false };
export const NO_TOOLS: Tools = { sideBySide: false, xRay: false };

export function playing(game: Game, tools: Tools, destination: number | null = null): Playing {
  return { screen: 'playing', game, tools, destination };
}

export function paused(game: Game, tools: Tools, destination: number | null = null): Paused {
  return { screen: 'paused', game, tools, destination, isInspecting: false };
}

export function liveGame(rankedUpTo: RankedUpTo, pilot: Pilot = 'player'): LiveGame {
  return { kind: 'live', pilot, rankedUpTo };
}

/** Returns why a game that is at `tick` cannot set a high score, or null if it can. */
export function unrankedReason(rankedUpTo: RankedUpTo, tick: number): UnrankedReason | null {
  if (typeof rankedUpTo === 'string') return rankedUpTo;
  return rankedUpTo === tick ? null : 'rewound';
}

/** Returns the game as it is after one more tick has been played from `tick`. */
export function afterTick({ rankedUpTo, pilot }: LiveGame, tick: number): LiveGame {
  const next = pilot === 'player' ? tick + 1 : 'autopilot';
  return liveGame(unrankedReason(rankedUpTo, tick) ?? next, pilot);
}
