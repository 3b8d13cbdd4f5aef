/**
 * Random numbers that do not depend on the order of the calls. Each is a hash of the seed, the
 * tick, a game id and a purpose (such as 'speed'). So both builds get the same numbers, even though
 * they visit their entities in different orders.
 */
import type { Field, Vector } from '../state.ts';

// biome-ignore format: a table of numbers is easier to read on two lines
const PURPOSES = {
  x: 1, y: 2, heading: 3, speed: 4, spin: 5, outline: 6, size: 7,
  drop: 8, pickupType: 9, course: 10, aim: 11, stay: 12, reload: 13,
} as const;

export type Purpose = keyof typeof PURPOSES;

/** A world has these two fields, so you can pass a world as a `Dice`. */
export interface Dice {
  readonly seed: number;
  readonly tick: number;
}

const WORD = 0x1_0000_0000;

/** Mixes a 32-bit number into a 32-bit hash. Every input bit affects every bit of the result. */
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

/** Returns a random number that is at least 0 and less than 1. */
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

/** Returns a random integer from 0 to `count - 1`. */
export function randomIndex(dice: Dice, id: number, purpose: Purpose, count: number): number {
  return Math.floor(count * random(dice, id, purpose));
}

export function randomAngle(dice: Dice, id: number, purpose: Purpose): number {
  return 2 * Math.PI * random(dice, id, purpose);
}

export function randomPoint(dice: Dice, id: number, field: Readonly<Field>): Vector {
  return { x: field.width * random(dice, id, 'x'), y: field.height * random(dice, id, 'y') };
}
