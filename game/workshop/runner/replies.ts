/** What the runner sends back. A student's code had a hand in it, so all of it is checked. */
import * as v from 'valibot';
import type { GameEvent } from '../../../shared/events.ts';
import { integerIn, numberIn } from '../../../shared/formats/check.ts';
import type { Frame } from '../../../shared/frame.ts';
import type { Shape } from '../../../shared/shape.ts';
import { MODES } from '../../../shared/state.ts';

export const MOST_LOGGED = 50;
/** The page has to stay quick while it paints and draws these. */
const MOST = { letters: 600, shapes: 200, corners: 200, radius: 300, rows: 5000, events: 100 };

const text = v.pipe(
  v.string(),
  v.transform((all) => (all.length > MOST.letters ? `${all.slice(0, MOST.letters)}…` : all)),
);
/** A rule that has gone wrong may well give NaN, which does the page no harm. */
const number = v.union([v.number(), v.nan()], 'must be a number');

/** A student may add kinds and events of their own, so any word will do. */
function word<Known extends string>(): v.GenericSchema<Known> {
  return v.custom<Known>((value) => typeof value === 'string', 'must be a string');
}

function firstOf<T>(
  most: number,
  item: v.GenericSchema<unknown, T>,
): v.GenericSchema<unknown, T[]> {
  return v.pipe(
    v.custom<unknown[]>(Array.isArray, 'must be an array'),
    v.transform((all) => all.slice(0, most)),
    v.array(item),
  );
}

export const replySchema = v.object({
  value: v.unknown(),
  failure: v.nullable(
    v.object({
      message: text,
      trace: firstOf(20, v.object({ path: text, line: v.number() })),
      isForbidden: v.boolean(),
    }),
  ),
  logged: firstOf(MOST_LOGGED, text),
});

export const titlesSchema = firstOf(100, v.string());

const shapeSchema: v.GenericSchema<unknown, Shape> = v.object({
  id: v.number(),
  kind: word<Shape['kind']>(),
  role: word<Shape['role']>(),
  ending: word<Shape['ending']>(),
  colour: text,
  health: v.number(),
  fill: v.number(),
  line: numberIn(0, MOST.radius),
  trim: firstOf(2 * MOST.corners, v.number()),
  points: v.pipe(
    v.instance(Float64Array),
    v.check(({ length }) => length <= 2 * MOST.corners, `must be at most ${MOST.corners} corners`),
  ),
  radius: numberIn(0, MOST.radius),
  bound: number,
});

export const startedSchema = v.object({
  shapes: v.pipe(v.array(shapeSchema), v.maxLength(MOST.shapes, `must be at most ${MOST.shapes}`)),
  refusal: v.nullable(text),
});

const partingSchema = v.object({
  entity: v.nullable(v.object({ id: number, kind: text })),
  field: text,
  /** Null in the build that has no such entity or field. */
  records: v.nullable(text),
  ecs: v.nullable(text),
});

export type Reply = v.InferOutput<typeof replySchema>;
export type Parting = v.InferOutput<typeof partingSchema>;

export interface Played {
  /** Its events are those of all the ticks that were played. */
  readonly frame: Frame;
  readonly parting: Parting | null;
}

/** For a game with so many shapes. */
export function playedSchema(shapes: number): v.GenericSchema<unknown, Played> {
  const column = v.instance(Float64Array);
  const shape = integerIn(0, shapes - 1);
  const side = numberIn(1, 1e6);
  const type = word<GameEvent['type']>();
  const powerUps = v.looseObject({ shield: number, rapid: number, spread: number, pierce: number });
  // biome-ignore format: status, then columns
  const frame = v.object({
    count: integerIn(0, MOST.rows), mode: v.picklist(MODES), field: v.object({ width: side, height: side }),
    tick: number, score: number, lives: number, wave: number, population: v.optional(v.number(), 0),
    ship: v.nullable(v.object({ row: number, thrusting: v.boolean(), jumpCooldown: number, grace: number, powerUps })),
    events: firstOf(MOST.events, v.object({ type, x: number, y: number, shape })),
    id: column, shape: column, x: column, y: column, vx: column, vy: column,
    angle: column, rotation: column, health: column, lifetime: column,
  });
  return v.object({
    frame: v.pipe(
      frame,
      v.rawCheck(({ dataset, addIssue }) => {
        if (!dataset.typed) return;
        const { count, shape: ids } = dataset.value;
        if (ids.length < count || !ids.subarray(0, count).every((id) => v.is(shape, id)))
          addIssue({ message: 'names a shape that is not in SHAPES' });
      }),
    ),
    parting: v.nullable(partingSchema),
  });
}
