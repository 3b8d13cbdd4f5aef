/**
 * Adds controls to the two places that show the designs' code side by side: the steps of a tick,
 * and the features of the templates. comparisons.css hides whatever is not chosen.
 */
import { button, element } from '../site/dom.ts';
import { markPressed, row } from './figures/controls.ts';

function sectionsOf(comparison: HTMLElement): HTMLElement[] {
  return [...comparison.querySelectorAll('section')];
}

function chooseOnly(elements: readonly Element[], chosen: number): void {
  for (const [index, each] of elements.entries()) each.classList.toggle('chosen', index === chosen);
}

/** Creates a switch that chooses one design, for a screen that is too narrow to show them all. */
function designSwitch(comparison: HTMLElement): HTMLElement {
  const rows = [...comparison.querySelectorAll('.columns')].map(({ children }) => [...children]);
  const buttons = rows[0].map((column, index) => {
    const design = column.getAttribute('data-design') ?? '';
    const choice = button(design.replace('-', ' '), () => choose(index));
    return Object.assign(choice, { className: design, translate: false });
  });

  function choose(index: number): void {
    for (const columns of rows) chooseOnly(columns, index);
    markPressed(buttons, index);
  }

  choose(0);
  return element('fieldset', { class: 'switch', 'aria-label': 'Design' }, ...buttons);
}

export function addStepControls(comparison: HTMLElement): void {
  const steps = sectionsOf(comparison);
  const menu = element('select', { translate: 'no' });
  menu.append(...steps.map(({ dataset }) => new Option(dataset.name)));
  menu.selectedIndex = steps.findIndex((step) => step.matches('.chosen'));
  menu.addEventListener('change', () => chooseOnly(steps, menu.selectedIndex));
  comparison.prepend(row(element('label', {}, 'Step ', menu), designSwitch(comparison)));
  comparison.classList.add('ready');
}

/** The URL names the chosen feature, as in `#feature-boss`, so that a link can open it. */
export function addFeatureControls(comparison: HTMLElement): void {
  const features = sectionsOf(comparison);
  const designs = designSwitch(comparison);
  const buttons = features.map(({ id, dataset }, index) =>
    button(dataset.name ?? id, () => {
      history.replaceState(null, '', `#${id}`);
      choose(index);
    }),
  );

  function choose(index: number): void {
    chooseOnly(features, index);
    markPressed(buttons, index);
    features[index].querySelector('.columns')?.before(designs);
  }

  function followLink(): void {
    const index = features.findIndex(({ id }) => location.hash === `#${id}`);
    if (index < 0) return;
    choose(index);
    features[index].scrollIntoView();
  }

  comparison.prepend(element('fieldset', { class: 'row', 'aria-label': 'Feature' }, ...buttons));
  comparison.classList.add('ready');
  addEventListener('hashchange', followLink);
  choose(0);
  followLink();
}
