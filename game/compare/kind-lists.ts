/**
 * Checks that a build lists every declared kind. The compiler finds these mistakes too, but the
 * workshop runs code that has type errors, and the game would then fail far from the mistake.
 */
import { KINDS as IN_ECS } from '../../ecs/kinds.ts';
import { KINDS as IN_RECORDS } from '../../records/kinds.ts';
import { KIND_NAMES } from '../../shared/kinds.ts';
import type { BuildName } from '../builds.ts';

export function mustListKinds(build: BuildName): void {
  for (const kind of KIND_NAMES) {
    const lenses = IN_RECORDS[`${kind}s`];
    const [key, entry] = build === 'ecs' ? [kind, IN_ECS[kind]] : [`${kind}s`, lenses];
    if (!entry)
      throw new Error(
        `The kind \`${kind}\` is declared in \`shared/kinds.ts\`, but the ${build} build does not list it. Add \`${key}\` to \`KINDS\` in \`${build}/kinds.ts\`.`,
      );
    if (build === 'records' && lenses.tag !== kind)
      throw new Error(
        `The \`tag\` of the ${kind}'s lenses is \`${lenses.tag}\`. Write \`tag: '${kind}'\` in \`records/kinds/${kind}.ts\`.`,
      );
  }
}
