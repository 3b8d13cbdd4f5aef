/** `npm run feel`: lets the autopilot play many games, to see what a change of tuning does. */
import { autopilot } from '../game/autopilot.ts';
import { builds, createFrame, newGame, type State } from '../game/index.ts';
import { SHAPES } from '../shared/shapes.ts';
import { TICKS_PER_SECOND } from '../shared/tuning.ts';

const GAMES = 15;
const LONGEST_GAME = 20 * 60 * TICKS_PER_SECOND;

interface Wave {
  games: number;
  ticks: number;
  hits: number;
  wrecks: number;
}

function play(seed: number, waves: Wave[], withPickups: boolean): State {
  let sim = builds.records(newGame({ seed }));
  const frame = sim.draw(createFrame());
  let wave = 0;
  while (frame.lives > 0 && frame.tick < LONGEST_GAME) {
    waves[frame.wave] ??= { games: 0, ticks: 0, hits: 0, wrecks: 0 };
    const tally = waves[frame.wave];
    if (frame.wave !== wave) tally.games++;
    wave = frame.wave;
    const armour = frame.ship ? frame.health[frame.ship.row] : 0;
    sim.step(autopilot(frame));
    sim.draw(frame);
    tally.ticks++;
    if (armour > (frame.ship ? frame.health[frame.ship.row] : 0)) tally.hits++;
    if (armour > 0 && !frame.ship) tally.wrecks++;
    const shapes = frame.shape.subarray(0, frame.count);
    if (!withPickups && shapes.some((shape) => SHAPES[shape].kind === 'pickup')) {
      const state = sim.save();
      sim = builds.records({
        ...state,
        entities: state.entities.filter(({ kind }) => kind !== 'pickup'),
      });
    }
  }
  return sim.save();
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1];
}

for (const withPickups of [true, false]) {
  const waves: Wave[] = [];
  const ends = Array.from({ length: GAMES }, (_, seed) => play(seed + 1, waves, withPickups));
  const seconds = median(ends.map(({ tick }) => tick)) / TICKS_PER_SECOND;
  console.log(
    `${withPickups ? 'With' : 'Without'} pickups, ${ends.filter(({ lives }) => lives === 0).length} of ${GAMES} games ended.`,
    `Medians: score ${median(ends.map(({ score }) => score))},`,
    `wave ${median(ends.map(({ wave }) => wave))}, ${seconds.toFixed(0)} s.`,
  );
  if (!withPickups) continue;
  const perGame = ({ games, ticks, hits, wrecks }: Wave): object => ({
    games,
    seconds: Math.round(ticks / games / TICKS_PER_SECOND),
    hits: Number((hits / games).toFixed(2)),
    wrecks: Number((wrecks / games).toFixed(2)),
  });
  console.table(waves.map(perGame));
}
