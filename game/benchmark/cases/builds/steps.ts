import * as ecs from '../../../../ecs/save.ts';
import { STEPS as ECS_STEPS } from '../../../../ecs/step.ts';
import * as mutable from '../../../../plain-objects/save.ts';
import { STEPS as MUTABLE_STEPS } from '../../../../plain-objects/steps.ts';
import * as records from '../../../../records/save.ts';
import { STEPS as RECORDS_STEPS } from '../../../../records/step.ts';
import { hashState } from '../../../../shared/hash.ts';
import type { Input } from '../../../../shared/input.ts';
import type { State } from '../../../../shared/state.ts';
import type { TimedEntries, TimedEntry } from '../../harness/job.ts';

/**
 * Times each step of a tick. A coarse timer is enough, because its errors cancel out over many
 * ticks.
 */
function stepsEntry(
  inputs: readonly Input[],
  runStep: (name: string, input: Input) => void,
  save: () => State,
): TimedEntry {
  const names = Object.keys(RECORDS_STEPS);
  const totals = new Float64Array(names.length);
  let tick = 0;
  let counted = 0;
  return {
    run() {
      const input = inputs[tick++ % inputs.length];
      let before = performance.now();
      for (let i = 0; i < names.length; i++) {
        runStep(names[i], input);
        const after = performance.now();
        totals[i] += after - before;
        before = after;
      }
    },
    parts() {
      const means = names.map((name, i) => [name, totals[i] / (tick - counted)]);
      totals.fill(0);
      counted = tick;
      return Object.fromEntries(means);
    },
    digest: () => hashState(save()),
  };
}

export const entries: TimedEntries = {
  records({ state, inputs }) {
    let world = records.load(state);
    const runStep = (name: string, input: Input): void => {
      world = RECORDS_STEPS[name](world, input);
    };
    return stepsEntry(inputs, runStep, () => records.save(world));
  },
  mutable({ state, inputs }) {
    const world = mutable.load(state);
    return stepsEntry(
      inputs,
      (name, input) => MUTABLE_STEPS[name]?.(world, input),
      () => mutable.save(world),
    );
  },
  ecs({ state, inputs }) {
    const world = ecs.load(state);
    return stepsEntry(
      inputs,
      (name, input) => ECS_STEPS[name](world, input),
      () => ecs.save(world),
    );
  },
};
