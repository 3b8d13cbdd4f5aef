/** The runner's side of Run: the student's twins, played as the page asks. */
import { unpackInput } from '../../../../shared/input.ts';
import type { BuildName } from '../../../builds.ts';
import type { ComparedGame } from '../../../compare/compared-game.ts';
import type { Report } from '../../../compare/report.ts';
import type { GameScript, PlayReply, StartReply } from '../reply-schemas.ts';
import type { Modules } from './module-loader.ts';

/** Effects and sound need every tick's frame. In a longer batch, which is a skip, only the last do. */
const MOST_FRAMES = 8;

export interface Run {
  readonly started: StartReply;
  /** Plays a tick for each input, where null is the autopilot's, until the twins part. */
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
  const load = modules.load.bind(modules);
  const { ComparedGame } = await load<typeof import('../../../compare/compared-game.ts')>(
    'game/compare/compared-game.ts',
  );
  const { startState } = await load<typeof import('../../../compare/start-state.ts')>(
    'game/compare/start-state.ts',
  );
  const { copyFrame } = await load<typeof import('../../../compare/build-report.ts')>(
    'game/compare/build-report.ts',
  );
  const { SHAPES, PICKUP_SHAPES } =
    await load<typeof import('../../../../shared/shapes.ts')>('shared/shapes.ts');
  const { checkState } = await load<typeof import('../../../../shared/formats/state-schema.ts')>(
    'shared/formats/state-schema.ts',
  );

  let twins: ComparedGame;
  let refusal: string | null = null;
  try {
    twins = new ComparedGame(start ? checkState(start) : startState(extras), builds);
  } catch (error) {
    if (start) throw error;
    twins = new ComparedGame(startState(), builds);
    refusal = modules.explain(error).message.replace(/^The scene .*?: /, '');
  }

  const names = new Map(Object.entries(PICKUP_SHAPES).map(([name, shape]) => [shape, name]));
  const shapes = SHAPES.map((shape) => ({ ...shape, name: names.get(shape) }));
  let report: Report | null = null;
  const untilParted = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      report = reportIn(error);
      if (!report) throw error;
    }
  };
  untilParted(() => twins.compare());

  return {
    started: { shapes, refusal },
    play(inputs, id, alone) {
      if (alone) {
        twins.playOnWith(alone);
        report = null;
      }
      const frames = [];
      for (const [index, input] of inputs.entries()) {
        if (report) break;
        untilParted(() => twins.step(input === null ? undefined : unpackInput(input)));
        if (inputs.length - index <= MOST_FRAMES) frames.push(copyFrame(twins.frame));
      }
      if (frames.length === 0) frames.push(copyFrame(twins.frame));
      const entityData = id === null ? [] : twins.sides.map((side) => side.inspect(id));
      return { ticks: twins.inputs.length, frames, report, entityData };
    },
  };
}

/** A Parting's. Its class is the student's copy, so `instanceof` cannot tell. */
export function reportIn(error: unknown): Report | null {
  return error instanceof Error && 'report' in error ? (error.report as Report) : null;
}
