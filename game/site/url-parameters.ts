/** Reads a page's URL parameters. An invalid one is ignored, with a warning. */
import { InputError } from '../../shared/formats/check.ts';

/** Returns the parsed value, or undefined if the parameter is missing or invalid. */
type ReadParameter = <T>(name: string, parse: (text: string) => T) => T | undefined;

export function urlParameterReader(search: string, warn: (message: string) => void): ReadParameter {
  // A URL that was copied from HTML source contains `&amp;`.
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
