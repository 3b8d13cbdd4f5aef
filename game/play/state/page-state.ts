/**
 * The states of the play page, with one union member for each screen. An impossible state, such as
 * an open inspector on the title screen, is a compile error.
 */
import type { Replay } from '../../../shared/formats/replay.ts';
import type { State } from '../../../shared/state.ts';

export type Pilot = 'player' | 'autopilot';

/**
 * Why a game cannot set a high score. Local storage does not keep the reason, so after a reload the
 * reason is 'unknown'.
 */
export type UnrankedReason = 'rewound' | 'autopilot' | 'file' | 'unknown';

/**
 * A number means that the game can still set a high score: the player has played up to that tick
 * without the autopilot or Rewind. Otherwise, this is the reason why it cannot.
 */
export type RankedUpTo = number | UnrankedReason;

export interface LiveGame {
  readonly kind: 'live';
  readonly pilot: Pilot;
  readonly rankedUpTo: RankedUpTo;
}

export interface Playback {
  readonly kind: 'playback';
  readonly replay: Replay;
  /**
   * A player can watch the replay of an unfinished game. This is then the State at the end of the
   * replay, from which they can play on.
   */
  readonly end?: State;
  readonly rankedUpTo: RankedUpTo;
}

export type Game = LiveGame | Playback;

export interface Tools {
  readonly sideBySide: boolean;
  readonly xRay: boolean;
}

interface Title {
  readonly screen: 'title';
  /** True if the demo threw an error, and so must not play any more ticks. */
  readonly hasFailed: boolean;
}

interface Playing {
  readonly screen: 'playing';
  readonly game: Game;
  readonly tools: Tools;
  /** The tick that the player chose on the timeline. Reaching it can take several frames. */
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

/** `tick` is the tick number before it is played. */
export function afterTick({ rankedUpTo, pilot }: LiveGame, tick: number): LiveGame {
  const next = pilot === 'player' ? tick + 1 : 'autopilot';
  return liveGame(unrankedReason(rankedUpTo, tick) ?? next, pilot);
}
