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

/** Each operation swaps the ship's power-up for another one. */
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

// The ship gains a power-up through the game's real `grant`. Removing one imitates what `age` does
// when a power-up expires.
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
    // Play one tick, so that bitECS has the real game's queries to keep up to date.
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
