/** Makes the Report of two sides that have parted. */
import type { GameEvent } from '../../shared/events.ts';
import type { Frame } from '../../shared/frame.ts';
import type { State } from '../../shared/state.ts';
import { allDifferences, entityAt, kindOf, type WorldDifference } from './differences.ts';
import { atFirstStep, type StepPair, stepLists } from './find-step.ts';
import { type ComparedEntity, lensesOrComponents, type Report } from './report.ts';
import { STEPS, type WorldPair, withoutConsole } from './steppable-world.ts';

const MOST = { entities: 3, fieldsOfEach: 2, events: 3 };

/** The lens, and the component, that give an entity the same ability. */
const ALIKE = { shape: 'Hull', health: 'Health', bounty: 'Target', lifetime: 'Lifetime' };

const NO_STEP =
  'No step can be named, since the game went otherwise when it was played again. Look for Math.random, the clock, a variable outside the world, or a rule that is not in STEPS.';

/** `inputs` are packed, one for each tick since `start`. */
export function buildReport(parted: WorldPair, start: State, inputs: readonly number[]): Report {
  const [{ build, frame }, { reloadedAfter }] = parted;
  const headline =
    reloadedAfter === null
      ? `The twins parted at tick ${frame.tick}.`
      : `Saved at tick ${start.tick + reloadedAfter} and loaded again, ${build} differs from itself at tick ${frame.tick}.`;
  const asTheyAre = (cause: string): Omit<Report, 'headline'> =>
    describe(parted, [null, null], cause);
  const moment =
    inputs.length === (reloadedAfter ?? 0)
      ? asTheyAre('They differ as soon as they are loaded, before any step.')
      : (withoutConsole(() =>
          atFirstStep(parted, start, inputs, (pair, turn) =>
            describe(pair, turn, causeOf(pair, turn)),
          ),
        ) ?? asTheyAre(NO_STEP));
  const advice =
    reloadedAfter === null
      ? stepNotes(parted)
      : ['Whatever a rule depends on must be in the world, be saved, and be put back by load.'];
  return { headline, ...moment, notes: [...moment.notes, ...advice] };
}

function causeOf([a, b]: WorldPair, [stepA, stepB]: StepPair): string {
  if (stepA === stepB) return `They first differ after the step ${stepA}.`;
  if (stepA && stepB)
    return `They first differ after the step ${stepA} in ${a.name}, and ${stepB} in ${b.name}.`;
  return `They first differ after the step ${stepA ?? stepB}, which only ${(stepA ? a : b).name} plays at this point.`;
}

function describe(pair: WorldPair, turn: StepPair, cause: string): Omit<Report, 'headline'> {
  const { shown, count } = select(allDifferences(pair));
  const events = pair.flatMap((side, index) =>
    loneEvents(side.frame, pair[1 - index].frame).map((event) => ({ side, event })),
  );
  const involved = [
    ...shown.map(({ entity }) => entity),
    ...events.map(({ side, event }) => subjectOf(event, side.frame)),
  ].filter((entity) => entity !== null);
  const entities = [...new Map(involved.map((entity) => [entity.id, entity])).values()]
    .slice(0, MOST.entities + 1)
    .map((entity) => ({ ...entity, entityData: pair.map((side) => side.inspect(entity.id)) }));

  const lone = shown
    .filter(({ field }) => field === '')
    .map(({ entity, values, isDrawn }) => {
      const { name } = pair[values[0] === undefined ? 1 : 0];
      return `Only ${name} ${isDrawn ? 'draws' : 'has'} ${nameOf(entity)}.`;
    });
  return {
    cause,
    sides: pair.map(({ name, build, frame }, index) => {
      const key = turn[index];
      const step = key === null ? null : { key, name: STEPS[build][key].name };
      return { name, build, step, frame: copyFrame(frame) };
    }),
    fields: shown
      .filter(({ field }) => field !== '')
      .map(({ entity, field, values, isDrawn }) => ({
        what: `${isDrawn ? 'drawn ' : ''}${field} of ${nameOf(entity)}`,
        values: values.map(written),
      })),
    notes: [
      ...lone,
      ...(count > MOST.entities ? [`In all, ${count} entities differ.`] : []),
      ...events.map(
        ({ side, event: { type, shape, x, y } }) =>
          `Only ${side.name} has the event ${type}, for a ${kindOf(shape)} at ${Math.round(x)}, ${Math.round(y)}.`,
      ),
      ...abilityNotes(pair, entities),
    ],
    entities,
  };
}

/** A few differences of a few entities, and of the game. What is drawn counts if no save tells of it. */
function select(all: Iterable<WorldDifference>): { shown: WorldDifference[]; count: number } {
  const byId = new Map<number | undefined, WorldDifference[]>();
  for (const found of all) {
    const known = byId.get(found.entity?.id) ?? [];
    const isNews = !found.isDrawn || known.every(({ isDrawn }) => isDrawn);
    if (isNews && known.length < MOST.fieldsOfEach) byId.set(found.entity?.id, [...known, found]);
  }
  const own = byId.get(undefined) ?? [];
  byId.delete(undefined);
  const shown = [...byId.values()].slice(0, MOST.entities).flat();
  return { shown: [...shown, ...own], count: byId.size };
}

function loneEvents(frame: Frame, other: Frame): GameEvent[] {
  const keyOf = ({ type, shape, x, y }: GameEvent): string => `${type} ${shape} ${x} ${y}`;
  const shared = new Set(other.events.map(keyOf));
  return frame.events.filter((event) => !shared.has(keyOf(event))).slice(0, MOST.events);
}

/** An event has no id, so this is the nearest thing of its shape, if that is near enough. */
function subjectOf({ shape, x, y }: GameEvent, frame: Frame): WorldDifference['entity'] {
  const distance = (row: number): number => Math.hypot(frame.x[row] - x, frame.y[row] - y);
  const [row] = Array.from({ length: frame.count }, (_, each) => each)
    .filter((each) => frame.shape[each] === shape && distance(each) < 100)
    .sort((a, b) => distance(a) - distance(b));
  return row === undefined ? null : entityAt(frame, row);
}

/** Once for each kind: the lenses or components that one side has, and the other has no match for. */
function abilityNotes([a, b]: WorldPair, entities: readonly ComparedEntity[]): string[] {
  const notes = entities.flatMap(({ kind, entityData: [first, second] }) => {
    if (!first || !second) return [];
    const [inA, inB] = [lensesOrComponents(first), lensesOrComponents(second)];
    const matches =
      a.build === b.build ? [...inA, ...inB].map((part) => [part, part]) : Object.entries(ALIKE);
    return matches.flatMap(([partA, partB]) => {
      if (inA.includes(partA) === inB.includes(partB)) return [];
      return inA.includes(partA)
        ? `The ${kind} has ${partA} in ${a.name}, but no ${partB} in ${b.name}.`
        : `The ${kind} has ${partB} in ${b.name}, but no ${partA} in ${a.name}.`;
    });
  });
  return [...new Set(notes)];
}

function stepNotes(pair: WorldPair): string[] {
  const lists = stepLists(pair);
  const [lone, shared] = [false, true].map((isShared) =>
    lists.map((list, index) => list.filter((step) => lists[1 - index].includes(step) === isShared)),
  );
  const notes = pair.flatMap(({ name }, index) =>
    lone[index].length > 0 ? `only ${name} has ${lone[index].join(' and ')}` : [],
  );
  const at = shared[0].findIndex((step, index) => step !== shared[1][index]);
  if (at >= 0) {
    const [a, b] = [shared[0][at], shared[1][at]];
    notes.push(`${pair[0].name} plays ${a} before ${b}, and ${pair[1].name} after it`);
  }
  return notes.length > 0 ? [`The two lists of steps differ: ${notes.join('; ')}.`] : [];
}

function nameOf(entity: WorldDifference['entity']): string {
  return entity ? `${entity.kind} ${entity.id}` : 'the game';
}

function written(value: unknown): string {
  if (value === undefined) return 'no such field';
  return typeof value === 'number' ? String(value) : JSON.stringify(value);
}

/** A side fills the same frame again at each step. */
export function copyFrame(frame: Frame): Frame {
  const parts = Object.entries(frame).map(([key, value]) => [
    key,
    value instanceof Float64Array ? value.slice(0, frame.count) : value,
  ]);
  return Object.fromEntries(parts);
}
