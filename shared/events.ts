/**
 * Something that happened in the last tick, such as a shot. The page turns events into sounds and
 * effects. They are not saved, and do not affect the game.
 */
export interface GameEvent {
  readonly type:
    | 'shot'
    | 'hit'
    | 'explosion'
    | 'pickup'
    | 'jump'
    | 'arrival'
    | 'wave'
    | 'extraLife';
  readonly x: number;
  readonly y: number;
  /** The shape of the entity that the event happened to, as an index into SHAPES. */
  readonly shape: number;
  /** For a 'hit' event, this is the shape of the bullet or ship that caused it. */
  readonly by?: number;
}
