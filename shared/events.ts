/**
 * Something that happened in the last tick, such as a shot or an explosion. The page uses events to
 * play sounds and show effects. They are not saved, and do not affect the game.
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
  /** The outline of the entity that the event happened to, as an index into SHAPES. */
  readonly shape: number;
  /**
   * For a 'hit' event: the outline of the bullet or ship that caused the hit, as an index into
   * SHAPES.
   */
  readonly by?: number;
}
