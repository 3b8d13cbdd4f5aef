/**
 * The states of the play page, as a union type with one member for each screen. Each member has
 * only the fields that its screen needs. An impossible state, such as an open inspector on the
 * title screen, is then a compile error.
 */
import type { Replay } from '../../../shared/formats/replay.ts';
import type { State } from '../../../shared/state.ts';

export type Pilot = 'player' | 'autopilot';

/**
 * The reason why a game cannot set a high score. The reason is not saved in localStorage, so it
 * becomes 'unknown' after the page is reloaded.
 */
export type UnrankedReason = 'rewound' | 'autopilot' | 'file' | 'unknown';

/**
 * Says whether a game can still set a high score. A number means that it can: the player has played
 * up to that tick without using the autopilot or Rewind. A string means that it cannot, and gives
 * the reason.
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
  /** If this is the replay of a game in progress, the State from which that game continues. */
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
  /**
   * True if the title screen's demo game threw an error. Other games are paused after an error, but
   * the title screen has no paused state. So this flag stops the demo instead.
   */
  readonly hasFailed: boolean;
}

interface Playing {
  readonly screen: 'playing';
  readonly game: Game;
  readonly tools: Tools;
  /**
   * The tick that the player has chosen to jump to, or null if no jump is in progress. A long jump
   * takes several animation frames.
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

/**
 * Returns the LiveGame with its high-score status (`rankedUpTo`) updated for one more tick. `tick`
 * is the tick number before that tick is played.
 */
export function afterTick({ rankedUpTo, pilot }: LiveGame, tick: number): LiveGame {
  const next = pilot === 'player' ? tick + 1 : 'autopilot';
  return liveGame(unrankedReason(rankedUpTo, tick) ?? next, pilot);
}
