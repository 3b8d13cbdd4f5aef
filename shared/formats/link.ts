/** A replay packed for a link: JSON, then zlib, then base64url. */
import { LIMITS } from '../limits.ts';
import { grouped, InputError } from './check.ts';
import { readJson } from './json.ts';
import { checkReplay, type Replay } from './replay.ts';

export async function packLink(replay: Replay): Promise<string> {
  const tooLong = new InputError('This replay is too long for a link. Download it as a file.');
  const json = new Blob([JSON.stringify(replay)]);
  if (json.size > LIMITS.unpackedLinkBytes) throw tooLong;
  const zipped = json.stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(zipped).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  if (base64.length > LIMITS.linkCharacters) throw tooLong;
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export async function unpackLink(packed: string): Promise<Replay> {
  if (packed.length > LIMITS.linkCharacters) {
    throw new InputError(
      `The link is longer than the limit of ${grouped(LIMITS.linkCharacters)} characters.`,
    );
  }
  const bytes = await unzip(packed).catch((error: unknown) => {
    if (error instanceof InputError) throw error;
    throw new InputError('The link is cut short or damaged. Check that all of it was copied.');
  });
  return checkReplay(readJson(bytes));
}

async function unzip(packed: string): Promise<Uint8Array> {
  // Mail and chat wrap long links, and sweep up the punctuation after them.
  const base64 = packed
    .replace(/\s|%20|[.,)>]+$/g, '')
    .replaceAll('-', '+')
    .replaceAll('_', '/');
  const zipped = new Blob([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))]);
  const reader = zipped.stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const parts: BlobPart[] = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > LIMITS.unpackedLinkBytes) {
      await reader.cancel();
      throw new InputError(
        `The link unpacks to more than the limit of ${grouped(LIMITS.unpackedLinkBytes)} bytes.`,
      );
    }
    parts.push(part.value);
  }
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}
