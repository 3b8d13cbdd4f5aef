import { BUILD_NAMES } from '../builds.ts';
import { button, element, show } from '../site/dom.ts';
import { markPressed, row } from './figures/controls.ts';

/**
 * Adds two controls to the section that compares the records code with the ECS code. A menu chooses
 * which step (such as `move`) to show. On a screen that is too narrow for both versions, a switch
 * chooses which version to show.
 */
export function addStepControls(comparison: HTMLElement): void {
  const steps = [...comparison.querySelectorAll<HTMLElement>('[data-step]')];
  const options = steps.map(({ dataset }) => new Option(dataset.step));
  const menu = element('select', { translate: 'no' }, ...options);
  const buttons = BUILD_NAMES.map((build, index) =>
    Object.assign(
      button(build, () => showBuild(index)),
      { className: build, translate: false },
    ),
  );

  function showChosenStep(): void {
    for (const step of steps) show(step, step.dataset.step === menu.value);
  }

  function showBuild(index: number): void {
    comparison.dataset.build = BUILD_NAMES[index];
    markPressed(buttons, index);
  }

  const group = element('fieldset', { class: 'switch', 'aria-label': 'Build' }, ...buttons);
  comparison.prepend(row(element('label', {}, 'Step ', menu), group));
  menu.addEventListener('change', showChosenStep);
  menu.value = 'move';
  showChosenStep();
  showBuild(0);
}
