/**
 * Random numbers with no generator state. Each is a pure function of seed, tick, entity id and
 * purpose, so it cannot depend on the order in which a build visits its entities.
 */
import type { Field, Vector } from '../state.ts';

// biome-ignore format: a plain list
const PURPOSES = {
  x: 1, y: 2, heading: 3, speed: 4, spin: 5, outline: 6, size: 7,
  drop: 8, pickupType: 9, course: 10, aim: 11, stay: 12, reload: 13,
} as const;

export type Purpose = keyof typeof PURPOSES;

/** Either build's world will do. */
export interface Dice {
  readonly seed: number;
  readonly tick: number;
}

const WORD = 0x1_0000_0000;

/** Stirs a 32-bit word into a 32-bit hash, so that each bit of it affects every bit of the result. */
export function stir(hash: number, word: number): number {
  let bits = (hash ^ word) + 0x3c6ef372;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

export function stirText(hash: number, text: string): number {
  let bits = hash;
  for (let i = 0; i < text.length; i++) bits = stir(bits, text.charCodeAt(i));
  return bits;
}

/** From 0 up to, but not including, 1. */
export function random(dice: Dice, id: number, purpose: Purpose): number {
  const seed = stir(stir(0, dice.seed), Math.floor(dice.seed / WORD));
  return (stir(stir(stir(seed, dice.tick), id), PURPOSES[purpose]) >>> 0) / WORD;
}

export function randomBetween(
  dice: Dice,
  id: number,
  purpose: Purpose,
  low: number,
  high: number,
): number {
  return low + (high - low) * random(dice, id, purpose);
}

/** A whole number from 0 to count - 1. */
export function randomIndex(dice: Dice, id: number, purpose: Purpose, count: number): number {
  return Math.floor(count * random(dice, id, purpose));
}

export function randomAngle(dice: Dice, id: number, purpose: Purpose): number {
  return 2 * Math.PI * random(dice, id, purpose);
}

export function randomPoint(dice: Dice, id: number, field: Readonly<Field>): Vector {
  return { x: field.width * random(dice, id, 'x'), y: field.height * random(dice, id, 'y') };
}
