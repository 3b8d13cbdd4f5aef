/** What the page is doing. Each screen holds only what makes sense on it. */
import type { Replay } from '../../../shared/formats/replay.ts';

export type Pilot = 'player' | 'autopilot';

/**
 * The tick up to which the player flew a new game, unaided and without going back. It is null once
 * a tick has been played in any other way, and for a game from a file, which may have been edited.
 */
type FairTo = number | null;

export interface Flight {
  readonly kind: 'flight';
  readonly pilot: Pilot;
  readonly fairTo: FairTo;
}

export interface Playback {
  readonly kind: 'playback';
  readonly replay: Replay;
  readonly fairTo: FairTo;
}

export type Game = Flight | Playback;

export interface Tools {
  readonly sideBySide: boolean;
  readonly xRay: boolean;
}

interface Title {
  readonly screen: 'title';
  /** The demonstration has failed, and the title has no pause. */
  readonly isStuck: boolean;
}

interface Playing {
  readonly screen: 'playing';
  readonly game: Game;
  readonly tools: Tools;
  /** Where a seek is heading. A long one takes several frames. */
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
  readonly wasRanked: boolean;
}

export type Doing = Title | Playing | Paused | Over;

export const TITLE: Title = { screen: 'title', isStuck: false };
export const NO_TOOLS: Tools = { sideBySide: false, xRay: false };

export function playing(game: Game, tools: Tools, destination: number | null = null): Playing {
  return { screen: 'playing', game, tools, destination };
}

export function paused(game: Game, tools: Tools, destination: number | null = null): Paused {
  return { screen: 'paused', game, tools, destination, isInspecting: false };
}

export function flight(fairTo: FairTo, pilot: Pilot = 'player'): Flight {
  return { kind: 'flight', pilot, fairTo };
}

/** Whether a game, as it stands at this tick, may set a high score. */
export function isRanked(game: Game, tick: number): boolean {
  return game.fairTo === tick;
}

/** The flight, once its pilot has played on from this tick. */
export function flownFrom(game: Flight, tick: number): Flight {
  return flight(isRanked(game, tick) && game.pilot === 'player' ? tick + 1 : null, game.pilot);
}
