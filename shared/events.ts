/** Something that happened in the last tick, for sound and sparks. Events are no part of State. */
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
  /** The id of the shape that it happened to. */
  readonly shape: number;
  /** In a hit, the id of the shape that struck. */
  readonly by?: number;
}
