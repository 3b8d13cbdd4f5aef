/** Score, lives, wave, armour and power-ups, and a banner for news. */
import { grouped } from '../../shared/formats/check.ts';
import type { Frame } from '../../shared/frame.ts';
import { POWER_UPS } from '../../shared/kinds.ts';
import { hullOf } from '../../shared/render/cast.ts';
import type { Shape } from '../../shared/shape.ts';
import { PICKUP_SHAPES, SHAPES } from '../../shared/shapes.ts';
import { TICKS_PER_SECOND } from '../../shared/tuning.ts';
import { byId, element, setAttribute, setText, show, svg } from './dom.ts';

const BANNER_TICKS = 100;
const GAUGES = { score: 'Score', wave: 'Wave', lives: 'Lives', armour: 'Armour', jump: 'Jump' };

export class Hud {
  private readonly banner: HTMLElement;
  private hull = hullOf(SHAPES);
  private news = { text: '', until: 0 };
  private readonly chips = POWER_UPS.map((type) => {
    const label = element('span');
    return { type, label, chip: element('li', {}, icon(PICKUP_SHAPES[type]), label) };
  });

  /** The gauges go at the start of `bar`. */
  constructor(bar: HTMLElement, banner: HTMLElement) {
    this.banner = banner;
    const plates = [element('i'), element('i'), element('i')];
    const gauges = Object.entries(GAUGES).map(([id, label]) =>
      element(
        'div',
        {},
        element('dt', { id: `${id}-label` }, label),
        id === 'armour'
          ? element('dd', {}, element('span', { id, role: 'img' }, ...plates))
          : element('dd', { id }),
      ),
    );
    const chips = this.chips.map(({ chip }) => chip);
    bar.prepend(
      element('dl', {}, ...gauges),
      element('ul', { id: 'power-ups', 'aria-label': 'Power-ups' }, ...chips),
    );
  }

  /** Call it once for each tick. */
  absorb(frame: Frame): void {
    const text = headline(frame);
    if (text) this.news = { text, until: frame.tick + BANNER_TICKS };
  }

  /** After any break in the flow of ticks. It takes the table that the frames' shapes are from. */
  reset(shapes = SHAPES): void {
    this.hull = hullOf(shapes);
    this.news = { text: '', until: 0 };
  }

  /** A `status`, even an empty one, takes the banner from the news. */
  show(frame: Frame, status?: string): void {
    const { ship } = frame;
    const isSwarm = frame.mode === 'swarm';
    setText(byId('score'), grouped(frame.score));
    setText(byId('lives'), isSwarm ? '∞' : String(frame.lives));
    setText(byId('wave-label'), isSwarm ? 'Entities' : 'Wave');
    setText(byId('wave'), grouped(isSwarm ? frame.count : frame.wave));
    const armour = Math.min(this.hull.health, ship ? frame.health[ship.row] : 0);
    setAttribute(byId('armour'), 'aria-label', `${armour} of ${this.hull.health}`);
    setAttribute(byId('armour'), 'data-armour', String(armour));
    setText(
      byId('jump'),
      ship?.jumpCooldown === 0 ? 'ready' : ship ? seconds(ship.jumpCooldown) : '–',
    );
    for (const { type, chip, label } of this.chips) {
      const ticks = ship?.powerUps[type] ?? 0;
      show(chip, ticks > 0);
      setText(label, `${type} ${seconds(ticks)}`);
    }
    setText(this.banner, status ?? (frame.tick < this.news.until ? this.news.text : ''));
  }
}

function headline({ events, wave, tick, mode }: Frame): string | null {
  if (events.some(({ type }) => type === 'extraLife')) return 'Extra ship';
  const isNewWave =
    mode === 'classic' && (tick === 1 || events.some(({ type }) => type === 'wave'));
  return isNewWave ? `Wave ${wave}` : null;
}

function seconds(ticks: number): string {
  return `${Math.ceil(ticks / TICKS_PER_SECOND)} s`;
}

export function icon({ points, colour }: Shape): SVGElement {
  const outline = svg('polygon', { points: points.join(' '), fill: colour });
  return svg('svg', { viewBox: '-18 -18 36 36', class: 'shape', 'aria-hidden': 'true' }, outline);
}
