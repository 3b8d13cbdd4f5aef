/** What a visitor says about their game, and how the page's address keeps it. */
import { grouped } from '../../shared/formats/check.ts';
import { parseChoice, parseCount } from '../../shared/formats/options.ts';
import { addressReader } from '../site/url-parameters.ts';
import { type Case, SIZES, WORKLOADS } from '../benchmark/catalogue.ts';

export interface Choice {
  readonly size: number;
  readonly still: boolean;
  readonly rollback: boolean;
}

export const USUAL_CHOICE: Choice = { size: 10_000, still: false, rollback: false };

export function workloadOf({ still, rollback }: Choice): Case {
  const name = rollback ? (still ? 'still-rollback' : 'rollback') : still ? 'still' : 'swarm';
  return WORKLOADS.find((subject) => subject.name === name) as Case;
}

export function addressOf({ size, still, rollback }: Choice): string {
  return `?entities=${size}&moving=${still ? 'few' : 'most'}&rollback=${rollback ? 'yes' : 'no'}`;
}

/** A count goes up to a measured one. */
export function choiceIn(search: string, warn: (message: string) => void): Choice {
  // A link in running text can pick up the punctuation after it.
  const read = addressReader(search.replace(/\p{P}+$/u, ''), warn);
  const count = read('entities', (text) => parseCount(text, 'entities', 1, 1e9));
  const wanted = count ?? USUAL_CHOICE.size;
  const size = SIZES.find((measured) => measured >= wanted) ?? Math.max(...SIZES);
  if (size !== wanted)
    warn(`${grouped(wanted)} entities were not measured, so this shows ${grouped(size)}.`);
  return {
    size,
    still: read('moving', (text) => parseChoice(text, 'moving', ['most', 'few'])) === 'few',
    rollback: read('rollback', (text) => parseChoice(text, 'rollback', ['yes', 'no'])) === 'yes',
  };
}
