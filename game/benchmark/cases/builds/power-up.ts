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

/** Returns an entry in which each operation switches the ship between two power-ups. */
function powerUpEntry(
  swap: (gained: Swapped, lost: Swapped) => void,
  state: () => State,
): TimedEntry {
  let isRapid = false;
  function run(): void {
    isRapid = !isRapid;
    swap(isRapid ? 'rapid' : 'spread', isRapid ? 'spread' : 'rapid');
  }
  run();
  return { run, digest: () => hashState(state()) };
}

// The ship gains a power-up through the game's own `grant`. It loses one in the same way as in the
// `age` step, when the power-up's time runs out.
export const entries: TimedEntries = {
  records({ state }) {
    let world = step(load(state));
    const lenses = { rapid: powerUp('rapid'), spread: powerUp('spread') };
    return powerUpEntry(
      (gained, lost) => {
        world = { ...world, players: [lenses[lost].set(grant(world.players[0], gained), 0)] };
      },
      () => save(world),
    );
  },
  ecs({ state }) {
    const world = ecs.load(state);
    // One tick registers the game's queries, which bitECS must then update after every change.
    ecs.step(world);
    const ship = findShip(world) ?? 0;
    const effects = { rapid: world.components.Rapid, spread: world.components.Spread };
    return powerUpEntry(
      (gained, lost) => {
        grantEcs(world, ship, gained);
        removeComponent(world, ship, effects[lost]);
        commitRemovals(world);
      },
      () => ecs.save(world),
    );
  },
};
