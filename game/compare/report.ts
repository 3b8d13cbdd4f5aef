/** What is known of a parting, as plain data, and the words for it that page and terminal share. */
import type { Inspection } from '../../ecs/inspect.ts';
import type { Frame } from '../../shared/frame.ts';
import type { BuildName } from '../builds.ts';

/** An entity as one build holds it: a record and its kind's lenses, or a row of components. */
export type EntityData =
  { readonly record: object; readonly lenses: readonly string[] } | Inspection;

export interface ComparedEntity {
  readonly id: number;
  readonly kind: string;
  /** For each side. Null where it has no such entity. */
  readonly entityData: readonly (EntityData | null)[];
}

export interface ReportSide<Picture = Frame> {
  /** The build's, or such as "reloaded ecs". */
  readonly name: string;
  readonly build: BuildName;
  /** Its key in STEPS, and the name of its function. Null if this side played no such step. */
  readonly step: { readonly key: string; readonly name: string } | null;
  readonly frame: Picture;
}

/** All of it is from the first moment at which the sides differ, which may be inside the tick. */
export interface Report<Picture = Frame> {
  readonly headline: string;
  /** Which step it was, or why none can be named. */
  readonly cause: string;
  readonly sides: readonly ReportSide<Picture>[];
  /** A value for each side. */
  readonly fields: readonly { readonly what: string; readonly values: readonly string[] }[];
  /** What only one side has: entities, events, steps, components and lenses. */
  readonly notes: readonly string[];
  readonly entities: readonly ComparedEntity[];
}

/** The file that a step comes from, going by the imports in the text of its build's step.ts. */
export function stepFile(build: BuildName, name: string, stepText: string): string {
  for (const [, names, path] of stepText.matchAll(/import\s*{([^}]*)}\s*from\s*['"](.*)\.[tj]s/g)) {
    if (names.split(/[\s,]+/).includes(name))
      return new URL(`${path}.ts`, `file:///${build}/`).pathname.slice(1);
  }
  return `${build}/step.ts`;
}

/** The report for a terminal, without its headline. `stepText` gives a build's step.ts. */
export function reportLines(report: Report, stepText: (build: BuildName) => string): string[] {
  const { cause, sides, fields, notes, entities } = report;
  const files = sides.flatMap(({ build, step }) =>
    step ? [stepFile(build, step.name, stepText(build))] : [],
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
        const parts = 'lenses' in data ? 'lenses' : 'components';
        return `${kind} ${id} in ${sides[side].name}, ${parts}: ${lensesOrComponents(data).join(', ')}`;
      }),
    ),
  ];
}

/** The names of its lenses, or of its components. */
export function lensesOrComponents(data: EntityData): readonly string[] {
  return 'lenses' in data ? data.lenses : data.components.map(({ name }) => name);
}
