/**
 * The status bar (HUD) shows the score, wave, lives, armour and power-ups, and has a banner for
 * short messages.
 */
import { grouped } from '../../shared/formats/check.ts';
import type { Frame } from '../../shared/frame.ts';
import {
  type FeedbackEventName,
  feedbackEventsOf,
  WARNING_TICKS,
} from '../../shared/render/feedback-events.ts';
import { pickupFor, shipShapeOf } from '../../shared/render/shape-lookup.ts';
import type { Shape } from '../../shared/shape.ts';
import { SHAPES } from '../../shared/shapes.ts';
import { TICKS_PER_SECOND } from '../../shared/tuning.ts';
import { byId, element, setAttribute, setText, show, svg } from './dom.ts';

const NEWS_TICKS = 100;
/** With more lives than `ships`, a number is shown instead. Armour above `plates` is not shown. */
const MAX_ICONS = { ships: 5, plates: 6 };
const GAUGES = { score: 'Score', wave: 'Wave', lives: 'Lives', armour: 'Armour', jump: 'Jump' };

/** The canvas shows these events too, but a screen reader can read only the banner. */
const HEADLINES: Partial<Record<FeedbackEventName, (wave: number) => string>> = {
  wave: (wave) => `Wave ${wave}`,
  cleared: (wave) => `Wave ${wave} clear`,
  extraLife: () => 'Extra ship',
  lastArmour: () => 'Last armour',
};

export class Hud {
  private readonly banner: HTMLElement;
  private readonly list = element('ul', { id: 'power-ups', 'aria-label': 'Power-ups' });
  private readonly chips = new Map<string, { chip: HTMLElement; time: HTMLElement }>();
  private news = { text: '', until: 0 };

  /** Inserts the gauges, `banner` and the list of power-ups at the start of `bar`. */
  constructor(bar: HTMLElement, banner: HTMLElement) {
    this.banner = banner;
    const gauges = Object.entries(GAUGES).map(([id, label]) =>
      element(
        'div',
        {},
        element('dt', { id: `${id}-label` }, label),
        id === 'armour' || id === 'lives'
          ? element('dd', {}, element('span', { id, role: 'img' }))
          : element('dd', { id }),
      ),
    );
    bar.prepend(element('dl', {}, ...gauges), element('div', { id: 'news' }, banner, this.list));
  }

  /** Looks for events that need a message in the banner. Call this once per tick. */
  addTick(frame: Frame): void {
    for (const { name } of feedbackEventsOf(frame, SHAPES, () => false)) {
      const text = HEADLINES[name]?.(frame.wave);
      if (text) this.news = { text, until: frame.tick + NEWS_TICKS };
    }
  }

  /** Clears the banner. Call this when the game jumps to another tick. */
  reset(): void {
    this.news = { text: '', until: 0 };
  }

  /** If `status` is given, the banner shows it instead of the game's events. */
  show(frame: Frame, status?: string): void {
    const { ship } = frame;
    const isSwarm = frame.mode === 'swarm';
    setText(byId('score'), grouped(frame.score));
    setText(byId('wave-label'), isSwarm ? 'Entities' : 'Wave');
    setText(byId('wave'), grouped(isSwarm ? frame.population : frame.wave));
    this.showLives(isSwarm ? Infinity : frame.lives);
    this.showArmour(ship ? frame.health[ship.row] : 0);
    setText(
      byId('jump'),
      ship?.jumpCooldown === 0 ? 'ready' : ship ? seconds(ship.jumpCooldown) : '–',
    );
    this.showPowerUps(ship?.powerUps ?? {});
    setText(this.banner, status ?? (frame.tick < this.news.until ? this.news.text : ''));
  }

  private showLives(lives: number): void {
    const ship = (): SVGElement => icon(shipShapeOf(SHAPES));
    draw(byId('lives'), lives === Infinity ? 'no limit' : String(lives), () => {
      if (lives > MAX_ICONS.ships) return [ship(), lives === Infinity ? '∞' : `×${lives}`];
      return lives > 0 ? Array.from({ length: lives }, ship) : ['–'];
    });
  }

  private showArmour(health: number): void {
    const full = shipShapeOf(SHAPES).health;
    const armour = Math.min(full, health);
    setAttribute(byId('armour'), 'data-armour', String(armour));
    draw(byId('armour'), `${armour} of ${full}`, () =>
      Array.from({ length: Math.min(full, MAX_ICONS.plates) }, (_, plate) =>
        element('i', plate < armour ? { class: 'whole' } : {}),
      ),
    );
  }

  private showPowerUps(powerUps: Readonly<Record<string, number>>): void {
    for (const type of Object.keys(powerUps)) if (!this.chips.has(type)) this.addChip(type);
    for (const [type, { chip, time }] of this.chips) {
      const ticks = powerUps[type] ?? 0;
      show(chip, ticks > 0);
      setText(time, seconds(ticks));
      setAttribute(chip, 'data-ending', ticks <= WARNING_TICKS);
    }
  }

  private addChip(type: string): void {
    const time = element('span');
    const name = element('span', { class: 'name' }, `${type} `);
    const chip = element('li', {}, icon(pickupFor(type, SHAPES)), name, time);
    this.chips.set(type, { chip, time });
    this.list.append(chip);
  }
}

/** Redraws a gauge's icons, if `label` (its value as text) has changed. */
function draw(gauge: HTMLElement, label: string, picture: () => (Node | string)[]): void {
  if (gauge.getAttribute('aria-label') === label) return;
  gauge.setAttribute('aria-label', label);
  gauge.replaceChildren(...picture());
}

function seconds(ticks: number): string {
  return `${Math.ceil(ticks / TICKS_PER_SECOND)} s`;
}

export function icon({ points, colour, radius }: Shape): SVGElement {
  const outline = svg('polygon', { points: points.join(' '), fill: colour, stroke: colour });
  const half = radius + 2;
  const viewBox = `${-half} ${-half} ${2 * half} ${2 * half}`;
  return svg('svg', { viewBox, class: 'shape', 'aria-hidden': 'true' }, outline);
}
