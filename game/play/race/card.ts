/** The card that a race ends on. */
import { BUILD_NAMES } from '../../builds.ts';
import { byId, element } from '../../site/dom.ts';
import type { HeatResult } from './contest.ts';
import { agreement, standing } from './result.ts';

export function resultCard(heats: readonly HeatResult[]): HTMLElement[] {
  const standings = BUILD_NAMES.map((build) => ({ build, ...standing(heats, build) }));
  const most = Math.max(1, ...standings.map(({ held }) => held));
  const bars = standings.map(({ build, held, figure, detail }) => {
    const bar = element(
      'li',
      { class: build },
      element('b', {}, build),
      element('strong', {}, figure),
      element('span', { class: 'hint' }, detail),
    );
    bar.style.setProperty('--held', `${(100 * held) / most}%`);
    return bar;
  });
  const { agrees, text } = agreement(heats);
  return [
    element('h3', {}, 'Entities held at 60 ticks a second, on this device'),
    element('ul', {}, ...bars),
    element('p', { 'data-agrees': String(agrees) }, text),
    element('p', {}, byId('plain-objects').textContent),
    element(
      'p',
      { class: 'hint' },
      'This was one short run, and gave the rules the whole of each frame. ',
      element('a', { href: './bench.html' }, 'The benchmark'),
      ' leaves half for drawing, and measures with care.',
    ),
  ];
}
