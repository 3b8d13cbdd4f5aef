/**
 * Checks that the package's exported types still match the types of earlier releases. This file
 * contains a copy of the earlier types.
 */
import { expectTypeOf } from 'vitest';
import type { EntityState } from '../game/index.ts';
import { type Entity, Rock, type World } from '../records/index.ts';

type Vector = { x: number; y: number };
type Motion = { id: number; location: Vector; velocity: Vector; angle: number; rotation: number };
type PowerUp = 'shield' | 'rapid' | 'spread' | 'pierce';

// biome-ignore format: one kind per line
type Released = Motion & (
  | { kind: 'player'; health: number; thrusting: boolean; gunCooldown: number; jumpCooldown: number; grace: number; powerUps: Record<PowerUp, number> }
  | { kind: 'rock'; health: number; size: 'large' | 'medium' | 'small'; outline: number }
  | { kind: 'bullet'; health: number; lifetime: number; owner: 'player' | 'saucer'; lastHit: number; priorHit: number }
  | { kind: 'pickup'; lifetime: number; pickupType: 'repair' | PowerUp }
  | { kind: 'saucer'; health: number; lifetime: number; size: 'large' | 'small'; gunCooldown: number }
);

declare const released: Released;
// Compare only the kinds of entity that earlier releases had. Adding a new kind is allowed, because
// it does not break users' code.
declare const derived: Extract<EntityState, { kind: Released['kind'] }>;
released satisfies EntityState;
derived satisfies Released;
derived.location.x = 0;
derived.angle = 0;

declare const entity: Entity;
({ kind: 'rock', entity, health: 1, size: 'small', outline: 0 }) satisfies Rock;
expectTypeOf<World['rocks']>().toEqualTypeOf<readonly Rock[]>();
declare const rock: Rock;
expectTypeOf(Rock.lifetime?.get(rock)).toEqualTypeOf<number | undefined>();
