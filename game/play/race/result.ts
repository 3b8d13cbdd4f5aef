/** What a race showed, in words. */
import { grouped } from '../../../shared/formats/check.ts';
import type { BuildName } from '../../builds.ts';
import { type HeatResult, keptUp } from './contest.ts';
import type { Finish } from './heat.ts';

/** One for each build, one for the page, and one for the collectors. */
const FAIR_CORES = 4;

export interface Standing {
  /** The largest swarm that it kept up with, or 0. */
  readonly held: number;
  readonly figure: string;
  readonly detail: string;
}

export function pace({ tickMs }: Finish): string {
  return `${Math.min(59, Math.round(1000 / tickMs))} ticks a second`;
}

export function standing(heats: readonly HeatResult[], build: BuildName): Standing {
  const own = heats.flatMap(({ size, finishes: { [build]: finish } }) =>
    finish ? [{ size, finish }] : [],
  );
  const held = own.findLast(({ finish }) => keptUp(finish))?.size ?? 0;
  const lost = own.find(({ finish }) => !keptUp(finish));
  if (!lost) return { held, figure: `${grouped(held)} or more`, detail: 'It never fell behind.' };
  return {
    held,
    figure: held > 0 ? grouped(held) : `Under ${grouped(lost.size)}`,
    detail: `At ${grouped(lost.size)} it fell to ${pace(lost.finish)}.`,
  };
}

/** It speaks only of the heats that both builds played to the end. */
export function agreement(heats: readonly HeatResult[]): { agrees: boolean; text: string } {
  const shared = heats.filter(({ finishes }) => finishes.records?.hash && finishes.ecs?.hash);
  const parted = shared.find(({ finishes }) => finishes.records?.hash !== finishes.ecs?.hash);
  if (parted)
    return {
      agrees: false,
      text: `Their hashes differed at ${grouped(parted.size)}. That is a bug.`,
    };
  const last = shared.at(-1);
  if (!last)
    return { agrees: true, text: 'No swarm was finished by both, so no hashes were compared.' };
  const swarms = shared.length === 1 ? 'the one swarm' : `all ${shared.length} swarms`;
  return {
    agrees: true,
    text: `It was the same game: their hashes agreed in ${swarms} that both finished, up to ${grouped(last.size)}.`,
  };
}

export function unfairness(cores: number | undefined): string | null {
  if (cores === undefined || cores >= FAIR_CORES) return null;
  return `This device reports ${cores === 1 ? 'one core' : `only ${cores} cores`}, so the builds and the picture take time from each other, and the race is not fair. The benchmark times one at a time.`;
}
