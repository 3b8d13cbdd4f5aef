/** Decides which sounds each tick makes. */
import type { SoundName } from '../../../assets/sounds.ts';
import type { GameEvent } from '../../../shared/events.ts';
import type { Frame } from '../../../shared/frame.ts';
import { towards } from '../../../shared/maths/torus.ts';
import { length } from '../../../shared/maths/vector.ts';
import type { Shape } from '../../../shared/shape.ts';
import { SHAPES } from '../../../shared/shapes.ts';

/** In a swarm, only what happens this near to the ship is heard. */
const EARSHOT = 450;
const BEAT = { slowest: 56, fastest: 16, ticksPerStep: 60 };

export class Soundtrack {
  shapes = SHAPES;
  private waveTicks = 0;
  private beatIn = 0;
  private beats = 0;

  soundsFor(frame: Frame): Set<SoundName> {
    const sounds = new Set<SoundName>();
    for (const event of frame.events) {
      const shape = this.shapes[event.shape];
      const name = isHeard(event, shape, frame) ? soundOf(event, shape) : null;
      if (name) sounds.add(name);
    }
    if (frame.ship?.thrusting && frame.tick % 5 === 0) sounds.add('thrust');
    if (frame.mode === 'swarm') return sounds;

    const shapes = frame.shape.subarray(0, frame.count);
    if (frame.tick % 16 === 0 && shapes.some((id) => this.shapes[id].kind === 'saucer'))
      sounds.add('saucer');
    // The heartbeat quickens as a wave goes on.
    this.waveTicks = sounds.has('wave') || frame.tick === 1 ? 0 : this.waveTicks + 1;
    if (frame.ship && --this.beatIn <= 0) {
      this.beatIn = Math.max(BEAT.fastest, BEAT.slowest - this.waveTicks / BEAT.ticksPerStep);
      sounds.add(this.beats++ % 2 === 0 ? 'beatHigh' : 'beatLow');
    }
    return sounds;
  }
}

function isHeard(event: GameEvent, { kind }: Shape, frame: Frame): boolean {
  if (frame.mode === 'classic' || kind === 'player') return true;
  if (!frame.ship) return false;
  const ship = { x: frame.x[frame.ship.row], y: frame.y[frame.ship.row] };
  return length(towards(ship, event, frame.field)) < EARSHOT;
}

function soundOf({ type }: GameEvent, { kind, radius }: Shape): SoundName | null {
  switch (type) {
    case 'shot':
      return kind === 'player' ? 'shot' : 'saucerShot';
    case 'hit':
      return kind === 'player' ? 'shipHit' : 'hit';
    case 'explosion':
      if (kind === 'player') return 'wreck';
      return radius > 20 ? 'bigBang' : 'smallBang';
    case 'arrival':
      return null;
    default:
      return type;
  }
}
