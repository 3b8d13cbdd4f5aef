/**
 * Lists every case that the benchmark measures, and each case's entries. An entry's code is loaded
 * only when needed. cases/builds/ measures the game's real code, cases/baselines/ has small loops
 * that measure one cost each, and cases/libraries/ measures other libraries.
 */
import { LIMITS } from '../../shared/limits.ts';

/** The size that stands for a classic game. Other sizes usually count entities. */
export const CLASSIC = 0;
/** The number of ticks that a rollback undoes and plays again. */
export const ROLLBACK_TICKS = 8;
/** In a swarm, each tick replaces about 1 in `CHURN` entities. */
export const CHURN = 600;
/** The number of entities in a case whose size counts kinds or queries. */
export const FIXED_ENTITIES = 10_000;
export const MOST_KINDS = 64;
/** The number of entities that the `queries` case replaces in each operation. */
export const REPLACED = 100;

/** The three designs that the benchmark compares, each with the description of its entries. */
const DESIGNS = {
  records: 'copied for each change',
  mutable: 'changed in place',
  ecs: 'using bitECS',
} as const;

export type Design = keyof typeof DESIGNS;
export const DESIGN_NAMES = Object.keys(DESIGNS) as Design[];

/** The name that readers see for each design. Commands and run files use the keys. */
export const DESIGN_LABELS: Readonly<Record<Design, string>> = {
  mutable: 'plain objects',
  records: 'immutable records',
  ecs: 'ECS',
};

export interface Entry {
  readonly name: string;
  readonly about: string;
  /** The file in cases/ whose `entries` export has this entry's code, under the entry's name. */
  readonly file: string;
  /** The name of another entry whose code this entry reuses. */
  readonly same?: string;
  /**
   * The entry to compare with in the tables, in place of the fastest. Its code should differ from
   * this entry's in only one way.
   */
  readonly against?: string;
  /**
   * Timing starts in the middle of a game. Up to this size, the entry gets there by playing from
   * the start, so its objects are arranged in memory as in a real game. Otherwise it loads a save.
   */
  readonly prePlaysUpTo?: number;
  /** How many times this entry reads the memory in use, for estimating how long a run takes. */
  readonly memoryReadings?: number;
  /** The npm package that this entry needs. Such an entry runs only in Node. */
  readonly needs?: string;
  /** To save time, the entry is skipped above this size, unless the user chose the sizes. */
  readonly largest?: number;
}

export interface Case {
  readonly name: string;
  readonly title: string;
  readonly about: string;
  /** Only a browser can measure `frames`, the time to draw. */
  readonly measures: 'time' | 'bytes' | 'frames';
  /** True if most rocks do not move. */
  readonly still?: boolean;
  /** The number of ticks in each operation (one timed call). The default is 1. */
  readonly ticks?: number;
  /** The number of ticks to play before measuring. The default is in harness/effort.ts. */
  readonly prePlay?: number;
  /** True if the case times one small loop, and not a part of the real game. */
  readonly isLoop?: boolean;
  /** What the sizes count, if they do not count entities. */
  readonly varies?: 'kinds' | 'queries';
  readonly sizes: readonly number[];
  readonly quickSizes: readonly number[];
  /** Extra sizes that are measured only when the user asks for them. */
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
 * Returns entries that play from the start of the game. To save time, the records entry loads a
 * save above 30,000 entities, where playing would take minutes. It also does so if everything
 * moves: each tick then copies every entity, so earlier ticks matter little (see the `age` case).
 */
function prePlayedDesigns(file: string, still: boolean): Pick<Case, 'still' | 'entries'> {
  const entries = threeDesigns(file).map((entry) => ({
    ...entry,
    prePlaysUpTo: entry.name !== 'records' ? LIMITS.mostInSwarm : still ? 30_000 : undefined,
  }));
  return { still, entries };
}

function library(name: string, about: string, file = name, needs = name): Entry {
  return { name, about, needs, file: `libraries/${file}` };
}

const TICKING = { measures: 'time', sizes: SIZES } as const;
const ROLLING_BACK = {
  measures: 'time',
  ticks: ROLLBACK_TICKS + 1,
  sizes: SIZES.slice(0, -1),
} as const;

/** The cases that time whole ticks. They are the most useful for choosing a design. */
export const WORKLOADS: readonly Case[] = [
  {
    ...TICKING,
    ...prePlayedDesigns('tick', false),
    name: 'swarm',
    title: 'Everything moves',
    about: 'One whole tick of a swarm in which every entity moves. Drawing is not included.',
    quickSizes: [1000, 10_000],
    largeSizes: LARGE_SIZES,
  },
  {
    ...TICKING,
    ...prePlayedDesigns('tick', true),
    name: 'still',
    title: 'Most entities are still',
    about:
      'One whole tick of a swarm in which nine rocks in ten do not move. Immutable records can reuse those rocks instead of copying them.',
    quickSizes: [10_000],
  },
  {
    ...ROLLING_BACK,
    ...prePlayedDesigns('rollback', false),
    name: 'rollback',
    title: 'Rollback',
    about: `One frame of a networked game that receives a late input. It goes back ${ROLLBACK_TICKS} ticks, repeats them with a snapshot of each, and plays one new tick.`,
    quickSizes: [1000],
  },
  {
    ...ROLLING_BACK,
    ...prePlayedDesigns('rollback', true),
    name: 'still-rollback',
    title: 'Rollback when most entities are still',
    about: 'One frame with a rollback, in a swarm in which nine rocks in ten do not move.',
    quickSizes: [1000],
  },
];

// biome-ignore format: one entry per line
const OTHER_WAYS_TO_MOVE: readonly Entry[] = [
  { name: 'bare', about: 'a minimal loop over typed arrays that are module constants', file: 'baselines/bare' },
  { name: 'bare-given', about: 'a minimal loop over typed arrays that are passed as arguments', file: 'baselines/bare' },
  { name: 'by-hand', about: 'immutable records with no lenses; each copy lists every field', file: 'baselines/by-hand' },
  { name: 'spread', about: 'immutable records with no lenses; one function copies every kind with object spread', file: 'baselines/spread' },
  { name: 'composition', about: 'immutable records; each kind holds the shared fields and has its own move function', file: 'baselines/alternatives' },
  { name: 'accessors', about: 'immutable records; each kind has getters and copying setters', file: 'baselines/alternatives' },
  { name: 'fat-record', about: 'immutable records; one type has the fields of every kind', file: 'baselines/alternatives' },
  { name: 'movable', about: 'immutable records; each operation has an interface that the kinds implement', file: 'baselines/alternatives' },
  { name: 'sum-type', about: 'immutable records in one list; a tagged union holds the fields of each kind', file: 'baselines/alternatives' },
  library('miniplex', 'an ECS library that stores entities as plain objects'),
  library('koota', 'an ECS library, using its updateEach method'),
  library('koota-stores', 'koota again, using its lower-level useStores method', 'koota', 'koota'),
  library('optics-ts', 'immutable records, using a lens from this library'),
  library('monocle-ts', 'immutable records, using a lens from this library'),
];

const SMALL = { measures: 'time', sizes: [10_000], quickSizes: [1000] } as const;
const ONE_LOOP = { measures: 'time', isLoop: true, prePlay: 0 } as const;

function inFile(file: string, entries: readonly Omit<Entry, 'file'>[]): Entry[] {
  return entries.map((entry) => ({ ...entry, file: `baselines/${file}` }));
}

/** The cases that measure one part of the game, or one cost. */
const DETAILS: readonly Case[] = [
  {
    ...ONE_LOOP,
    name: 'kinds',
    title: 'Many kinds',
    about: 'The time to move 10,000 entities once, as the number of kinds grows.',
    varies: 'kinds',
    sizes: [1, 4, 5, 8, 16, MOST_KINDS],
    quickSizes: [4, 5],
    entries: inFile('kinds', [
      { name: 'subclasses', about: 'plain objects in one list, with a subclass for each kind' },
      { name: 'composition', about: 'plain objects in one list; each kind wraps a Body' },
      { name: 'fat-record', about: 'plain objects in one list; one class has every field' },
      { name: 'records', about: 'immutable records, with a list and a lens for each kind' },
      { name: 'ecs', about: 'ECS, with a tag for each kind and one query' },
    ]),
  },
  {
    ...ONE_LOOP,
    name: 'queries',
    title: 'Many queries',
    about: `The time to replace ${REPLACED} of 10,000 entities, as the number of queries grows.`,
    varies: 'queries',
    sizes: [1, 4, 16, 64],
    quickSizes: [16],
    entries: [
      ...inFile('queries', [
        { name: 'ecs', about: 'ECS; each query includes components that all entities have' },
        { name: 'mutable', about: 'plain objects; a new object replaces an old one in a list' },
      ]),
      library('miniplex', 'the same queries in the ECS library miniplex', 'queries'),
      library('koota', 'the same queries in the ECS library koota', 'queries'),
    ],
  },
  {
    ...ONE_LOOP,
    name: 'causes',
    title: 'Copying, memory order and hidden classes',
    about:
      'The time to move every entity once. Each entry changes one thing in "objects" or "columns", and is compared with that baseline.',
    sizes: [10_000, 100_000],
    quickSizes: [1000],
    // biome-ignore format: one entry per line
    entries: inFile('causes', [
      { name: 'objects', about: 'plain objects of one class, visited in the order in which they were created' },
      { name: 'copied', about: 'each object is replaced by a moved copy', against: 'objects' },
      { name: 'scattered', about: 'plain objects, visited in a shuffled order', against: 'objects' },
      { name: 'many-shapes', about: 'plain objects of 16 subclasses that have the same fields', against: 'objects' },
      { name: 'columns', about: 'one typed array for each field, visited in index order' },
      { name: 'columns-scattered', about: 'one typed array for each field, visited in a shuffled order', against: 'columns' },
    ]),
  },
  {
    name: 'classic',
    title: 'A classic game',
    about:
      'One whole tick of a classic game, which has one or two dozen entities. The autopilot flies the ship.',
    measures: 'time',
    sizes: [CLASSIC],
    quickSizes: [CLASSIC],
    entries: threeDesigns('tick'),
  },
  {
    ...SMALL,
    name: 'age',
    title: 'A long game',
    about: 'One tick after a minute of play, compared with the same game just loaded from a save.',
    prePlay: 3600,
    sizes: [10_000, 30_000],
    quickSizes: [],
    entries: threeDesigns('tick').flatMap(({ name, file }) => [
      { name, file, about: 'just loaded from a save' },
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
      'The time that each step of a tick takes. Reading the clock after each step makes the tick a little slower.',
    entries: threeDesigns('steps'),
  },
  {
    ...SMALL,
    name: 'move',
    title: 'Moving',
    about:
      'Only the step that moves every entity, written in many ways, including the alternatives from the lessons. Compare "by-hand" with "immutable records" to see the cost of lenses.',
    sizes: [10_000, 100_000],
    largeSizes: [500_000],
    entries: [
      ...threeDesigns('move'),
      ...OTHER_WAYS_TO_MOVE.map((entry) => ({ ...entry, largest: 10_000 })),
    ],
  },
  {
    name: 'memory',
    title: 'Memory per entity',
    about:
      'The memory that a game uses after it has been played, drawn and rewound. Snapshots are not counted.',
    measures: 'bytes',
    prePlay: 150,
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
    title: 'Drawing: copying data for the renderer',
    about: 'The time to copy every entity into the typed arrays that the renderer reads.',
    prePlay: 150,
    sizes: SIZES,
    entries: threeDesigns('frame'),
  },
  {
    ...SMALL,
    name: 'render',
    title: "Drawing: the renderer's JavaScript time",
    about:
      'The JavaScript time to draw one frame with the whole field in view. It is the same for every design. It leaves out the work of the GPU, so it does not give a frame rate.',
    measures: 'frames',
    prePlay: 150,
    sizes: SIZES,
    entries: [{ name: 'renderer', about: 'shared by every design', file: 'builds/render' }],
  },
];

/** The cases that the benchmark page cannot start. The command and the recorder can run them. */
const EXTRAS: readonly Case[] = [
  {
    ...SMALL,
    name: 'collisions',
    title: 'Collisions',
    about: 'The time to find and sort all the collisions in one tick.',
    entries: bothBuilds('collisions'),
  },
  {
    ...SMALL,
    name: 'spawn',
    title: 'Creating and removing entities',
    about: `Adds one bullet for every ${CHURN} entities, which is the rate in a swarm. Then it finds the entities that have no health left and removes them.`,
    entries: [
      ...bothBuilds('spawn'),
      library(
        'miniplex',
        'an ECS library, with 5 queries where the ECS build has 20',
        'miniplex-spawn',
      ),
      library('koota', 'an ECS library, with 5 queries where the ECS build has 20', 'koota-spawn'),
    ],
  },
  {
    ...SMALL,
    name: 'power-up',
    title: 'Gaining and losing a power-up',
    about:
      'The ship swaps one power-up for another. Immutable records set two fields. The ECS adds one component and removes another.',
    entries: bothBuilds('power-up'),
  },
  {
    ...SMALL,
    name: 'snapshot',
    title: 'Snapshot and restore',
    about:
      'Takes one snapshot and restores another. Immutable records only copy a reference here, because they do their copying during each tick. The Rollback case includes both costs.',
    entries: threeDesigns('snapshot'),
  },
  {
    name: 'history',
    title: 'Memory for a second of history',
    about: 'The memory per entity for 60 snapshots, one from each tick.',
    measures: 'bytes',
    sizes: [10_000],
    quickSizes: [1000],
    entries: threeDesigns('memory-history', { memoryReadings: 2 }),
  },
  {
    name: 'endurance',
    title: 'Memory after 10,000 ticks',
    about:
      'The memory per entity after 1,000 ticks and after 10,000 ticks. Growth between the two would suggest a memory leak.',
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

/** Returns true if the entry plays from the start at this size, and false if it loads a save. */
export function prePlays({ prePlaysUpTo = -1 }: Entry, size: number): boolean {
  return size <= prePlaysUpTo;
}
