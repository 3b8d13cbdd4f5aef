/** One heat of the race, as one build plays it: a swarm of one size, at 60 ticks a second. */
import { createFrame, type Frame } from '../../../shared/frame.ts';
import { Camera, swarmZoom } from '../../../shared/render/camera.ts';
import type { Simulation } from '../../../shared/simulation.ts';
import type { Field } from '../../../shared/state.ts';
import { TRIAL_INPUT, time, trialSwarm } from '../../benchmark/harness/timed-swarm.ts';
import { type BuildName, trustingBuilds } from '../../builds.ts';
import { TICK_MS } from '../../site/clock.ts';
import { drawNear } from '../../site/cull-frame.ts';

export const HEAT_TICKS = 90;
export const HEAT_MS = HEAT_TICKS * TICK_MS;
/** A build that is behind plays on for this long, so that its hash can still be compared. */
export const LONGEST_HEAT_MS = 2 * HEAT_MS;
/** Untimed ticks come first, in which the heap gets over the loading. */
const LEAD = 10;
const TICKS_PER_PICTURE = 2;

/** How the page will show a heat. */
export interface Framing {
  readonly room: Field;
  /** From close up (0) to the zoom at which the play page starts a swarm (1). */
  readonly distance: number;
}

export interface Picture {
  /** Ticks of the heat that are done, and that should be by now. */
  readonly played: number;
  readonly due: number;
  readonly frame: Frame;
  readonly zoom: number;
}

export interface Finish {
  /** The mean time of a tick, with its share of the pictures, and none of the waiting. */
  readonly tickMs: number;
  /** Null if it gave up before the last tick. */
  readonly hash: string | null;
}

export class Heat {
  private readonly sim: Simulation;
  private readonly frame = createFrame();
  private readonly camera = new Camera();

  constructor(build: BuildName, size: number) {
    this.sim = trustingBuilds[build](trialSwarm(size));
    for (let tick = 0; tick < LEAD; tick++) this.sim.step(TRIAL_INPUT);
    drawNear(this.sim, this.frame);
  }

  async play(framing: Framing, send: (picture: Picture) => void): Promise<Finish> {
    const started = performance.now();
    const elapsed = (): number => performance.now() - started;
    let [played, busyMs] = [0, 0];
    const run = (): void => {
      this.sim.step(TRIAL_INPUT);
      if (++played % TICKS_PER_PICTURE === 0)
        send({ played, due: elapsed() / TICK_MS, ...this.picture(framing) });
    };
    while (played < HEAT_TICKS && elapsed() < LONGEST_HEAT_MS) {
      const early = played * TICK_MS - elapsed();
      if (early > 0) await new Promise((due) => setTimeout(due, early));
      busyMs += time({ run }, 1);
    }
    return { tickMs: busyMs / played, hash: played === HEAT_TICKS ? this.sim.hash() : null };
  }

  private picture({ room, distance }: Framing): Pick<Picture, 'frame' | 'zoom'> {
    const { sim, frame, camera } = this;
    const zoom = distance * swarmZoom(frame.field, room);
    camera.aim(frame, room, zoom, 0);
    sim.draw(frame, camera.sight(frame, room, zoom));
    // Only the rows in use, or each column would be copied to the page whole.
    const parts = Object.entries(frame).map(([key, part]) => [
      key,
      part instanceof Float64Array ? part.slice(0, frame.count) : part,
    ]);
    return { frame: Object.fromEntries(parts), zoom };
  }
}
