/** Looks on as a student's builds play, to tell slow code from a loop and to show a game again. */
import { type Input, packInput } from '../../../../shared/input.ts';
import type { Simulation } from '../../../../shared/simulation.ts';
import type { State } from '../../../../shared/state.ts';
import type { BuildName } from '../../../builds.ts';
import type { GameScript } from '../reply-schemas.ts';
import type { Modules } from './module-loader.ts';

/** `onTick` hears of every tick, and `onGame` of the game that has just been started or played. */
export async function spyOn(
  modules: Modules,
  onTick: () => void,
  onGame: (game: GameScript) => void,
): Promise<void> {
  const { builds } = await modules.load<typeof import('../../../builds.ts')>('game/builds.ts');
  const { SteppableWorld } = await modules.load<
    typeof import('../../../compare/steppable-world.ts')
  >('game/compare/steppable-world.ts');
  const { ComparedGame } = await modules.load<typeof import('../../../compare/compared-game.ts')>(
    'game/compare/compared-game.ts',
  );

  before(SteppableWorld.prototype, 'play', onTick);
  for (const method of ['step', 'compare'] as const) {
    before(ComparedGame.prototype, method, ({ start, inputs, sides }) =>
      onGame({ start, inputs, builds: sides.map(({ build }) => build) }),
    );
  }
  for (const name of Object.keys(builds) as BuildName[]) {
    const build = builds[name];
    Reflect.set(builds, name, (start: State) => {
      const sim: Simulation = build(start);
      const inputs: number[] = [];
      before(sim, 'step', (_, input) => {
        inputs.push(packInput((input ?? {}) as Input));
        onGame({ start, inputs, builds: [name] });
        onTick();
      });
      return sim;
    });
  }
}

function before<T extends object>(
  target: T,
  method: keyof T,
  listen: (self: T, first: unknown) => void,
): void {
  const original = target[method] as (...args: unknown[]) => unknown;
  Reflect.set(target, method, function (this: T, ...args: unknown[]) {
    listen(this, args[0]);
    return original.apply(this, args);
  });
}
