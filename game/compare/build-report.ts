/** Creates the report that explains why two worlds differ. */
import type { GameEvent } from '../../shared/events.ts';
import type { Frame } from '../../shared/frame.ts';
import type { State } from '../../shared/state.ts';
import { allDifferences, entityAt, kindOf, type WorldDifference } from './differences.ts';
import { atFirstDifferingStep, type StepPair } from './find-step.ts';
import * as causes from './likely-causes.ts';
import type { Report } from './report.ts';
import { type WorldPair, withoutConsole } from './steppable-world.ts';

/** These limits keep a report short enough to read. */
const MAX = { entities: 3, fieldsPerEntity: 2, events: 3 };

const AT_LOAD = 'They differ as soon as the game is loaded, so look at how it is loaded and saved.';
const NO_STEP =
  'No step can be named, because the game gave a different result when it was played again. Look for `Math.random`, the clock, a variable outside the world, or a rule that is not in `STEPS`.';
const NOT_SAVED =
  'All data that a rule uses must be stored in the world, written by `save`, and restored by `load`.';
const ID_ORDER =
  'The ids were given out in a different order: both have the same new entities, but with different ids. Create the entities in the same order in both. The order of an ECS query can change, so sort it with `inIdOrder` first.';

type Details = Omit<Report, 'headline'>;

/** `inputs` holds the packed input of every tick since `start`. */
export function buildReport(pair: WorldPair, start: State, inputs: readonly number[]): Report {
  const [{ build, frame }, { reloadedAfter }] = pair;
  const headline =
    reloadedAfter === null
      ? `The builds differ at tick ${frame.tick}.`
      : `A copy of ${build} that was saved at tick ${start.tick + reloadedAfter} and loaded again differs from the original at tick ${frame.tick}.`;
  const details =
    inputs.length === (reloadedAfter ?? 0)
      ? describe(pair, [null, null], AT_LOAD)
      : (withoutConsole(() => atFirstDifferingStep(pair, start, inputs, describe)) ??
        describe(pair, [null, null], NO_STEP));
  // Reordered ids make many fields differ, so notes about other causes would mislead. The order is
  // checked both where the worlds first differ and at the end of the tick.
  const notes =
    details.notes.includes(ID_ORDER) || causes.areIdsReordered(pair)
      ? [ID_ORDER]
      : [...details.notes, ...(reloadedAfter === null ? [] : [NOT_SAVED])];
  return { headline, ...details, notes: [...notes, ...causes.stepListNotes(pair)] };
}

function nameTheStep([a, b]: WorldPair, [stepA, stepB]: StepPair): string {
  const start = `They first differ after the step \`${stepA ?? stepB}\``;
  if (stepA === stepB) return `${start}.`;
  if (stepA && stepB) return `${start} in ${a.name}, and \`${stepB}\` in ${b.name}.`;
  return `${start}, which only ${(stepA ? a : b).name} runs at this point.`;
}

/** Describes how the worlds differ now. `steps` names the step that each has just run. */
function describe(pair: WorldPair, steps: StepPair, cause = nameTheStep(pair, steps)): Details {
  const { shown, count } = selectDifferences(allDifferences(pair));
  const events = pair.flatMap((world, index) =>
    unmatchedEvents(world.frame, pair[1 - index].frame).map((event) => ({ world, event })),
  );
  const involved = [
    ...shown.map(({ entity }) => entity),
    ...events.map(({ world, event }) => entityOfEvent(event, world.frame)),
  ].filter((entity) => entity !== null);
  const entities = [...new Map(involved.map((entity) => [entity.id, entity])).values()]
    .slice(0, MAX.entities + 1)
    .map((entity) => ({ ...entity, entityData: pair.map((world) => world.inspect(entity.id)) }));

  const unmatchedEntities = shown
    .filter(({ field }) => field === '')
    .map(({ entity, values, isDrawn }) => {
      const { name } = pair[values[0] === undefined ? 1 : 0];
      return `Only ${name} ${isDrawn ? 'draws' : 'has'} ${nameOf(entity)}.`;
    });
  return {
    cause,
    sides: pair.map(({ name, build, frame }, index) => {
      return { name, build, step: steps[index], frame: copyFrame(frame) };
    }),
    fields: [...causes.bountyDifferences(pair), ...shown]
      .filter(({ field }) => field !== '')
      .map(({ entity, field, values, isDrawn }) => ({
        what: `${isDrawn ? 'drawn ' : ''}\`${field}\` of ${nameOf(entity)}`,
        values: values.map(formatValue),
      })),
    notes: [
      ...(causes.areIdsReordered(pair) ? [ID_ORDER] : []),
      ...causes.ownComponentNotes(pair, entities),
      ...unmatchedEntities,
      ...(count > MAX.entities ? [`In total, ${count} entities differ.`] : []),
      ...events.map(
        ({ world, event: { type, shape, x, y } }) =>
          `Only ${world.name} has the event \`${type}\`, for a ${kindOf(shape)} at (${Math.round(x)}, ${Math.round(y)}).`,
      ),
      ...causes.missingAbilityNotes(pair, entities),
    ],
    entities,
  };
}

/**
 * Chooses a few differences to show, and counts the entities that differ. If an entity's saved data
 * differs, the differences in how it is drawn are left out.
 */
function selectDifferences(all: Iterable<WorldDifference>): {
  shown: WorldDifference[];
  count: number;
} {
  const byId = new Map<number | undefined, WorldDifference[]>();
  for (const found of all) {
    const known = byId.get(found.entity?.id) ?? [];
    const isUseful = !found.isDrawn || known.every(({ isDrawn }) => isDrawn);
    if (isUseful && known.length < MAX.fieldsPerEntity)
      byId.set(found.entity?.id, [...known, found]);
  }
  const ofGame = byId.get(undefined) ?? [];
  byId.delete(undefined);
  const ofEntities = [...byId.values()].slice(0, MAX.entities).flat();
  return { shown: [...ofEntities, ...ofGame], count: byId.size };
}

/** Returns the first few events that are in `frame` but not in `other`. */
function unmatchedEvents(frame: Frame, other: Frame): GameEvent[] {
  const keyOf = ({ type, shape, x, y }: GameEvent): string => `${type} ${shape} ${x} ${y}`;
  const inOther = new Set(other.events.map(keyOf));
  return frame.events.filter((event) => !inOther.has(keyOf(event))).slice(0, MAX.events);
}

/**
 * Guesses which entity an event is about, because an event stores no game id. The guess is the
 * nearest entity with the event's shape, within 100 units.
 */
function entityOfEvent({ shape, x, y }: GameEvent, frame: Frame): WorldDifference['entity'] {
  const distance = (row: number): number => Math.hypot(frame.x[row] - x, frame.y[row] - y);
  const [row] = Array.from({ length: frame.count }, (_, each) => each)
    .filter((each) => frame.shape[each] === shape && distance(each) < 100)
    .sort((a, b) => distance(a) - distance(b));
  return row === undefined ? null : entityAt(frame, row);
}

function nameOf(entity: WorldDifference['entity']): string {
  return entity ? `${entity.kind} ${entity.id}` : 'the game';
}

function formatValue(value: unknown): string {
  if (value === undefined) return 'no such field';
  return typeof value === 'number' ? String(value) : JSON.stringify(value);
}

/** Copies a Frame so that it can be kept. A world reuses one Frame each time that it draws. */
export function copyFrame(frame: Frame): Frame {
  const entries = Object.entries(frame).map(([key, value]) => [
    key,
    value instanceof Float64Array ? value.slice(0, frame.count) : value,
  ]);
  return Object.fromEntries(entries);
}
