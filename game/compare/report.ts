/**
 * The report that explains why the builds differ. It is plain data, so that the runner can send it
 * to the page. In its text, code is written between backticks.
 */
import type { Inspection } from '../../ecs/inspect.ts';
import type { Frame } from '../../shared/frame.ts';
import type { BuildName } from '../builds.ts';

/** How a build stores one entity: as a record with named lenses, or as components. */
export type EntityData =
  { readonly record: object; readonly lenses: readonly string[] } | Inspection;

export interface ComparedEntity {
  readonly id: number;
  readonly kind: string;
  /** The entity's data in each world, or null if that world has no such entity. */
  readonly entityData: readonly (EntityData | null)[];
}

/** One of the two worlds that a report compares. */
export interface ReportSide<Picture = Frame> {
  /** The name to show, such as "records" or "reloaded ecs". */
  readonly name: string;
  readonly build: BuildName;
  /** The key in `STEPS` of the step after which the difference appeared, if one was found. */
  readonly step: string | null;
  readonly frame: Picture;
}

/**
 * Describes two worlds just after the step that made them differ, often in the middle of a tick.
 */
export interface Report<Picture = Frame> {
  readonly headline: string;
  /** A sentence that says which step caused the difference, or why that step is unknown. */
  readonly cause: string;
  readonly sides: readonly ReportSide<Picture>[];
  /** The fields that differ, each with its value in both worlds. */
  readonly fields: readonly { readonly what: string; readonly values: readonly string[] }[];
  /** Sentences that suggest likely causes, or point out something that is in only one world. */
  readonly notes: readonly string[];
  readonly entities: readonly ComparedEntity[];
}

/**
 * Matches the text after a key of `STEPS`, in three forms: `move,` and `move: moveAll,` and `push:
 * (w) => push(`.
 */
const AFTER_KEY = /^(?::\s*([\w$]+))?\s*(?:[,}]|$)|^:[^{]*?=>\s*([\w$]+)\(/;

/**
 * Finds the file and name of a step's function, given the text of the build's step.ts. If the
 * function is written inside `STEPS`, `name` is null and `line` is its line in step.ts.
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

/** Formats a report for a terminal, without the headline. `stepText` reads a build's step.ts. */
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

export function lensesOrComponents(data: EntityData): readonly string[] {
  return 'lenses' in data ? data.lenses : data.components.map(({ name }) => name);
}
