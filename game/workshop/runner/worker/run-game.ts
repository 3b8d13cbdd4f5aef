/** The runner's side of the Run button. It plays both builds, a batch of ticks at a time. */
import type * as stateSchema from '../../../../shared/formats/state-schema.ts';
import { unpackInput } from '../../../../shared/input.ts';
import type * as shapeTable from '../../../../shared/shapes.ts';
import type { State } from '../../../../shared/state.ts';
import type { BuildName } from '../../../builds.ts';
import type * as buildReport from '../../../compare/build-report.ts';
import type * as compared from '../../../compare/compared-game.ts';
import type { Report } from '../../../compare/report.ts';
import type * as starts from '../../../compare/start-state.ts';
import type { GameScript, PlayReply, StartReply } from '../reply-schemas.ts';
import type { Modules } from './module-loader.ts';

/** The page needs each tick's frame to draw its effects, but a batch sends only its last few. */
const MAX_FRAMES = 8;

export interface Run {
  readonly started: StartReply;
  /** Plays one tick for each input, and stops early if the builds differ. */
  play(
    inputs: readonly (number | null)[],
    inspected: number | null,
    alone: BuildName | null,
  ): PlayReply;
}

export async function startRun(
  modules: Modules,
  { start, builds }: GameScript,
  extras: readonly object[],
): Promise<Run> {
  // A normal `import` would not use the student's edited code and shapes.
  const load = modules.load.bind(modules);
  const { ComparedGame } = await load<typeof compared>('game/compare/compared-game.ts');
  const { startState } = await load<typeof starts>('game/compare/start-state.ts');
  const { copyFrame } = await load<typeof buildReport>('game/compare/build-report.ts');
  const { SHAPES, PICKUP_SHAPES } = await load<typeof shapeTable>('shared/shapes.ts');
  const { checkState } = await load<typeof stateSchema>('shared/formats/state-schema.ts');

  // A task's extra entities are invalid until the student declares them, so the game may have to
  // start without them. An error in the student's own code is not caught here.
  let state: State;
  let refusal: string | null = null;
  try {
    state = start ? checkState(start) : startState(extras);
  } catch (error) {
    if (start || (error as Error).name !== 'InputError') throw error;
    state = startState();
    refusal = modules.explain(error).message.replace(/^The scene .*?: /, '');
  }
  const game = new ComparedGame(state, builds);

  const names = new Map(Object.entries(PICKUP_SHAPES).map(([name, shape]) => [shape, name]));
  const shapes = SHAPES.map((shape) => ({ ...shape, name: names.get(shape) }));
  let report: Report | null = null;
  const catchDifference = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      report = reportIn(error);
      if (!report) throw error;
    }
  };
  catchDifference(() => game.compare());

  return {
    started: { shapes, refusal },
    play(inputs, id, alone) {
      if (alone) {
        game.playOnWith(alone);
        report = null;
      }
      const frames = [];
      for (const [index, input] of inputs.entries()) {
        if (report) break;
        catchDifference(() => game.step(input === null ? undefined : unpackInput(input)));
        if (inputs.length - index <= MAX_FRAMES) frames.push(copyFrame(game.frame));
      }
      if (frames.length === 0) frames.push(copyFrame(game.frame));
      const entityData = id === null ? [] : game.sides.map((side) => side.inspect(id));
      return { ticks: game.inputs.length, frames, report, entityData };
    },
  };
}

/**
 * Returns the report of a DifferenceError, or null for any other error. `instanceof` would fail,
 * because the student's code has its own copy of the class.
 */
export function reportIn(error: unknown): Report | null {
  return error instanceof Error && 'report' in error ? (error.report as Report) : null;
}
