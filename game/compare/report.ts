/**
 * The report that explains why the two versions of the game (records and ECS) gave different
 * results. A report is plain data, so the workshop's Web Worker can send it to the page. In a
 * report's text, code is written between backticks.
 */
import type { Inspection } from '../../ecs/inspect.ts';
import type { Frame } from '../../shared/frame.ts';
import type { BuildName } from '../builds.ts';

/**
 * The stored data of one entity. In the records version of the game, this is its record and the
 * names of its lenses (getter and setter pairs). In the ECS version, it is the entity's components.
 */
export type EntityData =
  { readonly record: object; readonly lenses: readonly string[] } | Inspection;

export interface ComparedEntity {
  readonly id: number;
  readonly kind: string;
  /** The entity's data in each of the compared worlds, or null if that world has no such entity. */
  readonly entityData: readonly (EntityData | null)[];
}

/** One of the two copies of the game that a report compares. */
export interface ReportSide<Picture = Frame> {
  /** The name to show, such as "records" or "reloaded ecs". */
  readonly name: string;
  readonly build: BuildName;
  /**
   * The name of the last rule (a key of `STEPS`, such as 'move') that this copy of the game ran
   * before the difference appeared. It is null if no such rule was found.
   */
  readonly step: string | null;
  readonly frame: Picture;
}

/**
 * Describes two copies of the game just after the step (a rule such as `move`) that first made them
 * differ. This is often in the middle of a tick.
 */
export interface Report<Picture = Frame> {
  readonly headline: string;
  /** A sentence that says which step caused the difference, or why that step is unknown. */
  readonly cause: string;
  readonly sides: readonly ReportSide<Picture>[];
  /** The fields that differ, each with its value in both copies of the game. */
  readonly fields: readonly { readonly what: string; readonly values: readonly string[] }[];
  /** Sentences that suggest likely causes, or point out something that is in only one world. */
  readonly notes: readonly string[];
  readonly entities: readonly ComparedEntity[];
}

/**
 * Matches the source text after a property name in the `STEPS` object. It accepts three forms:
 * `move,` and `move: moveAll,` and `push: (w) => push(`.
 */
const AFTER_KEY = /^(?::\s*([\w$]+))?\s*(?:[,}]|$)|^:[^{]*?=>\s*([\w$]+)\(/;

/**
 * Finds where the function for a step, such as `move`, is defined. `stepText` is the source code of
 * records/step.ts or ecs/step.ts. Returns the function's file and name. If the function is written
 * inside the `STEPS` object, `name` is null and `line` is its line number in step.ts.
 */
export function locateStep(
  build: BuildName,
  key: string,
  stepText: string,
): { path: string; name: string | null; line: number } {
  const code = stepText.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, (text) => text.replace(/.+/g, ''));
  const entry = [...code.matchAll(/(?<=[{,]\s*)([\w$]+)(?=(.*))/g)].find(
    (match) => match[1] === key && match.index > code.indexOf('STEPS'),
  );
  const [match, alias = key, callee = key] = AFTER_KEY.exec(entry?.[2] ?? '') ?? [];
  const name = match !== undefined && callee === key ? alias : null;
  for (const [, names, path] of code.matchAll(/import\s*{([^}]*)}\s*from\s*['"](.*)\.[tj]s/g)) {
    const imported = names.split(',').map((each) => each.trim().split(/\s+as\s+/));
    const [exported] = imported.find((each) => each.at(-1) === name) ?? [];
    const file = new URL(`${path}.ts`, `file:///${build}/`).pathname.slice(1);
    if (exported) return { path: file, name: exported, line: 1 };
  }
  return { path: `${build}/step.ts`, name, line: code.slice(0, entry?.index).split('\n').length };
}

/**
 * Formats a report as lines of text for a terminal, and leaves out the headline. The `stepText`
 * function receives 'records' or 'ecs', and must return the source code of step.ts in that folder.
 */
export function reportLines(report: Report, stepText: (build: BuildName) => string): string[] {
  const { cause, sides, fields, notes, entities } = report;
  const files = sides.flatMap(({ build, step }) =>
    step ? [locateStep(build, step, stepText(build)).path] : [],
  );
  return [
    [cause, ...new Set(files)].join(' '),
    ...fields.map(
      ({ what, values }) =>
        `${what}: ${values.map((value, side) => `${value} in ${sides[side].name}`).join(', ')}`,
    ),
    ...notes,
    ...entities.flatMap(({ id, kind, entityData }) =>
      entityData.flatMap((data, side) => {
        if (!data) return [];
        const label = 'lenses' in data ? 'lenses' : 'components';
        return `${kind} ${id} in ${sides[side].name}, ${label}: ${lensesOrComponents(data).join(', ')}`;
      }),
    ),
  ].map((line) => line.replaceAll('`', ''));
}

/**
 * For an entity in the records version of the game, returns the names of its lenses (getter and
 * setter pairs). For an entity in the ECS version, returns the names of its components.
 */
export function lensesOrComponents(data: EntityData): readonly string[] {
  return 'lenses' in data ? data.lenses : data.components.map(({ name }) => name);
}
