/** Helpers that build small States for tests. */
import { builds, createFrame } from '../../game/index.ts';

export const BUILDS = Object.entries(builds);

const at = (x, y, vx = 0, vy = 0) => ({
  location: { x, y },
  velocity: { x: vx, y: vy },
  angle: 0,
  rotation: 0,
});
const maker =
  (defaults) =>
  (place, more = {}) => ({ ...at(...place), ...defaults, ...more });

/** Each function makes an entity from [x, y, vx, vy] and, optionally, its other fields. */
export const ship = maker({ kind: 'player', health: 3 });
export const rock = maker({ kind: 'rock', size: 'small', health: 1 });
export const bullet = maker({ kind: 'bullet', health: 1 });
export const pickup = maker({ kind: 'pickup', pickupType: 'repair' });
export const saucer = maker({ kind: 'saucer', health: 1, gunCooldown: 9999, lifetime: 79 });

/**
 * Returns a State with these entities, whose ids are 1, 2, 3 and so on. Its timers are so high that
 * no new rocks or saucers appear. `more` overrides any field.
 */
export function scene(entities, more = {}) {
  return {
    version: 1,
    field: { width: 1280, height: 720 },
    tick: 0,
    score: 0,
    lives: 3,
    wave: 1,
    nextId: 100,
    waveIn: 99_999,
    saucerIn: 99_999,
    entities: entities.map((entity, index) => ({ id: index + 1, ...entity })),
    ...more,
  };
}

export function stage(build, entities, more) {
  const sim = build(scene(entities, more));
  const game = {
    sim,
    run(ticks = 1, input = {}) {
      for (let i = 0; i < ticks; i++) sim.step(input);
      return game;
    },
    all: (kind) => sim.save().entities.filter((entity) => entity.kind === kind),
    byId: (id) => sim.save().entities.find((entity) => entity.id === id),
    get state() {
      return sim.save();
    },
    get ship() {
      return game.all('player')[0];
    },
    get frame() {
      return sim.draw(createFrame());
    },
  };
  return game;
}

export const speedOf = ({ velocity }) => Math.hypot(velocity.x, velocity.y);
