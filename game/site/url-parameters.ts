/** Reads a page's URL parameters. An invalid value causes a warning, and the others still apply. */
import { InputError } from '../../shared/formats/check.ts';

/** Returns undefined if the parameter is missing, or if `parse` rejects its value. */
type ReadParameter = <T>(name: string, parse: (text: string) => T) => T | undefined;

export function urlParameterReader(search: string, warn: (message: string) => void): ReadParameter {
  // A URL that was copied from HTML source has `&amp;` in place of `&`.
  const pairs = [...new URLSearchParams(search.replaceAll('&amp;', '&'))];
  const given = new Map(pairs.map(([key, value]) => [key.toLowerCase(), value]));
  return (name, parse) => {
    const text = given.get(name)?.trim();
    try {
      return text ? parse(text) : undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(`In the URL, ${error.message}.`);
      return undefined;
    }
  };
}
