/** Reads the play page's URL parameters. */
import { parseChoice, parseCount, parseSeed } from '../../../shared/formats/options.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { MODES, type Mode } from '../../../shared/state.ts';
import { BUILD_NAMES, type BuildName } from '../../builds.ts';
import { urlParameterReader } from '../../site/url-parameters.ts';

export interface UrlOptions {
  readonly build?: BuildName;
  readonly seed?: number;
  readonly mode?: Mode;
  readonly entities?: number;
}

export function readUrlOptions(search: string, warn: (message: string) => void): UrlOptions {
  const read = urlParameterReader(search, warn);
  const entities = read('entities', (text) =>
    parseCount(text.replace(/\p{P}$/u, ''), 'entities', LIMITS.fewestInSwarm, LIMITS.mostInSwarm),
  );
  return {
    build: read('build', (text) => parseChoice(text, 'build', BUILD_NAMES)),
    seed: read('seed', parseSeed),
    mode:
      read('mode', (text) => parseChoice(text, 'mode', MODES)) ?? (entities ? 'swarm' : undefined),
    entities,
  };
}
