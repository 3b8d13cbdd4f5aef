/**
 * Schemas for the runner's messages. The student's code can put anything in a message, so the page
 * validates every field.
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

/** A message's size is limited, because a huge one could freeze the page. */
const MAX = { characters: 4000, shapes: 200, corners: 200, radius: 300, rows: 5000, items: 100 };

const text = v.pipe(
  v.string(),
  v.transform((all) => (all.length > MAX.characters ? `${all.slice(0, MAX.characters)}…` : all)),
);
/** Accepts NaN too, because students' bugs often produce NaN and it is safe to display. */
const number = v.union([v.number(), v.nan()], 'must be a number');
const build = v.picklist(BUILD_NAMES);

/**
 * Accepts any string, although its type lists only the `Known` names, so that a student can add
 * kinds and types of event.
 */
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

/** The data that is needed to replay a game from its beginning. */
export interface GameScript {
  /**
   * The State to start from, or null for game/scene.ts. The page passes it on without reading it.
   */
  readonly start: unknown;
  readonly builds: readonly BuildName[];
  /** The packed input of each tick. Null lets the autopilot fly. */
  readonly inputs: readonly (number | null)[];
}

export interface StartReply {
  readonly shapes: readonly Shape[];
  /** Why the game started without the task's extra entities, if it did. */
  readonly refusal: string | null;
}

export interface PlayReply {
  /** The number of ticks played in the whole game. */
  readonly ticks: number;
  /** The frames of the last few ticks. There is always at least one. */
  readonly frames: readonly Frame[];
  readonly report: Report | null;
  /** The selected entity's data in each running build. */
  readonly entityData: readonly (EntityData | null)[];
}

export const titlesSchema = firstOf(v.string());

/** Carries console output. If `logged` is null, it only says that the code is making progress. */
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
  // Refuse `url(...)`. The page uses this text as a colour, and a URL could cause a download.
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

/** `shapes` is the number of shapes that the game can draw. */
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

/**
 * Describes an error in the student's code. The frames in `report` are not validated, because the
 * page never draws them.
 */
export interface FailureDetails {
  readonly message: string;
  /** The stack trace, starting where the error was thrown. */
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
