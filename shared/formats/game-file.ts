/** Reads a save or a replay from a file, for the play page and the command line. */
import { KIND_NAMES } from '../kinds.ts';
import type { State } from '../state.ts';
import { clipped, InputError, optionMeant } from './check.ts';
import { readJson } from './json.ts';
import { checkReplay, REPLAY_FORMAT, type Replay } from './replay.ts';
import { checkState } from './state-schema.ts';

export type GameFile = { readonly save: State } | { readonly replay: Replay };

export function readGameFile(bytes: Uint8Array): GameFile {
  const json = readJson(bytes) as Record<string, unknown>;
  normaliseKinds(json);
  normaliseKinds(Object(json.start).state);
  if (json.format === REPLAY_FORMAT || 'inputs' in json) return { replay: checkReplay(json) };
  if ('entities' in json || 'tick' in json) return { save: checkState(json, 'Invalid save') };
  const found = typeof json.format === 'string' ? ` Its format is "${clipped(json.format)}".` : '';
  throw new InputError(`This JSON file is neither a Twin Rocks save nor a replay.${found}`);
}

/**
 * Corrects each entity's `kind`, such as "ROCK" to "rock". This must happen before validation,
 * because `kind` selects the entity's schema.
 */
function normaliseKinds(state: unknown): void {
  const { entities } = Object(state);
  if (!Array.isArray(entities)) return;
  for (const entity of entities) {
    const kind = optionMeant(KIND_NAMES, entity?.kind);
    if (kind) entity.kind = kind;
  }
}
