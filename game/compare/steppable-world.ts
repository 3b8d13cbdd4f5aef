/** Gives both builds one interface, which can run a whole tick or a single step. */
import * as ecs from '../../ecs/index.ts';
import { inspectLive } from '../../ecs/inspect.ts';
import { loadChecked as loadEcs } from '../../ecs/save.ts';
import * as records from '../../records/index.ts';
import { lensesOf, type Thing } from '../../records/kinds.ts';
import { loadChecked as loadRecords } from '../../records/save.ts';
import { eachList } from '../../records/world.ts';
import { createFrame, type Frame } from '../../shared/frame.ts';
import type { Input } from '../../shared/input.ts';
import type { State } from '../../shared/state.ts';
import type { BuildName } from '../builds.ts';
import type { EntityData } from './report.ts';

interface Game {
  /** Runs the step with the given name, or the whole tick if no step is named. */
  play(input: Input, step?: string): void;
  save(): State;
  draw(frame: Frame): void;
  inspect(id: number): EntityData | null;
}

export const STEPS = { records: records.STEPS, ecs: ecs.STEPS } as const;

const GAMES: Readonly<Record<BuildName, (state: State) => Game>> = {
  records(state) {
    let world = loadRecords(state);
    return {
      play(input, step) {
        world = (step ? records.STEPS[step] : records.step)(world, input);
      },
      save: () => records.save(world),
      draw: (frame) => records.draw(world, frame),
      inspect(id) {
        let found: EntityData | null = null;
        eachList(world, (lenses, list) => {
          const record = list.find((thing) => lenses.entity.get(thing).id === id);
          if (record)
            found = { record, lenses: Object.keys(lenses).filter((key) => key !== 'tag') };
        });
        return found;
      },
    };
  },
  ecs(state) {
    const world = loadEcs(state);
    return {
      play: (input, step) => (step ? ecs.STEPS[step] : ecs.step)(world, input),
      save: () => ecs.save(world),
      draw: (frame) => ecs.draw(world, frame),
      inspect: (id) => inspectLive(world, id) ?? null,
    };
  },
};

export class SteppableWorld {
  readonly build: BuildName;
  /** For a copy that was loaded from a save, the number of ticks played before that save. */
  readonly reloadedAfter: number | null;
  private readonly game: Game;
  private readonly drawn = createFrame();
  private isDrawn = false;
  private saved: State | null = null;

  constructor(build: BuildName, checked: State, reloadedAfter: number | null = null) {
    this.build = build;
    this.reloadedAfter = reloadedAfter;
    this.game = GAMES[build](checked);
  }

  get name(): string {
    return this.reloadedAfter === null ? this.build : `reloaded ${this.build}`;
  }

  get frame(): Frame {
    if (!this.isDrawn) this.game.draw(this.drawn);
    this.isDrawn = true;
    return this.drawn;
  }

  play(input: Input, step?: string): void {
    this.isDrawn = false;
    this.saved = null;
    this.game.play(input, step);
  }

  save(): State {
    this.saved ??= this.game.save();
    return this.saved;
  }

  inspect(id: number): EntityData | null {
    return this.game.inspect(id);
  }

  /** Returns undefined if the entity is not a target. */
  bounty(id: number): number | undefined {
    const data = this.inspect(id);
    if (!data || 'components' in data)
      return data?.components.find(({ name }) => name === 'Target')?.values.bounty;
    return lensesOf(data.record as Thing).bounty?.(data.record as Thing);
  }
}

export type WorldPair = readonly [SteppableWorld, SteppableWorld];

/** Silences the console during `action`, so that a repeated tick does not log its lines twice. */
export function withoutConsole<T>(action: () => T): T {
  const original = globalThis.console;
  globalThis.console = SILENT;
  try {
    return action();
  } finally {
    globalThis.console = original;
  }
}

const SILENT = new Proxy({} as Console, { get: () => () => {} });
