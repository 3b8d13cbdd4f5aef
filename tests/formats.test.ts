/** Earlier releases wrote the files in tests/fixtures/. You may add one, but never edit one. */
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Session } from '../game/play/state/session.ts';
import { Stored } from '../game/play/storage/stored-data.ts';
import { verifyGame } from '../game/replay/record-and-verify.ts';
import { Recording } from '../game/replay/recording.ts';
import { InputError } from '../shared/formats/check.ts';
import { readGameFile } from '../shared/formats/game-file.ts';
import { checkFileSize } from '../shared/formats/json.ts';
import { packLink, unpackLink } from '../shared/formats/link.ts';
import { parseSeed } from '../shared/formats/options.ts';

const fixture = (name) => readFileSync(`tests/fixtures/${name}`, 'utf8');
const read = (contents) => readGameFile(Buffer.from(contents));
const FILES = [
  'save-v1.json',
  'replay-v1.json',
  'replay-from-save-v1.json',
  'replay-swarm-v1.json',
];

describe('what version 1 stored still opens', () => {
  test.each([
    ['save-v1.json', { tick: 8257, score: 16850, hash: '22d1cc16f52132c3' }],
    ['replay-v1.json', { tick: 7200, score: 15990, hash: 'd8240aa60238790c' }],
    ['replay-from-save-v1.json', { tick: 9157, score: 21240, hash: '4be526c277fb0825' }],
    ['replay-swarm-v1.json', { tick: 900, score: 2520, hash: '99b570eb93baf388' }],
  ])('%s', (name, outcome) => {
    expect(verifyGame(read(fixture(name)), 0)).toEqual(outcome);
  });

  test('a link, and a word as a seed', async () => {
    const replay = await unpackLink(fixture('link-v1.txt'));
    expect(replay).toEqual(read(fixture('replay-v1.json')).replay);
    expect(replay.start.options.seed).toBe(parseSeed('twin'));
  });

  test('settings, scores and a game in progress', () => {
    const items = JSON.parse(fixture('storage-v1.json'));
    const stored = new Stored(() => ({ getItem: (key) => items[key] ?? null }), expect.unreachable);
    expect(stored.settings).toEqual({
      version: 1,
      build: 'ecs',
      mode: 'swarm',
      entities: 5000,
      muted: true,
      name: 'Zoë',
    });
    expect(stored.scores).toMatchObject([{ name: 'Zoë', score: 12_340, wave: 4 }]);
    const { replay, state, ranked } = stored.resume.read();
    expect([ranked, new Session(Recording.of(replay), 'ecs', state).mismatch]).toEqual([
      true,
      null,
    ]);
  });
});

describe.each(FILES)('%s reads the same', (name) => {
  const text = fixture(name);
  const reversed = (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
  test.each(
    Object.entries({
      'with a byte-order mark': `\ufeff${text}`,
      'as UTF-16': Buffer.from(`\ufeff${text}`, 'utf16le'),
      'as big-endian UTF-16': Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
      'as UTF-16 with no mark': Buffer.from(text, 'utf16le'),
      'with CRLF': text.replaceAll('\n', '\r\n'),
      'with comments': `// Mine {\n${text.replace('"version": 1,', '"version": 1, /* it\'s */')}// }`,
      'with a comment in an old code page': Buffer.from(`// Zoë\n${text}`, 'latin1'),
      'with trailing commas': text.replace(/([\]}\d"])(\s*[\]}])/g, '$1,$2'),
      'in a code fence, with text around it': `Try this:\n\`\`\`json\n${text}\`\`\`\nHave fun!`,
      'with curly quotes and non-breaking spaces': text
        .replace(/"(.*?)"/g, '“$1”')
        .replaceAll(' ', '\u00a0'),
      'as JavaScript': text.replace(/"(\w+)":/g, '$1:').replaceAll('"', "'"),
      'with words in capitals': text.replace(
        /"([\w-]+)"(?!:)/g,
        (_, word) => `" ${word.toUpperCase()}"`,
      ),
      'with numbers in quotes': JSON.stringify(JSON.parse(text), (_, value) =>
        typeof value === 'number' ? String(value) : value,
      ),
      're-indented, with keys reordered': JSON.stringify(JSON.parse(text), reversed, '\t'),
    }),
  )('%s', (_, variant) => {
    expect(read(variant)).toEqual(read(text));
  });
});

describe('a link', () => {
  const link = fixture('link-v1.txt').trim();
  const { replay } = read(fixture('replay-v1.json'));

  test.each(['!', '_', '**', '%E2%80%9D', '%20and%20more', 'abc', `](#replay=${link})`])(
    'opens with text after it (%#)',
    async (text) => expect(await unpackLink(link + text)).toEqual(replay),
  );

  test('opens when wrapped, quoted and escaped', async () => {
    const mailed = link.replace(/.{70}/g, '$&%0D%0A%3E%20').replaceAll('_', '\\_');
    expect(await unpackLink(mailed)).toEqual(replay);
  });

  test('is refused when cut short or changed, even in its checksum', async () => {
    const changed = (at) =>
      link.slice(0, at) + (link.at(at) === 'A' ? 'B' : 'A') + link.slice(at + 1);
    for (const bad of ['', link.slice(0, -3), link.slice(0, 300), changed(300), changed(-3)])
      await expect(unpackLink(bad)).rejects.toThrow('cut short or damaged');
  });

  test('ends in a letter or digit, and an old one opens without its final _', async () => {
    const endings = new Set();
    for (let seed = 0; seed < 1000; seed++) {
      const short = new Recording({ options: { seed } }).toReplay(0, `${seed}`.padEnd(16, 'abc'));
      const old = deflateSync(JSON.stringify(short)).toString('base64url');
      if (!/[_-]$/.test(old)) continue;
      endings.add(old.at(-1));
      const fresh = await packLink(short);
      expect(fresh).toMatch(/[a-z\d]$/i);
      for (const text of [fresh, old, old.replace(/_$/, '')])
        expect((await unpackLink(text)).start.options.seed).toBe(seed);
    }
    expect(endings).toEqual(new Set('_-'));
  });
});

describe('an invalid file gets an error that names the cause', () => {
  const replay = JSON.parse(fixture('replay-v1.json'));
  const edited = (changes) => JSON.stringify({ ...replay, ...changes });
  test.each([
    [/is empty/, ' \n'],
    [/stops short/, fixture('save-v1.json').slice(0, 900)],
    [
      /line 5, column 3: a comma is missing \(found "score"\)/,
      '\n```\n{ // A\n  "tick": 1\n  "score": 2,\n}\n```',
    ],
    [
      /line 3, column 12: a comma is missing \(found score\)/,
      '{\n version: 1,\n a:1, b: 2 score: 0 }',
    ],
    [
      /line 2, column 10: a colon is missing \(found ‘x’\)/,
      '{ a: "it\'s so: yes", // don\'t\n  ‘mode’ ‘x’ }',
    ],
    [/stops short at line 2/, '{ version: 1,\n tick: 0'],
    [/line 1, column 10: this text was not expected here \(found NaN\)/, '{"tick": NaN}'],
    [/line 1, column 12: there is extra text after the end/, '{"tick": 1}}'],
    [/not in UTF-8, at line 2/, Buffer.from('{\n"name": "Zoë"}', 'latin1')],
    [/nested too deeply/, `{"a":${'['.repeat(1e5)}`],
    [/not a Twin Rocks file/, '[{"tick": 1},]'],
    [/found "1,5"/, edited({ inputs: [['1,5', 1]] })],
    [/not a Twin Rocks file/, Buffer.from([0x89, 0x50, 0x4e, 0x47])],
    [/neither a Twin Rocks save nor a replay/, '{"name": "other"}'],
    [/version is from a newer Twin Rocks/, edited({ version: 2 })],
    [/inputs\[0\]\[0\] must be a whole number from 0 to 31/, edited({ inputs: [[32, 1]] })],
    [
      /at most 5,184,000 ticks/,
      edited({
        inputs: [
          [0, 5e6],
          [1, 5e6],
        ],
      }),
    ],
    [/hashes must be in order and end where the inputs do/, edited({ hashes: [] })],
    [/start must hold either options or state/, edited({ start: {} })],
    [/start\.options\.entities must be/, edited({ start: { options: { entities: 1e9 } } })],
  ])('%s', (message, contents) => {
    expect(() => read(contents)).toThrow(message);
  });

  test('sizes past the limits', async () => {
    expect(() => checkFileSize(2 ** 30)).toThrow('1024 MB, and the limit is 400 MB');
    await expect(unpackLink('A'.repeat(200_001))).rejects.toThrow('longer than the limit');
    await expect(unpackLink(deflateSync(Buffer.alloc(5e7)).toString('base64url'))).rejects.toThrow(
      'unpacks to more than',
    );
    await expect(packLink({ ...replay, inputs: Array(1e6).fill([1, 1]) })).rejects.toThrow(
      'too long for a link',
    );
  });
});

describe('fuzzed input gives a game that runs, or a clear error', () => {
  async function outcomeOf(open) {
    try {
      const file = await open();
      const recording =
        'save' in file ? new Recording({ state: file.save }) : Recording.of(file.replay);
      verifyGame({ save: recording.startState() }, 5);
      return 'ran';
    } catch (error) {
      if (error instanceof InputError) return 'refused';
      throw error;
    }
  }

  function* places(value) {
    for (const key of Object.keys(value).slice(0, 16)) {
      yield [value, key];
      if (typeof value[key] === 'object') yield* places(value[key]);
    }
  }

  test('with a value replaced', async () => {
    const outcomes = new Set();
    const awkward = fc.constantFrom(
      undefined,
      0,
      -1,
      0.5,
      1,
      64,
      300,
      1e6,
      1e15,
      1e308,
      'swarm',
      'player',
      'small',
    );
    const property = fc.asyncProperty(
      fc.constantFrom(...FILES),
      fc.nat(9999),
      fc.oneof(awkward, awkward, fc.jsonValue()),
      async (name, index, value) => {
        const json = JSON.parse(fixture(name));
        const all = [...places(json)];
        const [holder, key] = all[index % all.length];
        holder[key] = value;
        outcomes.add(await outcomeOf(() => read(JSON.stringify(json))));
      },
    );
    await fc.assert(property, { numRuns: 600 });
    expect(outcomes).toEqual(new Set(['ran', 'refused']));
  });

  test('with bytes spliced into a file or a link', async () => {
    const splice = fc.tuple(fc.nat(3000), fc.nat(40), fc.uint8Array({ maxLength: 4 }));
    const property = fc.asyncProperty(
      fc.constantFrom(...FILES, 'link-v1.txt'),
      splice,
      async (name, [at, cut, bytes]) => {
        const whole = Buffer.from(fixture(name));
        const spliced = Buffer.concat([whole.subarray(0, at), bytes, whole.subarray(at + cut)]);
        const open = async () =>
          name.startsWith('link') ? { replay: await unpackLink(String(spliced)) } : read(spliced);
        expect(['ran', 'refused']).toContain(await outcomeOf(open));
      },
    );
    await fc.assert(property, { numRuns: 300 });
  });
});
