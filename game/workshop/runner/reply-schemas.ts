/** What the runner sends back. A student's code had a hand in it, so all of it is checked. */
import * as v from 'valibot';
import type { GameEvent } from '../../../shared/events.ts';
import { integerIn, numberIn } from '../../../shared/formats/check.ts';
import type { Frame } from '../../../shared/frame.ts';
import type { Shape } from '../../../shared/shape.ts';
import { MODES } from '../../../shared/state.ts';
import { BUILD_NAMES, type BuildName } from '../../builds.ts';
import type { EntityData, Report } from '../../compare/report.ts';
import type { Place } from '../project.ts';

/** The page has to stay quick while it paints and draws these. */
const MOST = { letters: 4000, shapes: 200, corners: 200, radius: 300, rows: 5000, items: 100 };

const text = v.pipe(
  v.string(),
  v.transform((all) => (all.length > MOST.letters ? `${all.slice(0, MOST.letters)}…` : all)),
);
/** A rule that has gone wrong may well give NaN, which does the page no harm. */
const number = v.union([v.number(), v.nan()], 'must be a number');
const build = v.picklist(BUILD_NAMES);

/** A student may add kinds and events of their own, so any word will do. */
function word<Known extends string>(): v.GenericSchema<Known> {
  return v.custom<Known>((value) => typeof value === 'string', 'must be a string');
}

function firstOf<T>(
  item: v.GenericSchema<unknown, T>,
  most = MOST.items,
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

/** Enough to play a game again. */
export interface GameScript {
  /** A State, which only a runner reads. Null is the scene that Run begins with. */
  readonly start: unknown;
  readonly builds: readonly BuildName[];
  /** Packed, or null for the autopilot's. */
  readonly inputs: readonly (number | null)[];
}

export interface StartReply {
  readonly shapes: readonly Shape[];
  /** Why the task's extras are not on the field, if they are not. */
  readonly refusal: string | null;
}

export interface PlayReply {
  /** How many have been played in all. */
  readonly ticks: number;
  /** Of the last few ticks. There is always one. */
  readonly frames: readonly Frame[];
  readonly report: Report | null;
  /** Of the inspected entity, in each build that plays. */
  readonly entityData: readonly (EntityData | null)[];
}

export const titlesSchema = firstOf(v.string());

/** With nothing logged, it says that the game is getting on. */
export const progressSchema = v.object({
  logged: v.nullable(
    v.object({ dropped: v.number(), lines: firstOf(text), isBehind: v.boolean() }),
  ),
});

const shapeSchema = v.object({
  id: v.number(),
  kind: word<Shape['kind']>(),
  role: word<Shape['role']>(),
  ending: word<Shape['ending']>(),
  name: v.optional(text),
  // The page paints with it, so it must not be an address.
  colour: v.pipe(text, v.regex(/^(#?\w+|(?!url)\w+\([\w\s.,%/-]*\))$/i, 'must be a colour')),
  health: v.number(),
  fill: v.number(),
  line: numberIn(0, MOST.radius),
  trim: firstOf(v.number(), 2 * MOST.corners),
  points: v.pipe(
    v.instance(Float64Array),
    v.check(({ length }) => length <= 2 * MOST.corners, `must be at most ${MOST.corners} corners`),
  ),
  radius: numberIn(0, MOST.radius),
  bound: number,
});

export const startReplySchema: v.GenericSchema<unknown, StartReply> = v.object({
  shapes: v.pipe(v.array(shapeSchema), v.maxLength(MOST.shapes, `must be at most ${MOST.shapes}`)),
  refusal: v.nullable(text),
});

/** For a game with so many shapes. */
function frameSchema(shapes: number): v.GenericSchema<unknown, Frame> {
  const column = v.instance(Float64Array);
  const shape = integerIn(0, shapes - 1);
  const side = numberIn(1, 1e6);
  const type = word<GameEvent['type']>();
  const powerUps = v.looseObject({ shield: number, rapid: number, spread: number, pierce: number });
  // biome-ignore format: status, then columns
  const frame = v.object({
    count: integerIn(0, MOST.rows), mode: v.picklist(MODES), field: v.object({ width: side, height: side }),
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
  const step = v.nullable(v.object({ key: text, name: text }));
  return v.object({
    headline: text,
    cause: text,
    sides: pairOf(v.object({ name: text, build, step, frame })),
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

/** What went wrong. A report's frames are not drawn from here, so they are not looked into. */
export interface FailureDetails {
  readonly message: string;
  /** The calls that led there, innermost first. */
  readonly trace: readonly Place[];
  readonly report: Report<unknown> | null;
  /** The game that was being played. */
  readonly game: GameScript | null;
}

const faultSchema: v.GenericSchema<unknown, FailureDetails> = v.object({
  message: text,
  trace: firstOf(v.object({ path: text, line: v.number() })),
  report: v.nullable(reportSchema(v.unknown())),
  game: v.nullable(
    v.object({ start: v.unknown(), builds: firstOf(build, 2), inputs: v.array(v.number()) }),
  ),
});

export const replySchema = v.object({ value: v.unknown(), failure: v.nullable(faultSchema) });
