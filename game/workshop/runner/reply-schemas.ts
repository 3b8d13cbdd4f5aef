/**
 * Schemas for the messages that the runner (the worker that runs a student's code) sends to the
 * page. The student's code can put anything in a message, so the page validates every field.
 */
import * as v from 'valibot';
import type { GameEvent } from '../../../shared/events.ts';
import { integerIn, numberIn } from '../../../shared/formats/check.ts';
import type { Frame } from '../../../shared/frame.ts';
import type { Shape } from '../../../shared/shape.ts';
import { MODES } from '../../../shared/state.ts';
import { BUILD_NAMES, type BuildName } from '../../builds.ts';
import type { EntityData, Report } from '../../compare/report.ts';
import type { Place } from '../project.ts';

/** Limits on the size of a message, so that the page stays responsive while it displays one. */
const MAX = { characters: 4000, shapes: 200, corners: 200, radius: 300, rows: 5000, items: 100 };

const text = v.pipe(
  v.string(),
  v.transform((all) => (all.length > MAX.characters ? `${all.slice(0, MAX.characters)}…` : all)),
);
/** NaN is allowed, because a student's bug often produces it and the page can display it safely. */
const number = v.union([v.number(), v.nan()], 'must be a number');
const build = v.picklist(BUILD_NAMES);

/** Accepts any string in place of a known name, because a student can add new kinds and events. */
function anyName<Known extends string>(): v.GenericSchema<Known> {
  return v.custom<Known>((value) => typeof value === 'string', 'must be a string');
}

/** Accepts an array of any length, but keeps and validates only its first `most` items. */
function firstOf<T>(
  item: v.GenericSchema<unknown, T>,
  most = MAX.items,
): v.GenericSchema<unknown, T[]> {
  return v.pipe(
    v.custom<unknown[]>(Array.isArray, 'must be an array'),
    v.transform((all) => all.slice(0, most)),
    v.array(item),
  );
}

function pairOf<T>(item: v.GenericSchema<unknown, T>): v.GenericSchema<unknown, T[]> {
  return v.pipe(v.array(item), v.length(2));
}

/** The data that the runner needs to play a game again from its start. */
export interface GameScript {
  /** The State to start from, or null for game/scene.ts. The page passes it on without reading it. */
  readonly start: unknown;
  readonly builds: readonly BuildName[];
  /** The packed input of each tick. Null means that the autopilot chooses that tick's input. */
  readonly inputs: readonly (number | null)[];
}

export interface StartReply {
  readonly shapes: readonly Shape[];
  /** If the task's extra entities could not be added to the game, this says why. Else null. */
  readonly refusal: string | null;
}

export interface PlayReply {
  /** The total number of ticks that have been played in this game. */
  readonly ticks: number;
  /** The frames of the last few ticks. There is always at least one. */
  readonly frames: readonly Frame[];
  readonly report: Report | null;
  /** The data of the entity that the student is inspecting, from each build that is running. */
  readonly entityData: readonly (EntityData | null)[];
}

export const titlesSchema = firstOf(v.string());

/** Console output from the runner. A message with `logged: null` only shows that it is not stuck. */
export const progressSchema = v.object({
  logged: v.nullable(
    v.object({ dropped: v.number(), lines: firstOf(text), isBehind: v.boolean() }),
  ),
});

const shapeSchema = v.object({
  id: v.number(),
  kind: anyName<Shape['kind']>(),
  role: anyName<Shape['role']>(),
  ending: anyName<Shape['ending']>(),
  name: v.optional(text),
  // The page uses this value as a colour, so refuse a `url(...)`, which could send a request.
  colour: v.pipe(text, v.regex(/^(#?\w+|(?!url)\w+\([\w\s.,%/-]*\))$/i, 'must be a colour')),
  health: v.number(),
  fill: v.number(),
  line: numberIn(0, MAX.radius),
  trim: firstOf(v.number(), 2 * MAX.corners),
  points: v.pipe(
    v.instance(Float64Array),
    v.check(({ length }) => length <= 2 * MAX.corners, `must be at most ${MAX.corners} corners`),
  ),
  radius: numberIn(0, MAX.radius),
  bound: number,
});

export const startReplySchema: v.GenericSchema<unknown, StartReply> = v.object({
  shapes: v.pipe(v.array(shapeSchema), v.maxLength(MAX.shapes, `must be at most ${MAX.shapes}`)),
  refusal: v.nullable(text),
});

/** Returns the schema of a Frame, for a game whose shape table has `shapes` entries. */
function frameSchema(shapes: number): v.GenericSchema<unknown, Frame> {
  const column = v.instance(Float64Array);
  const shape = integerIn(0, shapes - 1);
  const side = numberIn(1, 1e6);
  const type = anyName<GameEvent['type']>();
  const powerUps = v.looseObject({ shield: number, rapid: number, spread: number, pierce: number });
  // biome-ignore format: related fields are easier to read on one line
  const frame = v.object({
    count: integerIn(0, MAX.rows), mode: v.picklist(MODES), field: v.object({ width: side, height: side }),
    tick: number, score: number, lives: number, wave: number, population: number,
    ship: v.nullable(v.object({ row: number, thrusting: v.boolean(), jumpCooldown: number, grace: number, powerUps })),
    events: firstOf(v.object({ type, x: number, y: number, shape, by: v.optional(shape) })),
    id: column, shape: column, x: column, y: column, vx: column, vy: column,
    angle: column, rotation: column, health: column, lifetime: column,
  });
  return v.pipe(
    frame,
    v.rawCheck(({ dataset, addIssue }) => {
      if (!dataset.typed) return;
      const { count, shape: ids } = dataset.value;
      if (ids.length < count || !ids.subarray(0, count).every((id) => v.is(shape, id)))
        addIssue({ message: 'names a shape that is not in SHAPES' });
    }),
  );
}

const cell = v.fallback(number, Number.NaN);
const entityDataSchema = v.nullable(
  v.union([
    v.object({ record: v.looseObject({}), lenses: firstOf(text) }),
    v.object({
      eid: number,
      components: firstOf(v.object({ name: text, values: v.record(text, cell) })),
    }),
  ]),
);

function reportSchema<F>(frame: v.GenericSchema<unknown, F>): v.GenericSchema<unknown, Report<F>> {
  return v.object({
    headline: text,
    cause: text,
    sides: pairOf(v.object({ name: text, build, step: v.nullable(text), frame })),
    fields: firstOf(v.object({ what: text, values: pairOf(text) })),
    notes: firstOf(text),
    entities: firstOf(v.object({ id: number, kind: text, entityData: pairOf(entityDataSchema) })),
  });
}

export function playReplySchema(shapes: number): v.GenericSchema<unknown, PlayReply> {
  const frame = frameSchema(shapes);
  return v.object({
    ticks: v.number(),
    frames: v.pipe(firstOf(frame), v.minLength(1)),
    report: v.nullable(reportSchema(frame)),
    entityData: firstOf(entityDataSchema, 2),
  });
}

/** Describes an error in the runner. The page never draws its report's frames, so they are unchecked. */
export interface FailureDetails {
  readonly message: string;
  /** The stack trace of the error, with the innermost call first. */
  readonly trace: readonly Place[];
  readonly report: Report<unknown> | null;
  /** The game that was being played when the error happened, so that the student can watch it. */
  readonly game: GameScript | null;
}

const failureSchema: v.GenericSchema<unknown, FailureDetails> = v.object({
  message: text,
  trace: firstOf(v.object({ path: text, line: v.number() })),
  report: v.nullable(reportSchema(v.unknown())),
  game: v.nullable(
    v.object({ start: v.unknown(), builds: firstOf(build, 2), inputs: v.array(v.number()) }),
  ),
});

export const replySchema = v.object({ value: v.unknown(), failure: v.nullable(failureSchema) });
