/**
 * Schemas (validation rules) for the messages that the page receives from the runner. The runner is
 * the Web Worker that runs a student's code. That code can put anything in a message, so the page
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

/** Limits on the size of a message from the worker. A huge message could freeze the page. */
const MAX = { characters: 4000, shapes: 200, corners: 200, radius: 300, rows: 5000, items: 100 };

const text = v.pipe(
  v.string(),
  v.transform((all) => (all.length > MAX.characters ? `${all.slice(0, MAX.characters)}…` : all)),
);
/** Accepts NaN too, because students' bugs often produce NaN and it is safe to display. */
const number = v.union([v.number(), v.nan()], 'must be a number');
const build = v.picklist(BUILD_NAMES);

/**
 * Returns a schema that accepts any string at run time. Its TypeScript type still lists only the
 * names in `Known`. Accepting other names lets a student add new kinds of entity and new types of
 * event.
 */
function anyName<Known extends string>(): v.GenericSchema<Known> {
  return v.custom<Known>((value) => typeof value === 'string', 'must be a string');
}

/**
 * Accepts an array of any length, but shortens it first. The `most` parameter says how many items
 * to keep. Only those items are validated.
 */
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
   * The game state to start from. If it is null, the game starts from the scene in game/scene.ts.
   * The page sends this value to the worker without reading it.
   */
  readonly start: unknown;
  readonly builds: readonly BuildName[];
  /**
   * The keys pressed in each tick, packed into one number per tick. Null means that the autopilot
   * flies the ship in that tick.
   */
  readonly inputs: readonly (number | null)[];
}

export interface StartReply {
  readonly shapes: readonly Shape[];
  /**
   * A task can add its own entities to the game. If adding them failed, this is the reason.
   * Otherwise, it is null.
   */
  readonly refusal: string | null;
}

export interface PlayReply {
  /** The total number of ticks that have been played in this game. */
  readonly ticks: number;
  /** The data for drawing each of the last few ticks. The array is never empty. */
  readonly frames: readonly Frame[];
  readonly report: Report | null;
  /**
   * The data of the entity that the student selected. There is one item for each version of the
   * game (records or ECS) that is running.
   */
  readonly entityData: readonly (EntityData | null)[];
}

export const titlesSchema = firstOf(v.string());

/**
 * A message with console output from the student's code. If `logged` is null, the message only
 * tells the page that the code is still making progress.
 */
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

/**
 * Returns the schema for a Frame (the data for one picture). The `shapes` parameter is the number
 * of shapes that the game can draw.
 */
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
 * Describes an error that happened while the student's code was running. The frames (pictures) in
 * the `report` field are not validated, because the page never draws them.
 */
export interface FailureDetails {
  readonly message: string;
  /** The stack trace of the error. The first item is the place where the error was thrown. */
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
