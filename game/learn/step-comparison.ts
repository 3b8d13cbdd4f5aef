/** Shows one step at a time. On a narrow screen it also shows one build at a time. */
import { BUILD_NAMES } from '../builds.ts';
import { button, element, setAttribute, show } from '../site/dom.ts';

export function enhanceReader(reader: HTMLElement): void {
  const steps = [...reader.querySelectorAll<HTMLElement>('[data-step]')];
  const menu = element('select', {}, ...steps.map(({ dataset }) => new Option(dataset.step)));
  const switches = BUILD_NAMES.map((build) => {
    const made = button(build, () => chooseBuild(build));
    made.className = build;
    return made;
  });

  function chooseStep(): void {
    for (const step of steps) show(step, step.dataset.step === menu.value);
  }

  function chooseBuild(build: string): void {
    reader.dataset.build = build;
    for (const each of switches) setAttribute(each, 'aria-pressed', each.className === build);
  }

  const group = element(
    'fieldset',
    { class: 'switch', 'aria-label': 'Build to read' },
    ...switches,
  );
  reader.prepend(element('div', { class: 'row' }, element('label', {}, 'Step ', menu), group));
  menu.addEventListener('change', chooseStep);
  menu.value = 'move';
  chooseStep();
  chooseBuild('records');
}
