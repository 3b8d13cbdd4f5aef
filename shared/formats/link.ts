/**
 * Converts a replay to text that fits in a URL, and back. The replay is written as JSON, compressed
 * with zlib, and then encoded as base64url.
 */
import { LIMITS } from '../limits.ts';
import { grouped, InputError } from './check.ts';
import { readJson } from './json.ts';
import { checkReplay, type Replay } from './replay.ts';

const CHECKSUM_BYTES = 4;

export async function packLink(replay: Replay): Promise<string> {
  const tooLong = new InputError('This replay is too long for a link. Download it as a file.');
  // Markdown and chat programs drop a final _ or - from a link. If ours ends in either, add a space
  // to the JSON, which changes how the link ends.
  for (let json = JSON.stringify(replay); ; json += ' ') {
    if (json.length > LIMITS.unpackedLinkBytes) throw tooLong;
    const zipped = new Blob([json]).stream().pipeThrough(new CompressionStream('deflate'));
    const base64 = btoa(asText(new Uint8Array(await new Response(zipped).arrayBuffer())));
    if (base64.length > LIMITS.linkCharacters) throw tooLong;
    const packed = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
    if (!/[_-]$/.test(packed)) return packed;
  }
}

/**
 * Reads a replay from a link's text. It accepts the changes that email and chat programs make:
 * added line breaks, escaped characters, and extra text after the link.
 */
export async function unpackLink(packed: string): Promise<Replay> {
  const letters = packed
    .replace(/%([0-9a-f]{2})/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/[^\w+/-]/g, '');
  const link = letters.slice(0, LIMITS.linkCharacters);
  // Decompressing all the data at once can return nothing if extra text follows the link. So the
  // second attempt takes 4 bytes at a time, to get the output before the error. It also appends
  // underscores, in case a chat program removed one from the end.
  const bytes = (await unzip(link, Infinity)) ?? (await unzip(`${link}__`, CHECKSUM_BYTES));
  if (bytes) return checkReplay(readJson(bytes));
  throw new InputError(
    link === letters
      ? 'The link is cut short or damaged. Check that all of it was copied.'
      : `The link is longer than the limit of ${grouped(LIMITS.linkCharacters)} characters.`,
  );
}

/** Decodes and decompresses a link's text. Returns null if the data is incomplete or damaged. */
async function unzip(link: string, pieceBytes: number): Promise<Uint8Array | null> {
  const whole = link.length % 4 === 1 ? link.slice(0, -1) : link;
  const zipped = atob(whole.replaceAll('-', '+').replaceAll('_', '/'));
  let sent = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(stream): void {
      const piece = zipped.slice(sent, sent + pieceBytes);
      sent += piece.length;
      if (piece) stream.enqueue(Uint8Array.from(piece, (character) => character.charCodeAt(0)));
      else stream.close();
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream('deflate')).getReader();
  const parts: BlobPart[] = [];
  for (let size = 0; ; ) {
    // The stream throws the same error for damaged data as for harmless extra text at the end. So
    // ignore the error, and let the checksum below tell whether the data is complete.
    const { value } = await reader.read().catch(() => ({ value: undefined }));
    if (!value) break;
    size += value.length;
    if (size > LIMITS.unpackedLinkBytes) {
      await reader.cancel();
      throw new InputError(
        `The link unpacks to more than the limit of ${grouped(LIMITS.unpackedLinkBytes)} bytes.`,
      );
    }
    parts.push(value);
  }
  const bytes = new Uint8Array(await new Blob(parts).arrayBuffer());
  return bytes.length > 0 && zipped.includes(checksum(bytes)) ? bytes : null;
}

/** Computes the Adler-32 checksum, which zlib stores in four bytes after the compressed data. */
function checksum(bytes: Uint8Array): string {
  let [sum, sumOfSums] = [1, 0];
  for (const byte of bytes) {
    sum = (sum + byte) % 65_521;
    sumOfSums = (sumOfSums + sum) % 65_521;
  }
  return asText(Uint8Array.of(sumOfSums >> 8, sumOfSums, sum >> 8, sum));
}

/** Converts bytes to a string with one character per byte, the form that `btoa` and `atob` use. */
function asText(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}
