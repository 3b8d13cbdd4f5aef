/** The lessons page is readable without JavaScript. This script adds its interactive parts. */
import { byId } from '../site/dom.ts';
import { addFeatureControls, addStepControls } from './comparisons.ts';
import { componentsFigure } from './figures/components.ts';
import { fourKindsFigure } from './figures/four-kinds.ts';
import { kindsFigure } from './figures/kinds.ts';
import { lensFigure } from './figures/lens.ts';
import { rockWithGunFigure } from './figures/rock-with-gun.ts';
import { tickFigure } from './figures/tick.ts';
import { trackCurrentLesson } from './table-of-contents.ts';

/** A figure's name is also in URLs, as in `#figure-lens`, so renaming it would break links. */
const FIGURES: Readonly<Record<string, (panel: HTMLElement) => Node[]>> = {
  playground: fourKindsFigure,
  lens: lensFigure,
  components: componentsFigure,
  armed: rockWithGunFigure,
  tick: tickFigure,
  kinds: kindsFigure,
};

for (const [name, figure] of Object.entries(FIGURES)) {
  const panel = byId(`figure-${name}`);
  panel.replaceChildren(...figure(panel));
  panel.classList.add('ready');
}
addStepControls(byId('reader'));
addFeatureControls(byId('features'));
trackCurrentLesson(byId('contents'));
