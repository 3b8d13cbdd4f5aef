/** Reads a page's address. A bad value is reported, and the good ones still count. */
import { InputError } from '../../shared/formats/check.ts';

/** Gives nothing if the parameter is absent, or if `parse` refuses it. */
type Read = <T>(name: string, parse: (text: string) => T) => T | undefined;

export function addressReader(search: string, warn: (message: string) => void): Read {
  // An address copied out of HTML has &amp; for &.
  const pairs = [...new URLSearchParams(search.replaceAll('&amp;', '&'))];
  const given = new Map(pairs.map(([key, value]) => [key.toLowerCase(), value]));
  return (name, parse) => {
    const text = given.get(name)?.trim();
    try {
      return text ? parse(text) : undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(`In the address, ${error.message}.`);
      return undefined;
    }
  };
}
