import { commitRemovals, removeComponent } from 'bitecs';
import * as ecs from '../../../../ecs/index.ts';
import { grant as grantEcs } from '../../../../ecs/steps/collect.ts';
import { findShip } from '../../../../ecs/world.ts';
import { powerUp } from '../../../../records/kinds/player.ts';
import { load, save } from '../../../../records/save.ts';
import { step } from '../../../../records/step.ts';
import { grant } from '../../../../records/steps/collect.ts';
import { hashState } from '../../../../shared/hash.ts';
import type { State } from '../../../../shared/state.ts';
import type { TimedEntries, TimedEntry } from '../../harness/job.ts';

type Swapped = 'rapid' | 'spread';

/** The ship swaps one power-up for the other, and back again the next time. */
function swapping(swap: (gained: Swapped, lost: Swapped) => void, state: () => State): TimedEntry {
  let isRapid = false;
  function run(): void {
    isRapid = !isRapid;
    swap(isRapid ? 'rapid' : 'spread', isRapid ? 'spread' : 'rapid');
  }
  run();
  return { run, digest: () => hashState(state()) };
}

// Gaining is the game's `grant`. Losing is what `age` does in the tick when the time runs out.
export const entries: TimedEntries = {
  records({ state }) {
    let world = step(load(state));
    const lenses = { rapid: powerUp('rapid'), spread: powerUp('spread') };
    return swapping(
      (gained, lost) => {
        world = { ...world, players: [lenses[lost].set(grant(world.players[0], gained), 0)] };
      },
      () => save(world),
    );
  },
  ecs({ state }) {
    const world = ecs.load(state);
    ecs.step(world); // Registers the game's queries, which every change then has to keep up.
    const ship = findShip(world) ?? 0;
    const effects = { rapid: world.components.Rapid, spread: world.components.Spread };
    return swapping(
      (gained, lost) => {
        grantEcs(world, ship, gained);
        removeComponent(world, ship, effects[lost]);
        commitRemovals(world);
      },
      () => ecs.save(world),
    );
  },
};
