/** The lessons are plain HTML. This adds the figures, and makes the reader and the contents work. */
import { byId } from '../site/dom.ts';
import { followReading } from './table-of-contents.ts';
import { armedFigure } from './figures/rock-with-gun.ts';
import { componentsFigure } from './figures/components.ts';
import { kindsFigure } from './figures/kinds.ts';
import { lensFigure } from './figures/lens.ts';
import { playgroundFigure } from './figures/four-kinds.ts';
import { tickFigure } from './figures/tick.ts';
import { enhanceReader } from './step-comparison.ts';

const FIGURES: Readonly<Record<string, (panel: HTMLElement) => Node[]>> = {
  playground: playgroundFigure,
  lens: lensFigure,
  components: componentsFigure,
  armed: armedFigure,
  tick: tickFigure,
  kinds: kindsFigure,
};

for (const [name, figure] of Object.entries(FIGURES)) {
  const panel = byId(`figure-${name}`);
  panel.replaceChildren(...figure(panel));
  panel.classList.add('ready');
}
enhanceReader(byId('reader'));
followReading(byId('contents'));
