/** Shows what the student's code did. All of it goes into the page as text. */
import type { BuildName } from '../../builds.ts';
import {
  type ComparedEntity,
  type EntityData,
  type Report,
  stepFile,
} from '../../compare/report.ts';
import { button, element, table } from '../../site/dom.ts';
import { componentTable, recordTree } from '../../site/entity-views.ts';
import type { Files, Place } from '../project.ts';
import { Failure } from '../runner/page/runner-client.ts';
import type { Desk } from './editor-panes.ts';

const MOST_CALLS = 3;

interface Named {
  readonly name: string;
  readonly build: BuildName;
}

export function linkTo(place: Place, desk: Desk): HTMLElement {
  const link = button(`${place.path}:${place.line}`, () => desk.open(place));
  link.className = 'link';
  return link;
}

/** `files` are those that were run. */
export function failureReport(error: unknown, files: Files, desk: Desk): HTMLElement[] {
  const message = error instanceof Error ? error.message : String(error);
  if (!(error instanceof Failure)) return [element('p', {}, message)];
  const { report, trace } = error.fault;
  if (report) return [element('p', {}, report.headline), ...differenceReport(report, files, desk)];
  const places = new Map(trace.map((place) => [`${place.path}:${place.line}`, place]));
  const calls = [...places.values()]
    .filter(({ path }) => Object.hasOwn(files, path) && !/^game\/(builds|new-game)/.test(path))
    .slice(0, MOST_CALLS)
    .map((place, depth) =>
      element('p', {}, depth === 0 ? 'in ' : 'called from ', linkTo(place, desk)),
    );
  // A check marks code with backticks.
  const words = message
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 ? element('code', {}, part) : part));
  return [element('p', {}, ...words), ...calls];
}

/** All but its headline and its pictures. */
export function differenceReport(report: Report<unknown>, files: Files, desk: Desk): HTMLElement[] {
  const { cause, sides, fields, notes, entities } = report;
  const places = sides.flatMap(({ build, step }) => (step ? placeOf(build, step, files) : []));
  const links = [...new Map(places.map((place) => [place.path, place])).values()].map((place) =>
    element('p', {}, linkTo(place, desk)),
  );
  const rows = fields.map(({ what, values }) => [
    what,
    ...values.map((value) => element('code', {}, value)),
  ]);
  const values = table(['Field', ...sides.map(({ name }) => name)], rows);
  values.className = 'values';
  return [
    element('p', { class: 'cause' }, cause),
    ...links,
    ...notes.map((note) => element('p', { class: 'cause' }, note)),
    ...(rows.length > 0 ? [values] : []),
    ...entities.map((entity) => entityView(entity, sides)),
  ];
}

function placeOf(build: BuildName, { name }: { name: string }, files: Files): Place {
  const imported = stepFile(build, name, files[`${build}/step.ts`]);
  const path = Object.hasOwn(files, imported) ? imported : `${build}/step.ts`;
  const lines = files[path].split('\n');
  const declares = (line: string): boolean =>
    /(?:function|const) ([\w$]+)/.exec(line)?.[1] === name;
  const at = [lines.findIndex(declares), lines.findIndex((line) => line.includes(`${name}:`)), 0];
  return { path, line: (at.find((index) => index >= 0) ?? 0) + 1 };
}

/** One entity, as each side holds it. */
export function entityView(
  { id, kind, entityData }: ComparedEntity,
  sides: readonly Named[],
): HTMLElement {
  const columns = sides.map(({ name, build }, index) =>
    element('div', {}, element('b', { class: build }, name), ...dataView(kind, entityData[index])),
  );
  return element('div', { class: 'held' }, element('h3', {}, `${kind} ${id}`), ...columns);
}

function dataView(kind: string, data: EntityData | null): HTMLElement[] {
  if (!data) return [element('p', {}, 'It has no such entity.')];
  if ('components' in data) return [componentTable(data)];
  const lenses = element('p', { class: 'lenses' }, `Lenses: ${data.lenses.join(', ')}`);
  return [lenses, recordTree(kind, data.record)];
}
