/** The play page's data in localStorage: settings, high scores and the player's game. */
import * as v from 'valibot';
import { check, exactly, integerIn, oneOf, version } from '../../../shared/formats/check.ts';
import { checkReplay, type Replay } from '../../../shared/formats/replay.ts';
import { checkState } from '../../../shared/formats/state-schema.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { MODES, type State } from '../../../shared/state.ts';
import { SWARM } from '../../../shared/tuning.ts';
import { BUILD_NAMES } from '../../builds.ts';
import { StoredValue } from '../../site/stored-value.ts';

export const NAME_LENGTH = 16;
const TABLE_LENGTH = 10;

const settingsSchema = exactly({
  version: version(1),
  build: v.optional(oneOf(BUILD_NAMES), 'records'),
  mode: v.optional(oneOf(MODES), 'classic'),
  entities: v.optional(integerIn(LIMITS.fewestInSwarm, LIMITS.mostInSwarm), SWARM.defaultEntities),
  muted: v.optional(v.boolean(), false),
  volume: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(1))),
  name: v.optional(v.string(), 'Pilot'),
});

const DEFAULT_SETTINGS = v.parse(settingsSchema, { version: 1 });

const counter = integerIn(0, LIMITS.counter);
const scoreSchema = exactly({
  id: v.string(),
  name: v.string(),
  score: counter,
  wave: counter,
  date: v.string(),
});
const scoresSchema = exactly({ version: version(1), scores: v.array(scoreSchema) });
const resumeSchema = exactly({
  version: version(1),
  ranked: v.boolean(),
  state: v.unknown(),
  replay: v.unknown(),
});

type ScoreTable = v.InferOutput<typeof scoresSchema>;
type Settings = v.InferOutput<typeof settingsSchema>;
export type Score = v.InferOutput<typeof scoreSchema>;

export interface StoredGame {
  readonly version: 1;
  /** Whether the game may still set a high score. */
  readonly ranked: boolean;
  readonly state: State;
  readonly replay: Replay;
}

const checkSettings = (value: unknown): Settings => check(settingsSchema, value, 'Settings');
const checkScores = (value: unknown): ScoreTable => check(scoresSchema, value, 'Scores');

function checkResume(value: unknown): StoredGame {
  const resume = check(resumeSchema, value, 'Game in progress');
  return { ...resume, state: checkState(resume.state), replay: checkReplay(resume.replay) };
}

export class Stored {
  readonly resume: StoredValue<StoredGame>;
  private readonly storedSettings: StoredValue<Settings>;
  private readonly storedScores: StoredValue<ScoreTable>;

  constructor(storage: () => Storage, warn: (message: string) => void) {
    this.resume = new StoredValue('resume', checkResume, storage, warn);
    this.storedSettings = new StoredValue('settings', checkSettings, storage, warn);
    this.storedScores = new StoredValue('scores', checkScores, storage, warn);
  }

  get settings(): Settings {
    return this.storedSettings.read() ?? DEFAULT_SETTINGS;
  }

  changeSettings(changes: Partial<Settings>): void {
    this.storedSettings.update((settings) => ({ ...(settings ?? DEFAULT_SETTINGS), ...changes }));
  }

  /** The scores are read from storage each time, because another tab may have added one. */
  get scores(): Score[] {
    return this.storedScores.read()?.scores ?? [];
  }

  /** Adds a score, or replaces the one with its id. Returns true if it stays in the table. */
  addScore(score: Score): boolean {
    this.storedScores.update((table) => {
      const others = table?.scores.filter(({ id }) => id !== score.id) ?? [];
      const scores = [...others, score].sort((a, b) => b.score - a.score).slice(0, TABLE_LENGTH);
      return { version: 1, scores };
    });
    return this.scores.some(({ id }) => id === score.id);
  }

  /** Retries any writes that failed because storage was blocked or full. */
  flush(): void {
    for (const value of [this.resume, this.storedSettings, this.storedScores]) value.flush();
  }
}
