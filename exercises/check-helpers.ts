/** What the tasks' checks share. They run in Node and in the workshop, so they use no test runner. */

import { ComparedGame } from '../game/compare/compared-game.ts';
import { startState } from '../game/compare/start-state.ts';
import { builds } from '../game/index.ts';
import { checkState } from '../shared/formats/state-schema.ts';

export { startState };

/** Makes two checks of each one, which is given a build and its name. */
export function inEachBuild(checks) {
  return Object.fromEntries(
    Object.entries(builds).flatMap(([name, build]) =>
      Object.entries(checks).map(([title, check]) => [
        `${name}: ${title}`,
        () => check(build, name),
      ]),
    ),
  );
}

/**
 * Lets the autopilot fly both builds, by default in the game that Run plays, and throws a report of
 * their first difference. Gives the last State.
 */
export function playBoth(ticks, state = startState()) {
  const twins = new ComparedGame(checkState(state));
  twins.compare();
  for (let tick = 0; tick < ticks; tick++) twins.step();
  return twins.sides[0].save();
}
