/**
 * Displays errors and reports. The student's code can control their words, so they are always
 * inserted as text, and never as HTML.
 */
import type { BuildName } from '../../builds.ts';
import {
  type ComparedEntity,
  type EntityData,
  locateStep,
  type Report,
  type ReportSide,
} from '../../compare/report.ts';
import { element, table } from '../../site/dom.ts';
import { componentTable, recordTree } from '../../site/entity-views.ts';
import { currentWork } from '../page-state.ts';
import type { Files, Place } from '../project.ts';
import { Failure } from '../runner/page/runner-client.ts';
import { open, pathLink } from './editor-panes.ts';
import './report.css';

/** How many calls of a stack trace are shown, besides the first one in an edited file. */
const MAX_CALLS = 3;

export function linkTo(place: Place): HTMLElement {
  return pathLink(`${place.path}:${place.line}`, () => open(place));
}

/** Displays a failed check or a crash. `files` must hold the code as it was when it ran. */
export function failureReport(error: unknown, files: Files): HTMLElement[] {
  const message = error instanceof Error ? error.message : String(error);
  if (!(error instanceof Failure)) return [element('p', {}, message)];
  const { report, trace } = error.details;
  if (report) return [element('p', {}, report.headline), ...differenceReport(report, files)];
  const places = new Map(trace.map((place) => [`${place.path}:${place.line}`, place]));
  const inGame = [...places.values()].filter(
    ({ path }) => Object.hasOwn(files, path) && !/^game\/(builds|new-game)/.test(path),
  );
  const { changed } = currentWork();
  const edited = inGame.find(({ path }) => changed.includes(path));
  const calls: HTMLElement[] = inGame
    .filter((place, depth) => depth < MAX_CALLS || place === edited)
    .map((place, depth) => element('p', {}, depth === 0 ? 'in ' : 'called from ', linkTo(place)));
  // Wrong data can crash code that the student has not touched, so point to their own code too.
  const last = changed.at(-1);
  if (calls.length > 0 && !edited && last)
    calls.push(withCode('p', `You have not edited that code. Your last edit was in \`${last}\`.`));
  return [withCode('p', message), ...calls];
}

/**
 * Displays a report, apart from its headline and pictures. The values come first, so that they are
 * visible without scrolling.
 */
export function differenceReport(report: Report<unknown>, files: Files): HTMLElement[] {
  const { cause, sides, fields, notes, entities } = report;
  const places = sides.flatMap(({ build, step }) => (step ? placeOfStep(build, step, files) : []));
  const links = [...new Map(places.map((place) => [place.path, place])).values()].map((place) =>
    element('p', {}, linkTo(place)),
  );
  const rows = fields.map(({ what, values }) => [withCode('span', what), ...values.map(code)]);
  const values = table(['Field', ...sides.map(({ name }) => name)], rows);
  values.className = 'values';
  values.createTHead().translate = false;
  const advice = links.length > 0 ? ' Look in that step, and in the functions that it calls:' : '';
  return [
    ...(rows.length > 0 ? [values] : []),
    ...notes.map((note) => withCode('p', note, 'cause')),
    withCode('p', cause + advice, 'cause'),
    ...links,
    ...entities.map((entity) => entityView(entity, sides)),
  ];
}

function code(text: string): HTMLElement {
  return element('code', { translate: 'no' }, text);
}

/** Shows the parts of `text` between backticks as code, or as a link if they name a file. */
function withCode(tag: 'p' | 'span', text: string, className = ''): HTMLElement {
  const parts = text.split(/`([^`]+)`/).map((part, index) => {
    if (index % 2 === 0) return part;
    const isFile = Object.hasOwn(currentWork().files, part);
    return isFile ? pathLink(part, () => open({ path: part })) : code(part);
  });
  return element(tag, { class: className }, ...parts);
}

/** Returns the file and line that declare a step's function. */
function placeOfStep(build: BuildName, key: string, files: Files): Place {
  const { path, name, line } = locateStep(build, key, files[`${build}/step.ts`]);
  if (!Object.hasOwn(files, path)) return { path: `${build}/step.ts`, line };
  const names = files[path].split('\n').map((it) => /^[\w ]*(?:function|const) ([\w$]+)/.exec(it));
  return { path, line: names.findIndex((match) => match?.[1] === name) + 1 || line };
}

/** Displays how an entity is stored, with one column for each build. */
export function entityView(
  { id, kind, entityData }: ComparedEntity,
  sides: readonly Pick<ReportSide, 'name' | 'build'>[],
): HTMLElement {
  const columns = sides.map(({ name, build }, index) =>
    element('div', {}, element('b', { class: build }, name), ...dataView(kind, entityData[index])),
  );
  const heading = element('h3', {}, `${kind} ${id}`);
  return element('div', { class: 'held', translate: 'no' }, heading, ...columns);
}

function dataView(kind: string, data: EntityData | null): HTMLElement[] {
  if (!data) return [element('p', { translate: 'yes' }, 'This build has no such entity.')];
  if ('components' in data) return [componentTable(data)];
  const lenses = element('p', { class: 'lenses' }, `Lenses: ${data.lenses.join(', ')}`);
  return [lenses, recordTree(kind, data.record)];
}
