/** Formulas that make each wave harder than the last, and that choose a swarm's mix of entities. */
import type { RockSize, SaucerSize } from './kinds.ts';
import { SAUCERS, SWARM, WAVE } from './tuning.ts';

export function rocksInWave(wave: number): number {
  return Math.min(WAVE.firstRocks + WAVE.moreRocks * (wave - 1), WAVE.mostRocks);
}

export function rockSpeedUp(wave: number): number {
  return Math.min(1 + WAVE.speedUp * (wave - 1), WAVE.mostSpeedUp);
}

export function saucerInterval(wave: number): number {
  const interval = SAUCERS.firstInterval - SAUCERS.soonerPerWave * (wave - 1);
  return Math.max(interval, SAUCERS.shortestInterval);
}

export function mostSaucers(wave: number): number {
  return 1 + Math.floor(wave / SAUCERS.wavesPerExtraSaucer);
}

export function aimError(wave: number): number {
  return SAUCERS.aimError / Math.max(1, wave);
}

/** Chooses a new saucer's size from `chance`, a random number from 0 to 1. */
export function saucerSize(wave: number, chance: number): SaucerSize {
  const smallShare = Math.min(SAUCERS.smallSharePerWave * wave, SAUCERS.mostSmallShare);
  return chance < smallShare ? 'small' : 'large';
}

export function swarmRockSize(chance: number): RockSize {
  if (chance < SWARM.largeShare) return 'large';
  return chance < SWARM.largeShare + SWARM.mediumShare ? 'medium' : 'small';
}

export function saucersInSwarm(swarmSize: number): number {
  return Math.round(swarmSize * SWARM.saucerShare);
}
