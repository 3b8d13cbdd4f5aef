/** Score, lives, wave, armour and power-ups. */
import { grouped } from '../../shared/formats/check.ts';
import type { Frame } from '../../shared/frame.ts';
import { PICKUP_TYPES, POWER_UPS } from '../../shared/kinds.ts';
import type { Shape } from '../../shared/shape.ts';
import { PICKUP_SHAPES } from '../../shared/shapes.ts';
import { SHIP, TICKS_PER_SECOND } from '../../shared/tuning.ts';
import type { App } from '../play/app.ts';
import { byId, element, setAttribute, setText, show, svg } from './dom.ts';

const BANNER_TICKS = 100;

export function hudRefresher(app: App): () => void {
  for (const type of PICKUP_TYPES) {
    document.querySelector(`[data-pickup=${type}]`)?.prepend(icon(PICKUP_SHAPES[type]));
  }
  const chips = POWER_UPS.map((type) => {
    const label = element('span');
    return { type, label, chip: element('li', {}, icon(PICKUP_SHAPES[type]), label) };
  });
  byId('power-ups').append(...chips.map(({ chip }) => chip));

  let banner = { text: '', until: 0 };
  app.on('cut', () => {
    banner = { text: '', until: 0 };
  });
  app.on('tick', () => {
    const text = headline(app.session.frame);
    if (text) banner = { text, until: app.session.frame.tick + BANNER_TICKS };
  });

  return () => {
    const { frame } = app.session;
    const { ship } = frame;
    const isSwarm = frame.mode === 'swarm';
    setText(byId('score'), grouped(frame.score));
    setText(byId('lives'), isSwarm ? '∞' : String(frame.lives));
    setText(byId('wave-label'), isSwarm ? 'Entities' : 'Wave');
    setText(byId('wave'), grouped(isSwarm ? frame.count : frame.wave));
    const armour = Math.min(SHIP.armour, ship ? frame.health[ship.row] : 0);
    setAttribute(byId('armour'), 'aria-label', `${armour} of ${SHIP.armour}`);
    setAttribute(byId('armour'), 'data-armour', String(armour));
    setText(
      byId('jump'),
      ship?.jumpCooldown === 0 ? 'ready' : ship ? seconds(ship.jumpCooldown) : '–',
    );
    for (const { type, chip, label } of chips) {
      const ticks = ship?.powerUps[type] ?? 0;
      show(chip, ticks > 0);
      setText(label, `${type} ${seconds(ticks)}`);
    }
    const isAnnouncing = app.screen === 'playing' && frame.tick < banner.until;
    const isWaiting =
      app.screen === 'paused' && !app.inspecting && app.session.position < app.session.length;
    const status = app.isRewinding ? 'Rewinding' : isWaiting ? 'Paused' : '';
    setText(byId('banner'), status || (isAnnouncing ? banner.text : ''));
  };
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

function icon({ points, colour }: Shape): SVGElement {
  const outline = svg('polygon', { points: points.join(' '), fill: colour });
  return svg('svg', { viewBox: '-18 -18 36 36', class: 'shape', 'aria-hidden': 'true' }, outline);
}
