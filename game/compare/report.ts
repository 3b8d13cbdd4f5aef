/**
 * The report that explains why two builds differ. A report is plain data, so the workshop's worker
 * can send it to the page. In its text, backticks mark code.
 */
import type { Inspection } from '../../ecs/inspect.ts';
import type { Frame } from '../../shared/frame.ts';
import type { BuildName } from '../builds.ts';

/** How one build stores an entity: as a record with its kind's lenses, or as ECS components. */
export type EntityData =
  { readonly record: object; readonly lenses: readonly string[] } | Inspection;

export interface ComparedEntity {
  readonly id: number;
  readonly kind: string;
  /** The entity's data in each of the compared worlds, or null if that world has no such entity. */
  readonly entityData: readonly (EntityData | null)[];
}

/** One of the two worlds that a report compares. */
export interface ReportSide<Picture = Frame> {
  /** The name to show, such as "records" or "reloaded ecs". */
  readonly name: string;
  readonly build: BuildName;
  /** The key in `STEPS` of the step that caused the difference, or null if this world ran none. */
  readonly step: string | null;
  readonly frame: Picture;
}

/** Describes two worlds just after the first step that made them differ, often in mid-tick. */
export interface Report<Picture = Frame> {
  readonly headline: string;
  /** A sentence that names the step, or says why no step can be named. */
  readonly cause: string;
  readonly sides: readonly ReportSide<Picture>[];
  /** The fields that differ, each with its value in both worlds. */
  readonly fields: readonly { readonly what: string; readonly values: readonly string[] }[];
  /** Sentences about likely causes, and about anything that only one of the worlds has. */
  readonly notes: readonly string[];
  readonly entities: readonly ComparedEntity[];
}

/** Matches what follows a key in `STEPS` in `move,`, `move: moveAll,` or `push: (w) => push(`. */
const AFTER_KEY = /^(?::\s*([\w$]+))?\s*(?:[,}]|$)|^:[^{]*?=>\s*([\w$]+)\(/;

/**
 * Finds the code of a step by reading `stepText`, the text of the build's step.ts. Returns the
 * file and the name of the step's function. If the step is written directly in `STEPS`, the name
 * is null and `line` is the line of that entry.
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
 * Formats a report as lines for a terminal, without its headline. `stepText` must return the text
 * of a build's step.ts.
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

/** Returns the names of an entity's lenses in the records build, or of its components in the ECS. */
export function lensesOrComponents(data: EntityData): readonly string[] {
  return 'lenses' in data ? data.lenses : data.components.map(({ name }) => name);
}
