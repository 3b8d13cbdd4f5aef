/**
 * What the benchmark measures. The code of each entry is in cases/, and is loaded only to run it:
 * builds/ has the game's own, baselines/ what isolates one cost, and libraries/ other libraries.
 */
import { LIMITS } from '../../shared/limits.ts';

/** The size that stands for a classic game, whose entities come and go. */
export const CLASSIC = 0;
/** How many ticks a rollback goes back. */
export const ROLLBACK_TICKS = 8;
/** A swarm replaces one entity in this many in each tick. */
export const CHURN = 600;
/** The entities in a case whose sizes count something else. */
export const FIXED_ENTITIES = 10_000;
export const MOST_KINDS = 64;
/** How many things the case `queries` despawns and spawns in one operation. */
export const REPLACED = 100;

export const DESIGNS = {
  records: 'immutable objects, copied',
  mutable: 'plain objects, changed in place',
  ecs: 'an entity component system',
} as const;

export type Design = keyof typeof DESIGNS;
export const DESIGN_NAMES = Object.keys(DESIGNS) as Design[];

/** The name that readers see for each design. The keys are the entry names in flags and files. */
export const DESIGN_LABELS: Readonly<Record<Design, string>> = {
  mutable: 'plain objects',
  records: 'immutable records',
  ecs: 'ECS',
};

export interface Entry {
  readonly name: string;
  readonly about: string;
  /** Its file in cases/, whose `entries` has it under its name. */
  readonly file: string;
  /** It runs this other entry's code. */
  readonly same?: string;
  /** It differs from this other entry in one thing, and is compared with that and not the best. */
  readonly against?: string;
  /** Up to this size it plays the game in by itself. Otherwise it loads the game as it then stands. */
  readonly prePlaysUpTo?: number;
  /** How often it asks how much memory is in use. */
  readonly memoryReadings?: number;
  /** The package that a peer needs. Peers run in Node only. */
  readonly needs?: string;
  /** The largest size that it runs at unless others are asked for, to keep a full run short. */
  readonly largest?: number;
}

export interface Case {
  readonly name: string;
  readonly title: string;
  readonly about: string;
  /** `frames` is drawing, which needs a page. */
  readonly measures: 'time' | 'bytes' | 'frames';
  /** Most rocks are at rest. */
  readonly still?: boolean;
  /** The ticks in one operation, if more than one. */
  readonly ticks?: number;
  /** The ticks that are played first, if not the usual number. */
  readonly prePlayTicks?: number;
  /** It is one small loop, and no game. */
  readonly isLoop?: boolean;
  /** What its sizes count, if not entities. */
  readonly varies?: 'kinds' | 'queries';
  readonly sizes: readonly number[];
  readonly quickSizes: readonly number[];
  /** Run only on request. */
  readonly largeSizes?: readonly number[];
  readonly entries: readonly Entry[];
}

export const SIZES = [1000, 3000, 10_000, 30_000, 100_000];
const LARGE_SIZES = [200_000, 500_000];

function bothBuilds(file: string): Entry[] {
  return threeDesigns(file).filter(({ name }) => name !== 'mutable');
}

function threeDesigns(file: string, more: Partial<Entry> = {}): Entry[] {
  return DESIGN_NAMES.map((name) => ({
    name,
    about: DESIGNS[name],
    file: `builds/${file}`,
    ...more,
  }));
}

/**
 * Where all move, records remakes its world in every tick, so age tells little: see `age`. Where
 * most rest it does, but past 30,000 records would take minutes to play in.
 */
function prePlayedDesigns(file: string, still: boolean): Pick<Case, 'still' | 'entries'> {
  const entries = threeDesigns(file).map((entry) => ({
    ...entry,
    prePlaysUpTo: entry.name !== 'records' ? LIMITS.mostInSwarm : still ? 30_000 : undefined,
  }));
  return { still, entries };
}

function peer(name: string, about: string, needs = name): Entry {
  return { name, about, needs, file: `libraries/${needs}` };
}

const TICKING = { measures: 'time', sizes: SIZES } as const;
const ROLLING_BACK = {
  measures: 'time',
  ticks: ROLLBACK_TICKS + 1,
  sizes: SIZES.slice(0, -1),
} as const;

/** The whole-tick cases, which decide the choice. */
export const WORKLOADS: readonly Case[] = [
  {
    ...TICKING,
    ...prePlayedDesigns('tick', false),
    name: 'swarm',
    title: 'Everything moves',
    about: 'One whole tick of a swarm, with no drawing.',
    quickSizes: [1000, 10_000],
    largeSizes: LARGE_SIZES,
  },
  {
    ...TICKING,
    ...prePlayedDesigns('tick', true),
    name: 'still',
    title: 'Most things rest',
    about: 'The same, with nine rocks in ten at rest, so that records can share and not copy them.',
    quickSizes: [10_000],
  },
  {
    ...ROLLING_BACK,
    ...prePlayedDesigns('rollback', false),
    name: 'rollback',
    title: 'Rollback',
    about: `One frame of a network game: go back ${ROLLBACK_TICKS} ticks, play them again with a snapshot of each, and play a new one.`,
    quickSizes: [1000],
  },
  {
    ...ROLLING_BACK,
    ...prePlayedDesigns('rollback', true),
    name: 'still-rollback',
    title: 'Rollback, where most things rest',
    about: 'The same frame, with nine rocks in ten at rest.',
    quickSizes: [1000],
  },
];

// biome-ignore format: one entry per line
const MOVERS: readonly Entry[] = [
  { name: 'bare', about: 'a loop over typed arrays that are constants', file: 'baselines/bare' },
  { name: 'bare-given', about: 'the same loop, on arrays that are passed in', file: 'baselines/bare' },
  { name: 'by-hand', about: 'copies that name every field, with no lenses', file: 'baselines/by-hand' },
  { name: 'spread', about: 'one { ...thing } for all kinds, with no lenses', file: 'baselines/spread' },
  { name: 'composition', about: 'attempt 1: a wrapper for each kind', file: 'baselines/alternatives' },
  { name: 'accessors', about: 'attempt 2: getters, and setters that spread', file: 'baselines/alternatives' },
  { name: 'fat-record', about: 'attempt 3: every field on everything', file: 'baselines/alternatives' },
  { name: 'movable', about: 'an interface for each operation', file: 'baselines/alternatives' },
  { name: 'sum-type', about: 'one list, with a tagged union inside', file: 'baselines/alternatives' },
  peer('miniplex', 'an ECS library of plain objects'),
  peer('koota', 'an ECS library, through updateEach'),
  peer('koota-stores', 'the same, through useStores, its fast path', 'koota'),
  peer('optics-ts', 'a lens library, on the same records'),
  peer('monocle-ts', 'a lens library, on the same records'),
];

const SMALL = { measures: 'time', sizes: [10_000], quickSizes: [1000] } as const;
const ONE_LOOP = { measures: 'time', isLoop: true, prePlayTicks: 0 } as const;

function inFile(file: string, entries: readonly Omit<Entry, 'file'>[]): Entry[] {
  return entries.map((entry) => ({ ...entry, file: `baselines/${file}` }));
}

/** The cases that say why. */
const DETAILS: readonly Case[] = [
  {
    ...ONE_LOOP,
    name: 'kinds',
    title: 'Many kinds',
    about: 'One move of 10,000 things, against the number of kinds among them.',
    varies: 'kinds',
    sizes: [1, 4, 5, 8, 16, MOST_KINDS],
    quickSizes: [4, 5],
    entries: inFile('kinds', [
      { name: 'subclasses', about: 'a subclass for each kind, all in one list' },
      { name: 'composition', about: 'a class for each kind that holds a body, all in one list' },
      { name: 'fat-record', about: 'one class with every field, in one list' },
      { name: 'records', about: 'immutable, with a list and a lens for each kind' },
      { name: 'ecs', about: 'a component for each kind, and one query' },
    ]),
  },
  {
    ...ONE_LOOP,
    name: 'queries',
    title: 'Many queries',
    about: `Despawns ${REPLACED} of 10,000 things and spawns as many, against the number of queries that bitECS must keep up to date.`,
    varies: 'queries',
    sizes: [1, 4, 16, 64],
    quickSizes: [16],
    entries: inFile('queries', [
      { name: 'ecs', about: 'every query asks for a component that all things have' },
      { name: 'mutable', about: 'a new object takes the place of an old one in a list' },
    ]),
  },
  {
    ...ONE_LOOP,
    name: 'causes',
    title: 'Three causes',
    about:
      'One move. Each entry differs in one thing from objects or from columns, and its ratio is to that one.',
    sizes: [10_000, 100_000],
    quickSizes: [1000],
    // biome-ignore format: one entry per line
    entries: inFile('causes', [
      { name: 'objects', about: 'one class, changed in place, in the order they were made' },
      { name: 'copied', about: 'each object is replaced by a moved copy', against: 'objects' },
      { name: 'scattered', about: 'the same objects, in a shuffled order', against: 'objects' },
      { name: 'many-shapes', about: 'the same fields, in 16 subclasses', against: 'objects' },
      { name: 'columns', about: 'a typed array for each field, in the order of its rows' },
      { name: 'columns-scattered', about: 'the same columns, in a shuffled order', against: 'columns' },
    ]),
  },
  {
    name: 'classic',
    title: 'A classic game',
    about: 'One whole tick with a dozen or two entities, flown by the autopilot.',
    measures: 'time',
    sizes: [CLASSIC],
    quickSizes: [CLASSIC],
    entries: threeDesigns('tick'),
  },
  {
    ...SMALL,
    name: 'age',
    title: 'A long game',
    about: 'What a minute of play does to a tick, against the same game freshly loaded.',
    prePlayTicks: 3600,
    sizes: [10_000, 30_000],
    quickSizes: [],
    entries: threeDesigns('tick').flatMap(({ name, file }) => [
      { name, file, about: 'freshly loaded' },
      {
        name: `${name}-aged`,
        file,
        about: 'after a minute of play',
        same: name,
        against: name,
        prePlaysUpTo: LIMITS.mostInSwarm,
      },
    ]),
  },
  {
    ...SMALL,
    name: 'steps',
    title: 'A tick, step by step',
    about:
      'Where the time goes. Reading the clock after each step makes the whole a little slower.',
    entries: threeDesigns('steps'),
  },
  {
    ...SMALL,
    name: 'move',
    title: 'Moving',
    about:
      'Only adds velocity to location. From by-hand to records is the cost of lenses. The attempts are those in the lessons, and all of them copy.',
    sizes: [10_000, 100_000],
    largeSizes: [500_000],
    entries: [...threeDesigns('move'), ...MOVERS.map((entry) => ({ ...entry, largest: 10_000 }))],
  },
  {
    name: 'memory',
    title: 'Memory per entity',
    about: 'All that a game holds once it has been played, drawn and rewound, but not its history.',
    measures: 'bytes',
    prePlayTicks: 150,
    sizes: [100_000],
    quickSizes: [10_000],
    entries: threeDesigns('memory').map((entry) => ({
      ...entry,
      memoryReadings: entry.name === 'ecs' ? 3 : 2,
    })),
  },
  {
    ...SMALL,
    name: 'frame',
    title: 'Drawing: handing over to the renderer',
    about: 'Copies the whole world into the typed arrays that the renderer reads.',
    prePlayTicks: 150,
    sizes: SIZES,
    entries: threeDesigns('frame'),
  },
  {
    ...SMALL,
    name: 'render',
    title: "Drawing: the renderer's JavaScript time",
    about:
      'One frame with the whole field in view, whatever the design. The work of the GPU is not in it, so it is no frame rate.',
    measures: 'frames',
    prePlayTicks: 150,
    sizes: SIZES,
    entries: [{ name: 'renderer', about: 'shared by every design', file: 'builds/render' }],
  },
];

/** No lesson or verdict uses these, so only the command line runs them. */
const EXTRAS: readonly Case[] = [
  {
    ...SMALL,
    name: 'collisions',
    title: 'Collisions',
    about: 'Finds and orders every contact of one tick.',
    entries: bothBuilds('collisions'),
  },
  {
    ...SMALL,
    name: 'spawn',
    title: 'Spawn and despawn',
    about: `At the game's own rate: adds a bullet for every ${CHURN} entities, then looks for the dead and removes them.`,
    entries: [
      ...bothBuilds('spawn'),
      { ...peer('miniplex', 'an ECS library of plain objects'), file: 'libraries/miniplex-spawn' },
      { ...peer('koota', 'an ECS library of columns'), file: 'libraries/koota-spawn' },
    ],
  },
  {
    ...SMALL,
    name: 'power-up',
    title: 'Gaining and losing a power-up',
    about: 'Two fields that are set, against one component added and another removed.',
    entries: bothBuilds('power-up'),
  },
  {
    ...SMALL,
    name: 'snapshot',
    title: 'Snapshot and restore',
    about:
      'Takes one snapshot and restores another. For records that only copies a pointer, and the bill comes later, from the collector: judge by Rollback.',
    entries: threeDesigns('snapshot'),
  },
  {
    name: 'history',
    title: 'Memory for a second of history',
    about: 'Per entity, for a snapshot at each of 60 ticks.',
    measures: 'bytes',
    sizes: [10_000],
    quickSizes: [1000],
    entries: threeDesigns('memory-history', { memoryReadings: 2 }),
  },
  {
    name: 'endurance',
    title: 'Memory after 10,000 ticks',
    about: 'Per entity, to set against what it was after the first 1,000: a leak would show here.',
    measures: 'bytes',
    sizes: [5000],
    quickSizes: [],
    entries: threeDesigns('memory-endurance', { memoryReadings: 3 }),
  },
];

export const PAGE_CASES: readonly Case[] = [...WORKLOADS, ...DETAILS];
export const CASES: readonly Case[] = [...PAGE_CASES, ...EXTRAS];

export function casesNamed(...names: readonly string[]): Case[] {
  return CASES.filter(({ name }) => names.includes(name));
}

export function entitiesIn({ varies }: Pick<Case, 'varies'>, size: number): number {
  return varies ? FIXED_ENTITIES : size;
}

export function prePlays({ prePlaysUpTo = -1 }: Entry, size: number): boolean {
  return size <= prePlaysUpTo;
}
